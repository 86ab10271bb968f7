package io.utlx.camel.internal.output;

import io.utlx.ContentType;
import io.utlx.Output;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the outputs of one script into what its caller asks for. A type of null asks for the default.
 *
 * @param namesFormat whether the script's header or an option names an output format
 * @param several whether the script has several outputs
 */
public record Results(boolean namesFormat, boolean several, Limits limits, BeanMapper beans) {
    /** For an endpoint: by default the written document, or a map of several. */
    public Result ofDocument(Output output, @Nullable Class<?> type) {
        if (!several || (type != null && type != Map.class)) {
            return single(output, type);
        }
        Map<String, @Nullable Object> documents = new LinkedHashMap<>();
        output.byName()
                .forEach((name, part) -> documents.put(name, single(part, null).body()));
        return new Result(documents, null);
    }

    /** For an expression: as for an endpoint if a format is named, and else by default a plain Java value. */
    public Result ofExpression(Output output, @Nullable Class<?> type) {
        return namesFormat ? ofDocument(output, type) : plain(output, type);
    }

    /** For one element of an expression's result. */
    public Result ofElement(Output output, @Nullable Class<?> type) {
        return namesFormat ? single(output, type) : plain(output, type);
    }

    /** For one output: by default the written document. */
    public Result single(Output output, @Nullable Class<?> requested) {
        ContentType written = output.contentType();
        if (written.format() == Format.JAVA) {
            return plain(output, requested);
        }
        Class<?> type = Result.typeOrDefault(requested, written);
        if (type == String.class) {
            return Result.ofText(output.asString(), written);
        }
        return Result.isDocument(type) ? Result.ofBytes(output.asBytes(), type, written) : object(output, type);
    }

    /** The same, but an XML element without children keeps its attributes, where it is otherwise only its text. */
    public Result ofElementWithAttributes(Output output, @Nullable Class<?> type) {
        if (!(output.value() instanceof XmlElement element)
                || !element.isScalar()
                || element.attributes().isEmpty()) {
            return ofElement(output, type);
        }
        Format format = output.contentType().format();
        if ((!namesFormat || format == Format.JAVA) && (type == null || type == Map.class)) {
            return new Result(JavaValues.withAttributes(element, limits), null);
        }
        boolean hasMembers = format == Format.JSON || format == Format.JSONL || format == Format.YAML;
        return ofElement(hasMembers ? output.withValue(element.members()) : output, type);
    }

    private Result plain(Output output, @Nullable Class<?> type) {
        Value value = output.value();
        if (type == null || (value.isNull() && Result.isDocument(type))) {
            return new Result(output.asObject(), null);
        }
        if (type == String.class) {
            return new Result(output.take(unused -> PlainText.of(value, limits)), null);
        }
        return Result.isDocument(type)
                ? Result.ofBytes(
                        output.take(unused -> PlainText.bytes(value, StandardCharsets.UTF_8, limits)), type, null)
                : object(output, type);
    }

    private Result object(Output output, Class<?> type) {
        return new Result(output.as(type, beans), null);
    }
}
