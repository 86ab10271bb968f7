package io.utlx;

import io.utlx.error.OutputException;
import io.utlx.internal.base.Internal;
import io.utlx.internal.compile.Program;
import io.utlx.internal.engine.Results;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Share;
import io.utlx.udm.Value;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run. It is immutable, and is written anew each time it is asked for; a value that its format cannot
 * hold is an {@link OutputException} then.
 */
public final class Output {
    private final Value value;
    private final Program.Out output;
    private final List<Program.Out> parts;
    private final Program program;
    private final @Nullable Share kept;

    Output(Value value, Program.Out output, List<Program.Out> parts, Program program, @Nullable Share kept) {
        this.value = value;
        this.output = output;
        this.parts = parts;
        this.program = program;
        this.kept = kept;
    }

    /** The result before it is written. */
    public Value value() {
        return value;
    }

    /** Another value for the same output. */
    @Internal
    public Output withValue(Value other) {
        return new Output(other, output, parts, program, kept);
    }

    /** Makes something of the result, and then gives back the memory that the run has kept for it. */
    @Internal
    public <T extends @Nullable Object> T take(Function<Budget, T> taker) {
        try (Budget budget = Budget.forResult(program.limits(), kept)) {
            return Results.<T>placed(program, () -> taker.apply(budget));
        }
    }

    /** The format and encoding that it is written in. */
    public ContentType contentType() {
        return new ContentType(output.format(), output.writer().charset(value));
    }

    /** The result as text. */
    public String asString() {
        return take(budget -> Results.text(output, value, budget));
    }

    /** The result as bytes in its encoding. */
    public byte[] asBytes() {
        return take(budget -> Results.bytes(output.writer(), value, budget));
    }

    /** Writes the result and flushes, but does not close the stream. */
    public void writeTo(OutputStream stream) {
        take(budget -> {
            Results.write(output.writer(), value, stream, budget);
            return stream;
        });
    }

    /** A scalar as a plain Java value, and an object or array as a read-only Map or List, whatever the format. */
    public @Nullable Object asObject() {
        return this.<@Nullable Object>take(budget -> JavaValues.toJava(value, budget));
    }

    /** The result as a Map, List, JsonNode, DOM node, scalar, or any class that Jackson binds, whatever the format. */
    public <T> @Nullable T as(Class<T> type) {
        return as(type, BeanMapper.DEFAULT);
    }

    /** The same, with beans bound by this mapper. */
    @Internal
    public <T> @Nullable T as(Class<T> type, BeanMapper beans) {
        return this.<@Nullable T>take(budget -> JavaValues.bind(value, type, budget, beans));
    }

    /**
     * Each declared output by its name, in the order of the header. Where there are several, the other methods see the
     * object that holds them all, and write it as JSON.
     */
    public Map<String, Output> byName() {
        if (parts.size() == 1) {
            return Map.of(output.name(), this);
        }
        Map<String, Output> named = new LinkedHashMap<>();
        for (Program.Out part : parts) {
            named.put(
                    part.name(), new Output(Views.members(value).get(part.name()), part, List.of(part), program, kept));
        }
        return Collections.unmodifiableMap(named);
    }
}
