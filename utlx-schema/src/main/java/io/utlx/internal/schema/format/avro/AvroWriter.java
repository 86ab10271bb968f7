package io.utlx.internal.schema.format.avro;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** Writes Avro schemas. */
final class AvroWriter extends SchemaWriter {
    private final @Nullable String namespace;
    private final boolean validate;

    AvroWriter(Options options) {
        super(Format.AVRO, options);
        namespace = options.text("namespace").orElse(null);
        validate = options.flag("validate", true);
    }

    @Override
    protected Value fromUsdl(Schema schema) {
        return checked(new AvroDocument(schema, namespace).write(), schema.conversion);
    }

    @Override
    protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
        if (validate
                && !(value instanceof StringValue
                        || value instanceof ArrayValue
                        || JsonSyntax.object(value).has("type"))) {
            throw neitherForm(value, "an Avro schema, which has a type");
        }
        return checked(value, conversion);
    }

    private Value checked(Value document, Conversion conversion) {
        if (validate) {
            AvroCheck.check(document, conversion);
        }
        return document;
    }
}
