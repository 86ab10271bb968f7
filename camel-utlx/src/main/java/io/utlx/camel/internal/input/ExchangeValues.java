package io.utlx.camel.internal.input;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.InvalidInputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.UtlxException;
import io.utlx.error.Violation;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.format.objects.ValueView;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;

/**
 * Converts headers, variables and properties, among which components put much that is no data.
 *
 * @param name the input that errors name
 * @param untyped whether text adapts to numbers and booleans, as that of headers must, since protocols have no types
 */
record ExchangeValues(
        String name, boolean untyped, Exchange exchange, Limits limits, BeanMapper beans, Dialect dialect) {
    private static final Shape EXCEPTION = Shape.of("type", "kind", "message", "cause", "violations");

    /** An object of the entries that the map has now. */
    Value members(Map<?, ?> map, Function<String[], Shape> shapeOf) {
        String[] keys = new String[map.size()];
        @Nullable Object[] values = new Object[keys.length];
        int position = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            keys[position] = String.valueOf(entry.getKey());
            values[position++] = entry.getValue();
        }
        Shape shape = shapeOf.apply(keys);
        return ObjectInternals.lazy(shape, key -> member(key).of(values[shape.indexOf(key)]));
    }

    Value of(@Nullable Object object) {
        // A budget of its own, since a member may be read after the run, and by another thread.
        return of(object, new Budget(limits), 0);
    }

    private ExchangeValues member(String key) {
        return new ExchangeValues(Wording.clip(name + "." + key, 100), untyped, exchange, limits, beans, dialect);
    }

    private Value of(@Nullable Object object, Budget budget, int depth) {
        budget.checkDepth(depth);
        if (object == null) {
            return Value.NULL;
        }
        if (object instanceof String text) {
            return text(text);
        }
        if (object instanceof ValueView view) {
            return view.value();
        }
        if (object instanceof byte[] bytes) {
            return textOrBinary(bytes);
        }
        if (object instanceof Map<?, ?> map) {
            return members(map, Shape::of);
        }
        if (object instanceof Collection<?> elements) {
            List<Value> values = new ArrayList<>(elements.size());
            elements.forEach(element -> values.add(of(element, budget, depth + 1)));
            return budget.charge(ArrayValue.copyOf(values));
        }
        return other(object, budget);
    }

    private Value other(Object object, Budget budget) {
        if (object instanceof Throwable exception) {
            return exception(exception);
        }
        if (object instanceof StreamCache cache && (cache instanceof InputStream || cache instanceof Reader)) {
            return of(content(cache));
        }
        if ((object instanceof InputStream || object instanceof Reader)
                && cachedIfVariable((Closeable) object) instanceof StreamCache cache) {
            return of(content(cache));
        }
        if (object instanceof Path
                || object instanceof File
                || object instanceof SocketAddress
                || object instanceof InetAddress) {
            return StringValue.of(object.toString());
        }
        if (Machinery.includes(object)) {
            return StringValue.of("<" + object.getClass().getName() + ">");
        }
        return JavaValues.fromJava(object, new Source(name, object, null, null, budget), beans, dialect);
    }

    private Value text(String text) {
        return untyped ? StringInternals.untyped(text) : StringValue.of(text);
    }

    /** Kafka gives every header as bytes, and nearly all of them are text. */
    private Value textOrBinary(byte[] bytes) {
        String decoded = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(decoded.getBytes(StandardCharsets.UTF_8), bytes) ? text(decoded) : BinaryValue.of(bytes);
    }

    private Value exception(Throwable exception) {
        return ObjectInternals.lazy(
                EXCEPTION,
                key -> of(
                        switch (key) {
                            case "type" -> exception.getClass().getName();
                            case "kind" -> exception instanceof UtlxException ? kind(exception) : null;
                            case "message" -> exception.getMessage();
                            case "violations" -> violations(exception);
                            default -> exception.getCause();
                        }));
    }

    private static String kind(Throwable exception) {
        // An invalid input or output is of the kind of the class that it extends.
        return exception
                .getClass()
                .getSimpleName()
                .replaceAll("^Invalid|Exception$", "")
                .toLowerCase(Locale.ROOT);
    }

    private static Value violations(Throwable exception) {
        List<Violation> violations = exception instanceof InvalidInputException input
                ? input.violations()
                : exception instanceof InvalidOutputException output ? output.violations() : List.of();
        return ArrayValue.copyOf(violations.stream()
                .map(violation -> ObjectValue.builder()
                        .put("path", violation.path())
                        .put("line", violation.line() == 0 ? Value.NULL : NumberValue.of(violation.line()))
                        .put("column", violation.column() == 0 ? Value.NULL : NumberValue.of(violation.column()))
                        .put("rule", violation.rule())
                        .put("value", violation.value() == null ? Value.NULL : StringValue.of(violation.value()))
                        .build())
                .toList());
    }

    /** Camel caches a stream that is put in a variable, unless stream caching is off. */
    @SuppressWarnings("ReferenceEquality")
    private Closeable cachedIfVariable(Closeable stream) {
        for (Map.Entry<String, Object> variable : exchange.getVariables().entrySet()) {
            if (variable.getValue() == stream) {
                try {
                    Closeable kept = Buffering.repeatable(stream, exchange, limits);
                    exchange.setVariable(variable.getKey(), kept);
                    if (!(kept instanceof StreamCache)) {
                        throw Limit.INPUT_BYTES.exceeded("$" + name, limits);
                    }
                    return kept;
                } catch (IOException e) {
                    throw new InputException(name, "cannot be read: " + e, e);
                }
            }
        }
        return stream;
    }

    private Object content(StreamCache cache) {
        if (cache.length() > limits.maxInputBytes()) {
            throw Limit.INPUT_BYTES.exceeded("$" + name, limits);
        }
        try (Closeable copy = (Closeable) cache.copy(exchange)) {
            return copy instanceof Reader reader ? IOHelper.toString(reader) : ((InputStream) copy).readAllBytes();
        } catch (IOException e) {
            throw new InputException(name, "cannot be read: " + e, e);
        }
    }
}
