package io.utlx.camel.internal.script;

import io.utlx.Output;
import io.utlx.camel.internal.input.ExchangePart;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.output.Results;
import io.utlx.error.OutputException;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.spi.VariableRepositoryFactory;
import org.apache.camel.support.ExchangeHelper;
import org.jspecify.annotations.Nullable;

/** Where in an exchange one output goes. */
sealed interface Destination {
    /** What all our headers and properties start with. One of them holds a script to run. */
    String RESERVED = "CamelUtlx";

    /** Does all that can fail, and gives the step that then changes the exchange. */
    Consumer<Exchange> prepare(Output output, Results results, @Nullable Class<?> bodyType, Reading reading);

    /** The destination that the option {@code output.NAME} names. */
    static Destination parse(String output, String text, CamelContext context) {
        return switch (text) {
            case "body" -> new Body();
            case "headers" -> new Members(output, ExchangePart.HEADERS);
            case "variables" -> new Members(output, ExchangePart.VARIABLES);
            default -> new Named(place("The option output." + output + " is " + Wording.quote(text), text, context));
        };
    }

    private static Place place(String option, String text, CamelContext context) {
        Place place = Place.parse(text);
        if (place == null || text.stripTrailing().endsWith(":")) {
            throw new ScriptException(
                    option + ", which is no place. The places are body, header:NAME, variable:NAME, property:NAME, "
                            + "headers and variables",
                    null);
        }
        String name = text.substring(text.indexOf(':') + 1);
        if (!text.startsWith("variable:")) {
            if (isReserved(name)) {
                throw new ScriptException(option + ", but a script cannot set what starts with " + RESERVED, null);
            }
            return place;
        }
        String repository = ExchangeHelper.getVariableRepositoryId(name);
        VariableRepositoryFactory repositories =
                context.getCamelContextExtension().getContextPlugin(VariableRepositoryFactory.class);
        if (repository != null && repositories.getVariableRepository(repository) == null) {
            throw new ScriptException(option + ", but there is no repository of variables " + repository, null);
        }
        return place;
    }

    private static boolean isReserved(String name) {
        return name.strip().regionMatches(true, 0, RESERVED, 0, RESERVED.length());
    }

    /** The body, with its content type and charset. */
    record Body() implements Destination {
        @Override
        public Consumer<Exchange> prepare(
                Output output, Results results, @Nullable Class<?> bodyType, Reading reading) {
            Result result = results.single(output, bodyType);
            return result::setOn;
        }
    }

    /** One header, variable or property, which gets the written document, or is removed by null. */
    record Named(Place place) implements Destination {
        @Override
        public Consumer<Exchange> prepare(
                Output output, Results results, @Nullable Class<?> bodyType, Reading reading) {
            Object content = output.value().isNull()
                    ? null
                    : results.single(output, null).body();
            return exchange -> place.set(exchange, content);
        }
    }

    /** The headers or the variables, one for each member of an object. */
    record Members(String name, ExchangePart part) implements Destination {
        @Override
        public Consumer<Exchange> prepare(
                Output output, Results results, @Nullable Class<?> bodyType, Reading reading) {
            Map<Place, @Nullable Object> changes = new LinkedHashMap<>();
            Value value = output.value();
            if (Views.isObjectLike(value) && output.asObject() instanceof Map<?, ?> objects) {
                ObjectValue members = Views.members(value);
                objects.forEach((member, object) -> {
                    String key = member.toString();
                    // What {...$headers} passes through keeps its Java type, and does not undo a new Content-Type.
                    if (!reading.gave(part, key, members.get(key))) {
                        changes.put(place(key), object);
                    }
                });
            } else if (!value.isNull()) {
                throw refusal("it must be an object, but it is " + value);
            }
            return exchange -> changes.forEach((place, object) -> place.set(exchange, object));
        }

        private Place place(String key) {
            if (part == ExchangePart.HEADERS) {
                if (isReserved(key)) {
                    throw refusal("a script cannot set " + Wording.quote(key) + " or any other header that starts with "
                            + RESERVED);
                }
                return Place.header(key);
            }
            if (ExchangeHelper.getVariableRepositoryId(key) != null) {
                throw refusal(Wording.quote(key) + " is no variable of the exchange; give it an output of its own, "
                        + "with a place such as variable:global:NAME");
            }
            return Place.variable(key);
        }

        private OutputException refusal(String reason) {
            return new OutputException("The output " + name + " goes to the " + part.inputName() + ": " + reason);
        }
    }
}
