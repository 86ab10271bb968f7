package io.utlx.internal.schema.format.avro;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Scalar;
import java.util.Map;
import java.util.Set;

/** Avro schemas. */
public final class AvroCodec implements SchemaCodec {
    /** The primitive types, and what each reads as. */
    static final Map<String, Scalar> PRIMITIVES = Map.of(
            "null", Scalar.NULL,
            "boolean", Scalar.BOOLEAN,
            "int", Scalar.INTEGER,
            "long", Scalar.LONG,
            "float", Scalar.NUMBER,
            "double", Scalar.DOUBLE,
            "bytes", Scalar.BINARY,
            "string", Scalar.STRING);

    static final Set<String> NAMED = Set.of("record", "error", "enum", "fixed");

    @Override
    public Parser parser(Options options, Projection whole) {
        return JsonSyntax.parser(
                options,
                (document, conversion) -> new Reading(
                        Format.AVRO,
                        document,
                        Map.of("schemaType", "avro-schema"),
                        new AvroReader(conversion).read(document),
                        conversion,
                        ""));
    }

    @Override
    public SchemaWriter writer(Options options) {
        return new AvroWriter(options);
    }
}
