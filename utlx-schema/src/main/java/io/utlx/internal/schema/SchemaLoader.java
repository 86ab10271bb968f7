package io.utlx.internal.schema;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.schema.common.SchemaDocument;
import io.utlx.internal.schema.common.SchemaText;
import io.utlx.internal.schema.json.JsonSchema;
import io.utlx.internal.schema.table.TableSchema;
import io.utlx.internal.schema.xml.XmlSchemaSet;
import io.utlx.internal.validate.ModuleSchemas;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads the schemas that scripts name, each once for as long as its files stay the same. */
public final class SchemaLoader implements ModuleSchemas {
    private static final int MOST_REMEMBERED = 256;

    private record Key(List<String> locations, @Nullable String root, int maxDepth) {}

    /** What was made of some texts. A script shares it only if its own resolver gives the same ones. */
    private record Loaded(Map<String, String> texts, Function<@Nullable String, Schema> byRoot) {}

    private static final Map<Key, SoftReference<Loaded>> LOADED = new ConcurrentHashMap<>();

    @Override
    public OptionalModule module() {
        return OptionalModule.SCHEMA;
    }

    @Override
    public Schema load(List<String> paths, @Nullable String root, SchemaFiles files) {
        boolean isXml = SchemaText.isXml(files.read(paths.get(0)));
        // All of an XML Schema is loaded, whatever its root; of a JSON Schema only what the root refers to.
        Key key = new Key(
                paths.stream().map(files::location).toList(),
                isXml ? null : root,
                files.limits().maxDepth());
        SoftReference<Loaded> remembered = LOADED.get(key);
        Loaded loaded = remembered == null ? null : remembered.get();
        try {
            if (loaded == null || !isCurrent(loaded, files)) {
                Function<@Nullable String, Schema> byRoot =
                        isXml ? new XmlSchemaSet(paths, files)::withRoot : ofJson(paths, root, files);
                loaded = new Loaded(files.texts(), byRoot);
                if (LOADED.size() >= MOST_REMEMBERED) {
                    LOADED.clear();
                }
                LOADED.put(key, new SoftReference<>(loaded));
            }
            return loaded.byRoot.apply(root);
        } catch (StackOverflowError e) {
            throw new Fault("The schema " + files.location(paths.get(0)) + " is nested too deeply");
        }
    }

    private static Function<@Nullable String, Schema> ofJson(
            List<String> paths, @Nullable String root, SchemaFiles files) {
        SchemaDocument first = new SchemaDocument(paths.get(0), files);
        Schema schema = TableSchema.isIn(first)
                ? new TableSchema(first, root, files.limits())
                : new JsonSchema(first, paths, root, files);
        return unused -> schema;
    }

    private static boolean isCurrent(Loaded loaded, SchemaFiles files) {
        try {
            return loaded.texts.entrySet().stream()
                    .allMatch(file -> files.read(file.getKey()).equals(file.getValue()));
        } catch (Fault e) {
            // Whether that file is still needed shows when the schema is loaded anew.
            return false;
        }
    }
}
