package io.utlx.camel.internal.script;

import io.utlx.Output;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.Results;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** Where the options {@code output.NAME} put the outputs of a script. */
public final class Placement {
    /** No such option: the whole result is the body. */
    public static final Placement NONE = new Placement(Map.of());

    private final Map<String, Destination> destinations;

    private Placement(Map<String, Destination> destinations) {
        this.destinations = destinations;
    }

    /** Reads the options, each by the name of its output. */
    public static Placement of(Map<String, Object> options, CamelContext context) {
        Map<String, Destination> destinations = new LinkedHashMap<>();
        Map<String, String> takenBy = new HashMap<>();
        options.forEach((output, option) -> {
            if (!(option instanceof String text)) {
                throw new ScriptException("The option output." + output + " takes one place, not " + option, null);
            }
            Destination destination = Destination.parse(output, text, context);
            String other = takenBy.put(text.startsWith("header:") ? text.toLowerCase(Locale.ROOT) : text, output);
            if (other != null && !(destination instanceof Destination.Members)) {
                throw new ScriptException(
                        "The options output." + other + " and output." + output + " are both " + text
                                + ", which holds only one output",
                        null);
            }
            destinations.put(output, destination);
        });
        return new Placement(destinations);
    }

    /** Fails unless the options are for exactly these outputs, or there are none. */
    void check(String script, List<String> outputs) {
        for (String name : destinations.keySet()) {
            if (!outputs.contains(name)) {
                throw new ScriptException(
                        "The option output." + name + " names no output of " + script + ", which has "
                                + Wording.list(outputs),
                        null);
            }
        }
        for (String name : outputs) {
            if (!destinations.isEmpty() && !destinations.containsKey(name)) {
                throw new ScriptException(
                        "The output " + name + " of " + script + " has no place; give it one with the option output."
                                + name,
                        null);
            }
        }
    }

    boolean isBodyOnly() {
        return destinations.isEmpty()
                || (destinations.size() == 1 && destinations.containsValue(new Destination.Body()));
    }

    /** Sets all outputs or, if one cannot be written, none. */
    void place(Output all, Exchange exchange, Results results, @Nullable Class<?> bodyType, Reading reading) {
        List<Consumer<Exchange>> changes = new ArrayList<>();
        all.byName().forEach((name, output) -> {
            Destination destination = destinations.getOrDefault(name, new Destination.Body());
            // The body comes first, so that a Content-Type from the script replaces that of the format.
            int position = destination instanceof Destination.Body ? 0 : changes.size();
            changes.add(position, destination.prepare(output, results, bodyType, reading));
        });
        changes.forEach(change -> change.accept(exchange));
    }
}
