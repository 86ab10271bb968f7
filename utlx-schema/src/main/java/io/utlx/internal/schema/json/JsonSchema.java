package io.utlx.internal.schema.json;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.schema.common.SchemaDocument;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.internal.validate.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON Schema, or a schema in an OpenAPI document. */
public final class JsonSchema implements Schema {
    private final String name;
    private final Bundle bundle;
    private final Site root;
    private final ValueType ofValues;
    private final ValueType ofTables;

    /** Loads what the root refers to; a missing or invalid file is a {@link Fault}. */
    public JsonSchema(SchemaDocument first, List<String> paths, @Nullable String rootName, SchemaFiles files) {
        this.name = first.file().name();
        this.bundle = new Bundle(new References(first, paths, files), rootName, files.limits());
        Judge judge = new Judge(bundle);
        this.root = new Site(bundle, judge);
        this.ofValues = new JsonTypes(bundle, judge, Origin.schema(name), false).root();
        this.ofTables = new JsonTypes(bundle, judge, Origin.schema(name), true).root();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String language() {
        return "JSON Schema";
    }

    @Override
    public List<Format> formats() {
        return List.of(Format.JSON, Format.JSONL, Format.YAML, Format.ODATA, Format.JAVA, Format.CSV, Format.AUTO);
    }

    @Override
    public ValueType type(Format format) {
        if (format == Format.CSV) {
            return root.schema().types().contains("array") ? ofTables : new ValueType.ArrayOf(ofTables);
        }
        return format == Format.JSONL ? new ValueType.ArrayOf(ofValues) : ofValues;
    }

    @Override
    public Validator validator(Format format, Options options) {
        return format == Format.CSV
                ? new RowsValidator(root, bundle, options)
                : new JsonValidator(root, format, options.inputEncoding());
    }
}
