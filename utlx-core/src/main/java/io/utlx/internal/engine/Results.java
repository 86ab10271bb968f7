package io.utlx.internal.engine;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.compile.Program;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.format.yaml.Tags;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.validate.OutputGuard;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes results, so that whatever fails is a UtlxException. */
public final class Results {
    private Results() {}

    /** The writer for the whole result: that of the one output, or JSON for the object that holds several. */
    public static Program.Out whole(Program program) {
        return program.outputs().size() == 1
                ? program.outputs().get(0)
                : new Program.Out(
                        "output",
                        Format.JSON,
                        Codecs.writer(Format.JSON, new Options(ObjectValue.EMPTY, program.dialect())),
                        null);
    }

    /** Fails unless the result of a script with several outputs has exactly one member for each. */
    public static void checkMembers(Value result, List<Program.Out> outputs) {
        List<String> names = outputs.stream().map(Program.Out::name).toList();
        List<String> keys = Views.isObjectLike(result) ? Views.members(result).keys() : List.of();
        if (!Set.copyOf(keys).equals(Set.copyOf(names))) {
            throw new OutputException("The script has the outputs " + Wording.list(names)
                    + ", so its result must be an object with one member for each, but it "
                    + (keys.isEmpty() ? "is " + result : "has the members " + Wording.list(keys)));
        }
    }

    /** Holds a result, or one element of it that is delivered by itself, to the schemas of the outputs. */
    public static Value validated(Value result, List<Program.Out> outputs, boolean isRecord, Limits limits) {
        for (Program.Out output : outputs) {
            OutputGuard guard = output.guard();
            if (guard != null) {
                Value value =
                        outputs.size() == 1 ? result : Views.members(result).get(output.name());
                guard.check(
                        out -> {
                            write(output.writer(), value, out, new Budget(limits));
                            return output.writer().charset(value);
                        },
                        isRecord);
            }
        }
        return result;
    }

    static void warnOfDroppedTags(Value result, List<Program.Out> outputs, Budget budget) {
        for (Program.Out output : outputs) {
            if (output.format() != Format.YAML) {
                Tags.warnIfDropped(
                        outputs.size() > 1 && result instanceof ObjectValue all ? all.get(output.name()) : result,
                        budget);
            }
        }
    }

    public static byte[] bytes(DocumentWriter writer, Value value, Limits limits) {
        try (Budget budget = Budget.forResult(limits, null)) {
            return bytes(writer, value, budget);
        }
    }

    public static byte[] bytes(DocumentWriter writer, Value value, Budget budget) {
        return inMemory(() -> MemoryOutput.of(writer, value, budget));
    }

    /** Input, result and output can each keep to their limit and still not fit together. The output is then garbage. */
    private static <T> T inMemory(Supplier<T> output) {
        try {
            return withinStack(output);
        } catch (OutOfMemoryError e) {
            throw Limit.heapExhausted();
        }
    }

    /** The output as text; a binary one must be valid UTF-8. */
    public static String text(Program.Out output, Value value, Budget budget) {
        if (output.format() != Format.BINARY) {
            return inMemory(() -> MemoryOutput.textOf(output.writer(), value, budget));
        }
        byte[] bytes = bytes(output.writer(), value, budget);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new OutputException("The output is binary and no UTF-8 text; take it as bytes", e);
        }
    }

    /** Writes to the host's stream. The time spent waiting for that does not count against the run. */
    public static void write(DocumentWriter writer, Value value, OutputStream out, Budget budget) {
        try {
            writer.write(value, out instanceof HostOutput ? out : new HostOutput(out, budget), budget);
        } catch (IOException e) {
            throw Thread.currentThread().isInterrupted()
                    ? Budget.interrupted()
                    : new OutputException("The output cannot be written: " + e, e);
        } catch (StackOverflowError e) {
            throw Limit.stackExhausted();
        }
    }

    /** Writes or converts a result after its run. A limit that this meets is placed at the script's result. */
    public static <T extends @Nullable Object> T placed(Program program, Supplier<T> work) {
        try {
            return withinStack(work);
        } catch (LimitException e) {
            throw program.resultSpan().exceeded(e, null);
        }
    }

    public static <T extends @Nullable Object> T withinStack(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            throw Limit.stackExhausted();
        }
    }
}
