package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.ModuleFormats;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.csv.CsvCodec;
import io.utlx.internal.format.json.JsonCodec;
import io.utlx.internal.format.objects.JavaCodec;
import io.utlx.internal.format.odata.OdataCodec;
import io.utlx.internal.format.raw.BinaryCodec;
import io.utlx.internal.format.raw.TextCodec;
import io.utlx.internal.format.xml.XmlCodec;
import io.utlx.internal.format.yaml.YamlCodec;
import java.util.Set;

/** Makes readers and writers. A bad or unknown option, or a missing module, is an {@link Options.InvalidOption}. */
public final class Codecs {
    private Codecs() {}

    public static DocumentReader reader(Format format, Options options, Projection projection) {
        DocumentReader reader = format == Format.AUTO
                ? new AutoReader(options, projection)
                : of(format).reader(options, projection);
        options.rejectUnknown();
        return reader;
    }

    public static DocumentWriter writer(Format format, Options options) {
        DocumentWriter writer = of(format).writer(options);
        options.rejectUnknown();
        return writer;
    }

    /** The format in whose syntax documents of this one are written. */
    public static Format syntaxOf(Format format) {
        return switch (format) {
            case XSD, OSCH -> Format.XML;
            case ODATA, JAVA, JSCH, AVRO, TSCH -> Format.JSON;
            case PROTO -> Format.TEXT;
            default -> format;
        };
    }

    private static Codec from(OptionalModule module, Format format) {
        return module.load(ModuleFormats.class)
                .orElseThrow(() -> new Options.InvalidOption(
                        "",
                        new Fault(
                                "The format " + format.keyword() + " is in a module that is missing", module.advice())))
                .codec(format);
    }

    /** The names of the options that an output in this format takes. */
    public static Set<String> writerOptions(Format format) {
        Options options = Options.none();
        try {
            writer(format, options);
            return options.known();
        } catch (Options.InvalidOption e) {
            // Its module is missing, which is reported when the writer is made.
            return Set.of();
        }
    }

    static Codec of(Format format) {
        return switch (format) {
            case JSON -> new JsonCodec(false);
            case JSONL -> new JsonCodec(true);
            case XML -> new XmlCodec();
            case CSV -> new CsvCodec();
            case YAML -> new YamlCodec();
            case ODATA -> new OdataCodec();
            case TEXT -> new TextCodec();
            case BINARY -> new BinaryCodec();
            case JAVA -> new JavaCodec();
            case XSD, JSCH, AVRO, PROTO, OSCH, TSCH -> from(OptionalModule.SCHEMA, format);
            case AUTO -> throw new IllegalArgumentException("auto is a format for inputs only");
        };
    }
}
