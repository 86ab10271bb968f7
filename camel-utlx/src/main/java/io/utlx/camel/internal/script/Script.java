package io.utlx.camel.internal.script;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.LargeResult;
import io.utlx.camel.internal.output.Parts;
import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.output.Results;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.dialect.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** A compiled script that is wired to the parts of an exchange. It is immutable, and a run takes no lock. */
public final class Script {
    private final Transformation transformation;
    private final List<Binding> bindings;
    private final Results results;
    private final Placement placement;
    private final Limits limits;
    private final Reading.Use whole;

    Script(Transformation transformation, List<Binding> bindings, Results results, Placement placement) {
        this.transformation = transformation;
        this.bindings = bindings;
        this.results = results;
        this.placement = placement;
        this.limits = results.limits();
        this.whole = transformation.streams() ? Reading.Use.STREAMED : Reading.Use.WHOLE;
    }

    public Transformation transformation() {
        return transformation;
    }

    public Results results() {
        return results;
    }

    /** The value of the script. */
    public Output run(Exchange exchange) {
        try (Reading reading = new Reading(limits, results.beans(), whole)) {
            return transformation.transform(inputs(exchange, reading));
        }
    }

    /** The new body of the message, which is left as it is. */
    public Result transform(Exchange exchange, @Nullable Class<?> type) {
        try (Reading reading = new Reading(limits, results.beans(), whole)) {
            return result(exchange, inputs(exchange, reading), reading, type);
        }
    }

    /** Puts the result into the exchange: as its body, unless the options name other places. */
    public void applyTo(Exchange exchange, @Nullable Class<?> type) {
        try (Reading reading = new Reading(limits, results.beans(), whole)) {
            place(exchange, inputs(exchange, reading), reading, type);
        }
    }

    /** The same for the original exchange, with the body of the other one, or null, as the second input. */
    public void merge(Exchange original, @Nullable Exchange other, @Nullable Class<?> type) {
        String second = transformation.inputNames().get(1);
        try (Reading reading = new Reading(limits, results.beans(), whole)) {
            Map<String, Input> inputs = new HashMap<>();
            for (Binding binding : bindings) {
                Input input = binding.name().equals(second)
                        ? bodyOf(other, second, reading)
                        : binding.input().apply(original, reading);
                inputs.put(binding.name(), input);
            }
            place(original, inputs, reading, type);
        }
    }

    /** The parts for a splitter, one for each element of the result. */
    public Iterator<Object> split(Exchange exchange, @Nullable Class<?> type) {
        Reading reading =
                new Reading(limits, results.beans(), transformation.streamsRecords() ? Reading.Use.ON_DEMAND : whole);
        try {
            Stream<Output> records = transformation.records(inputs(exchange, reading));
            return new Parts(exchange, records.onClose(reading::close), output -> part(output, type));
        } catch (RuntimeException e) {
            reading.close();
            throw e;
        }
    }

    private Result part(Output output, @Nullable Class<?> type) {
        return transformation.follows(Rule.PARTS_STAY_ELEMENTS)
                ? results.ofElementWithAttributes(output, type)
                : results.ofElement(output, type);
    }

    private Input bodyOf(@Nullable Exchange exchange, String name, Reading reading) {
        Input input =
                exchange == null ? null : reading.input(name, transformation.inputFormat(name), exchange, Place.BODY);
        return input != null ? input : Input.ofObject(null);
    }

    private Map<String, Input> inputs(Exchange exchange, Reading reading) {
        if (bindings.size() == 1) {
            Binding only = bindings.get(0);
            return Map.of(only.name(), only.input().apply(exchange, reading));
        }
        Map<String, Input> inputs = new HashMap<>();
        for (Binding binding : bindings) {
            inputs.put(binding.name(), binding.input().apply(exchange, reading));
        }
        return inputs;
    }

    private void place(Exchange exchange, Map<String, Input> inputs, Reading reading, @Nullable Class<?> type) {
        if (placement.isBodyOnly()) {
            result(exchange, inputs, reading, type).setOn(exchange);
        } else {
            placement.place(transformation.transform(inputs), exchange, results, type, reading);
        }
    }

    private Result result(Exchange exchange, Map<String, Input> inputs, Reading reading, @Nullable Class<?> type) {
        if (reading.isLarge() && transformation.streams() && writesDocument(type)) {
            return LargeResult.write(exchange, limits, type, out -> transformation.transformTo(inputs, out));
        }
        return results.ofDocument(transformation.transform(inputs), type);
    }

    private boolean writesDocument(@Nullable Class<?> type) {
        Collection<Format> formats = transformation.outputFormats().values();
        return formats.size() == 1 && !formats.contains(Format.JAVA) && (type == null || Result.isDocument(type));
    }
}
