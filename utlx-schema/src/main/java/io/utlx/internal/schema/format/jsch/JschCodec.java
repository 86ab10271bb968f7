package io.utlx.internal.schema.format.jsch;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** JSON Schema. */
public final class JschCodec implements SchemaCodec {
    private static final List<String> VERSIONS = List.of("draft-04", "draft-06", "draft-07", "2019-09", "2020-12");

    @Override
    public Parser parser(Options options, Projection whole) {
        return JsonSyntax.parser(options, JschCodec::interpret);
    }

    @Override
    public SchemaWriter writer(Options options) {
        return new JschWriter(options);
    }

    private static Reading interpret(Value document, Conversion conversion) {
        if (!(document instanceof ObjectValue root)) {
            Schema schema = null;
            if (document instanceof BooleanValue) {
                schema = new Schema(conversion);
                schema.root = schema.reserve("Root");
            } else {
                conversion.warn("A JSON Schema is an object or a boolean, but this is " + document);
            }
            return new Reading(Format.JSCH, document, Map.of(), schema, conversion, "");
        }
        String dialect = Objects.requireNonNullElse(JsonSyntax.text(root, "$schema"), "");
        String version = VERSIONS.stream().filter(dialect::contains).findFirst().orElse("undefined");
        Map<String, String> metadata = Map.of("schemaType", "jsch-schema", "version", version);
        return new Reading(
                Format.JSCH, marked(root), metadata, new JschReader(root, conversion).read(), conversion, "");
    }

    private static ObjectValue marked(ObjectValue root) {
        ObjectValue.Builder members = ObjectValue.builder();
        for (String key : root.keys()) {
            Value value = root.get(key);
            members.put(
                    key,
                    switch (key) {
                        case "properties" -> markedWithMembers(value, "jsch-properties", "jsch-property");
                        case "$defs", "definitions" -> markedWithMembers(value, "jsch-definitions", "jsch-definition");
                        case "items" -> JsonSyntax.marked(value, "jsch-items");
                        default -> value;
                    });
        }
        return ObjectInternals.build(members, root.origin());
    }

    private static Value markedWithMembers(Value value, String whole, String each) {
        if (!(value instanceof ObjectValue object)) {
            return value;
        }
        ObjectValue.Builder members = ObjectValue.builder();
        object.keys().forEach(key -> members.put(key, JsonSyntax.marked(object.get(key), each)));
        return JsonSyntax.marked(ObjectInternals.build(members, object.origin()), whole);
    }
}
