package io.utlx.internal.editor;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import io.utlx.internal.check.SampleTypes;
import io.utlx.internal.compile.Port;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sample inputs of a script. Keep the object while they stay the same: it remembers their types. */
public final class Samples {
    public static final Samples NONE = new Samples(List.of());

    /**
     * The inputs of one run.
     *
     * @param name what the user knows it by; may be empty
     * @param inputs as for {@link Transformation#transform(Map)}; none may be a stream, since they are read often
     */
    public record Case(String name, Map<String, Input> inputs) {}

    private final List<Case> cases;
    private List<?> readAs = List.of();
    private Map<String, ValueType> types = Map.of();

    /** Types come from all of the cases, and values from the first that reaches the place in question. */
    public Samples(List<Case> cases) {
        this.cases = List.copyOf(cases);
    }

    /** A single case. */
    public Samples(String name, Map<String, Input> inputs) {
        this(List.of(new Case(name, Map.copyOf(inputs))));
    }

    List<Case> cases() {
        return cases;
    }

    /** The type of each declared input that has samples and no schema, read as the script's header says. */
    synchronized Map<String, ValueType> types(Utlx engine, ResolvedScript script) {
        List<Port> ports = script.inputs().subList(0, script.declaredInputs());
        String header = script.tree().header().span().text();
        List<?> key = List.of(header, script.dialect(), ports.get(0).format());
        if (!cases.isEmpty() && !key.equals(readAs)) {
            types = read(engine, script.tree().source().name(), header, ports);
            // An interrupt may have cut the reading short.
            readAs = Thread.currentThread().isInterrupted() ? List.of() : key;
        }
        return types;
    }

    private Map<String, ValueType> read(Utlx engine, String scriptName, String header, List<Port> ports) {
        Map<String, ValueType> found = new HashMap<>();
        for (Port port : ports) {
            if (port.type() != ValueType.Basic.ANY) {
                continue;
            }
            List<Value> values = new ArrayList<>();
            try {
                Transformation reader =
                        engine.compileResolved(engine.resolve(scriptName, header + "\n$" + port.name()));
                for (Case each : cases) {
                    Input input = each.inputs().get(port.name());
                    if (input == null && port.equals(ports.get(0))) {
                        input = each.inputs().get("input");
                    }
                    readable(reader, port, input).ifPresent(values::add);
                }
            } catch (UtlxException brokenHeader) {
                return Map.of();
            }
            if (!values.isEmpty()) {

                found.put(port.name(), SampleTypes.of(values, "the sample"));
            }
        }
        return found;
    }

    /** A sample that cannot be read says nothing about types; a run on it tells the user why. */
    private static Optional<Value> readable(Transformation reader, Port port, @Nullable Input input) {
        try {
            return Optional.ofNullable(input).map(given -> reader.read(port.name(), given));
        } catch (UtlxException e) {
            return Optional.empty();
        }
    }
}
