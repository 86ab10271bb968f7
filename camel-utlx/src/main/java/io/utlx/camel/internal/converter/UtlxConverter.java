package io.utlx.camel.internal.converter;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.PlainText;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.OutputException;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.format.objects.JavaViews;
import io.utlx.internal.format.objects.ValueView;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import org.apache.camel.Converter;
import org.apache.camel.Exchange;
import org.apache.camel.WrappedFile;
import org.apache.camel.converter.stream.InputStreamCache;
import org.apache.camel.spi.TypeConverterRegistry;
import org.apache.camel.support.ExchangeHelper;
import org.apache.camel.support.builder.ExpressionBuilder;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Converts between bodies and UDM values, and writes the maps and lists that expressions give. */
@Converter(generateLoader = true)
public final class UtlxConverter {
    private UtlxConverter() {}

    @Converter
    public static String toText(Value value) {
        return PlainText.of(value, Limits.defaults());
    }

    @Converter
    public static String toText(ValueView view) {
        return new String(
                PlainText.document(view.value(), StandardCharsets.UTF_8, Limits.defaults()), StandardCharsets.UTF_8);
    }

    /** In the charset of the exchange, as Camel encodes a String, so that the next step decodes it rightly. */
    @Converter
    public static byte[] toBytes(Value value, Exchange exchange) {
        return PlainText.bytes(value, ExchangeHelper.getCharset(exchange), Limits.defaults());
    }

    @Converter
    public static byte[] toBytes(ValueView view, Exchange exchange) {
        return PlainText.document(view.value(), ExchangeHelper.getCharset(exchange), Limits.defaults());
    }

    @Converter
    public static InputStream toStream(Value value, Exchange exchange) {
        return new InputStreamCache(toBytes(value, exchange));
    }

    @Converter
    public static InputStream toStream(ValueView view, Exchange exchange) {
        return new InputStreamCache(toBytes(view, exchange));
    }

    @Converter
    public static Reader toReader(ValueView view) {
        return new StringReader(toText(view));
    }

    @Converter
    public static ByteBuffer toBuffer(ValueView view, Exchange exchange) {
        return ByteBuffer.wrap(toBytes(view, exchange));
    }

    @Converter
    public static JsonNode toJsonNode(Value value) {
        return bind(value, JsonNode.class);
    }

    @Converter
    public static JsonNode toJsonNode(ValueView view) {
        return toJsonNode(view.value());
    }

    /** For the very class, or Camel may take camel-jackson's converter for any Map, which drops trailing zeros. */
    @Converter
    public static JsonNode toJsonNode(JavaViews.MapView view) {
        return toJsonNode(view.value());
    }

    /** To and from the trees that no method can name: those of Jackson 3, and the subclasses of either JsonNode. */
    @Converter(fallback = true)
    public static <T> @Nullable T convertTree(
            Class<T> type, @Nullable Exchange exchange, Object value, TypeConverterRegistry registry) {
        if (type == Value.class && JavaValues.isTree(value.getClass())) {
            return type.cast(Identity.read(Input.ofObject(value)));
        }
        Object given = value instanceof ValueView view ? view.value() : value;
        return given instanceof Value tree && JavaValues.isTree(type) ? bind(tree, type) : null;
    }

    @Converter
    public static Document toDocument(Value value) {
        return bind(value, Document.class);
    }

    @Converter
    public static Document toDocument(ValueView view) {
        return toDocument(view.value());
    }

    @Converter
    public static Value toValue(String text, Exchange exchange) {
        return parse(text, Input.of(text), exchange);
    }

    @Converter
    public static Value toValue(byte[] bytes, Exchange exchange) {
        return parse(bytes, Input.of(bytes), exchange);
    }

    @Converter
    public static Value toValue(InputStream stream, Exchange exchange) {
        return parse(stream, Input.of(stream), exchange);
    }

    @Converter
    public static Value toValue(Reader reader, Exchange exchange) {
        return parse(reader, Input.of(reader), exchange);
    }

    @Converter
    public static Value toValue(File file, Exchange exchange) {
        return parse(file, Input.of(file.toPath()), exchange);
    }

    @Converter
    public static Value toValue(WrappedFile<?> file, Exchange exchange) {
        return read(exchange, Place.of(ExpressionBuilder.constantExpression(file)));
    }

    @Converter
    public static Value toValue(Map<?, ?> map) {
        return Identity.read(Input.ofObject(map));
    }

    @Converter
    public static Value toValue(Collection<?> elements) {
        return Identity.read(Input.ofObject(elements));
    }

    @Converter
    public static Value toValue(JsonNode node) {
        return Identity.read(Input.ofObject(node));
    }

    @Converter
    public static Value toValue(Node node) {
        return Identity.read(Input.ofObject(node));
    }

    private static <T> T bind(Value value, Class<T> type) {
        T bound = JavaValues.bind(value, type, new Budget(Limits.defaults()));
        if (bound == null) {
            throw new OutputException("Cannot write null as " + type.getName());
        }
        return bound;
    }

    /** Content-Type and the charset are about the body, and not about whatever else is converted. */
    private static Value parse(Object content, Input input, @Nullable Exchange exchange) {
        return exchange != null && exchange.getMessage().getBody() == content
                ? read(exchange, Place.BODY)
                : Identity.read(input);
    }

    private static Value read(Exchange exchange, Place place) {
        try (Reading reading = new Reading(Limits.defaults(), BeanMapper.DEFAULT, Reading.Use.WHOLE)) {
            Input input = reading.input("input", Format.AUTO, exchange, place);
            return input == null ? Value.NULL : Identity.read(input);
        }
    }

    /** Compiled at its first use, and not when Camel loads the converters. */
    private static final class Identity {
        private static final Transformation SCRIPT = Utlx.builder().build().compile("$input");

        static Value read(Input input) {
            return SCRIPT.read("input", input);
        }
    }
}
