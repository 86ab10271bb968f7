package io.utlx.camel.internal.output;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Writes a value for which no format is named: a scalar as its text, an XML element as XML, and the rest as JSON. */
public final class PlainText {
    private PlainText() {}

    public static String of(Value value, Limits limits) {
        return value.isScalar()
                ? value.text()
                : new String(document(value, StandardCharsets.UTF_8, limits), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(Value value, Charset charset, Limits limits) {
        if (value instanceof BinaryValue binary) {
            return binary.toByteArray();
        }
        return value.isScalar() ? write(Format.TEXT, value, charset, limits) : document(value, charset, limits);
    }

    /** An object, array or element as a document. */
    public static byte[] document(Value value, Charset charset, Limits limits) {
        if (value instanceof XmlElement element) {
            return write(
                    Format.XML,
                    element.isDocument() ? element : ElementInternals.document(element, null),
                    charset,
                    limits);
        }
        return write(Format.JSON, value, charset, limits);
    }

    private static byte[] write(Format format, Value value, Charset charset, Limits limits) {
        ObjectValue options = ObjectValue.builder()
                .put("encoding", charset.name())
                .put("pretty", BooleanValue.of(false))
                .build();
        return io.utlx.internal.engine.Results.bytes(Codecs.writer(format, new Options(options)), value, limits);
    }
}
