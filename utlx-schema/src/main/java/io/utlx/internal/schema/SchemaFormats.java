package io.utlx.internal.schema;

import io.utlx.config.Format;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.format.ModuleFormats;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.avro.AvroCodec;
import io.utlx.internal.schema.format.jsch.JschCodec;
import io.utlx.internal.schema.format.osch.OschCodec;
import io.utlx.internal.schema.format.proto.ProtoCodec;
import io.utlx.internal.schema.format.tsch.TschCodec;
import io.utlx.internal.schema.format.xsd.XsdCodec;

/** The formats that this module adds. */
public final class SchemaFormats implements ModuleFormats {
    @Override
    public OptionalModule module() {
        return OptionalModule.SCHEMA;
    }

    @Override
    public SchemaCodec codec(Format format) {
        return switch (format) {
            case XSD -> new XsdCodec();
            case JSCH -> new JschCodec();
            case AVRO -> new AvroCodec();
            case PROTO -> new ProtoCodec();
            case OSCH -> new OschCodec();
            case TSCH -> new TschCodec();
            default -> throw new IllegalArgumentException(format + " is no schema format");
        };
    }
}
