package io.utlx.camel.internal.input;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Expression;
import org.apache.camel.Message;
import org.apache.camel.support.ExchangeHelper;
import org.jspecify.annotations.Nullable;

/** A place in an exchange that holds an input or gets an output. */
public final class Place {
    public static final Place BODY = new Place(
            "the body",
            exchange -> exchange.getMessage().getBody(),
            (exchange, value) -> exchange.getMessage().setBody(value));

    private final String description;
    private final Function<Exchange, @Nullable Object> getter;
    private final BiConsumer<Exchange, @Nullable Object> setter;

    private Place(
            String description,
            Function<Exchange, @Nullable Object> getter,
            BiConsumer<Exchange, @Nullable Object> setter) {
        this.description = description;
        this.getter = getter;
        this.setter = setter;
    }

    /** The place that Camel's {@code source} option names: the body by default, and a variable by a bare name. */
    public static Place ofSource(@Nullable String source) {
        if (source == null || source.isEmpty()) {
            return BODY;
        }
        Place place = parse(source);
        return place != null ? place : variable(source);
    }

    /** The header, property or variable that the text names by its prefix, or null if it has none of these. */
    public static @Nullable Place parse(String text) {
        int afterPrefix = text.indexOf(':') + 1;
        String name = text.substring(afterPrefix);
        return switch (text.substring(0, afterPrefix)) {
            case "header:" -> header(name);
            case "property:" ->
                new Place(
                        "the property " + name,
                        exchange -> exchange.getProperty(name),
                        (exchange, value) -> exchange.setProperty(name, value));
            case "variable:" -> variable(name);
            default -> null;
        };
    }

    public static Place header(String name) {
        return new Place("the header " + name, exchange -> exchange.getMessage().getHeader(name), (exchange, value) -> {
            if (value == null) {
                exchange.getMessage().removeHeader(name);
            } else {
                exchange.getMessage().setHeader(name, value);
            }
        });
    }

    public static Place variable(String name) {
        return new Place(
                "the variable " + name,
                exchange -> ExchangeHelper.getVariable(exchange, name),
                (exchange, value) -> ExchangeHelper.setVariable(exchange, name, value));
    }

    /** The value of an expression, which nothing can replace. */
    public static Place of(Expression source) {
        return new Place(
                source.toString(), exchange -> source.evaluate(exchange, Object.class), (exchange, value) -> {});
    }

    /** The body of a message in a batch. */
    static Place bodyOf(Message message) {
        return new Place("the body", exchange -> message.getBody(), (exchange, value) -> message.setBody(value));
    }

    /** Content that is in no place of the exchange, so that nothing can replace it. */
    public static Place holding(@Nullable Object content) {
        return new Place("the content", exchange -> content, (exchange, value) -> {});
    }

    @Nullable
    Object get(Exchange exchange) {
        return getter.apply(exchange);
    }

    /** Null removes a header, variable or property. */
    public void set(Exchange exchange, @Nullable Object value) {
        setter.accept(exchange, value);
    }

    /** Sets the place, unless a step has put something else there meanwhile. */
    @SuppressWarnings("ReferenceEquality")
    void replace(Exchange exchange, Object earlier, Object value) {
        if (get(exchange) == earlier) {
            set(exchange, value);
        }
    }

    @Override
    public String toString() {
        return description;
    }
}
