package io.utlx.internal.engine;

import io.utlx.config.Format;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.compile.Program;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Conditions;
import io.utlx.internal.eval.node.Frame;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.objects.DomText;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.limit.Share;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a program. It closes the files that it opens, but never the host's streams. */
public final class Execution implements AutoCloseable {
    /** An input up to this size is read whole, which is quicker than streaming it. */
    public static final int READ_WHOLE = 256 * 1024;

    private static final int NEVER = Integer.MAX_VALUE;

    private final Program program;
    private final Function<String, @Nullable Payload> payloads;
    private final Budget budget;
    private @Nullable Run run;
    private @Nullable Source streamed;
    private @Nullable InputStream streamedFile;

    /** Prepares a run; the function gives the host's input for a declared name, or null. */
    public Execution(Program program, Function<String, @Nullable Payload> payloads) {
        this.program = program;
        this.payloads = payloads;
        this.budget = Budget.shared(program.limits());
    }

    /** The complete result. Only an aggregate streams here. */
    public Value evaluate() {
        return guarded(() -> evaluate(aggregatesAbove()));
    }

    /** What the run keeps of the JVM's allowance until this result is written; null if it is small. */
    public @Nullable Share keepFor(Value result) {
        return budget.keepFor(result, program.outputs().size());
    }

    private int aggregatesAbove() {
        return program.streaming().reachesOutput() ? NEVER : READ_WHOLE;
    }

    /** Writes the result, record by record if the program streams and the input is larger than the given size. */
    public Charset writeTo(OutputStream out, DocumentWriter writer, int streamAbove) {
        return guarded(() -> {
            Value result = evaluate(program.streaming().streams() ? streamAbove : NEVER);
            Results.write(writer, result, out, budget);
            finishStreaming();
            return writer.charset(result);
        });
    }

    /** The elements of the result, computed as they are asked for if the program streams. */
    public Iterator<Value> records() {
        Value result = guarded(() -> evaluate(program.streaming().isResult() ? 0 : aggregatesAbove()));
        Iterator<Value> records = result instanceof ArrayValue array
                ? array.iterator()
                : result.isNull()
                        ? Collections.emptyIterator()
                        : List.of(result).iterator();
        return new Iterator<>() {
            private long idleSince = RunClock.now();

            @Override
            public boolean hasNext() {
                // The time between two requests is the caller's.
                budget.waitedSince(idleSince);
                boolean more = false;
                try {
                    more = guarded(records::hasNext);
                } finally {
                    if (!more) {
                        budget.close();
                    }
                }
                idleSince = RunClock.now();
                return more;
            }

            @Override
            public Value next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return records.next();
            }
        };
    }

    /** One input, without running the script. */
    public Value readWhole(Program.In input) {
        return guarded(() -> read(input, NEVER));
    }

    private Value evaluate(int streamAbove) {
        List<Program.In> inputs = program.inputs();
        Value[] values = new Value[inputs.size()];
        for (int i = 0; i < values.length; i++) {
            if (inputs.get(i).projection() != null) {
                values[i] = read(inputs.get(i), i == program.streaming().input() ? streamAbove : NEVER);
            }
        }
        run = new Run(budget, program.dialect(), program.numbers(), values);
        try {
            Value result = program.root().eval(new Frame(new Value[program.frameSize()], null, run));
            if (budget.holdsTags()) {
                Results.warnOfDroppedTags(result, program.outputs(), budget);
            }
            return Conditions.ofScript(program.root(), result, run);
        } catch (LimitException e) {
            throw run.limitPlace().at(program.resultSpan(), e);
        }
    }

    private Value read(Program.In input, int streamAbove) {
        Payload payload = payloads.apply(input.name());
        if (payload == null) {
            if (input.declared()) {
                throw new InputException(
                        input.name(), "the script reads this input, but none of that name was given", null);
            }
            return Value.NULL;
        }
        Source source = Source.ofInput(input.name(), payload.content(), payload.charset(), payload.mediaType(), budget);
        // Arrays are transparent to a projection, so the input's reader suits each document of a batch.
        return payload.content() instanceof Batch batch
                ? batch.read(source, input.name(), (document, part) -> read(input, document, part, NEVER))
                : read(input, payload, source, streamAbove);
    }

    private Value read(Program.In input, Payload payload, Source source, int streamAbove) {
        try {
            if (payload.isObject()) {
                // A DOM tree goes through the script's own reader, so that options such as arrays apply to it.
                return Codecs.syntaxOf(input.format()) == Format.XML && DomText.isDocument(payload.content())
                        ? input.reader().read(source.with(DomText.of(payload.content(), source)))
                        : JavaValues.fromJava(payload.content(), source, payload.beans(), program.dialect());
            }
            if (!(source.content() instanceof Path file)) {
                return read(input, source, streamAbove);
            }
            if (streamAbove != NEVER) {
                streamedFile = Files.newInputStream(file);
                return read(input, source.with(streamedFile), streamAbove);
            }
            try (InputStream stream = Files.newInputStream(file)) {
                return read(input, source.with(stream), streamAbove);
            }
        } catch (IOException e) {
            throw source.error(e);
        } catch (LimitException e) {
            throw source.placed(e);
        }
    }

    private Value read(Program.In input, Source given, int streamAbove) throws IOException {
        boolean mayStream = streamAbove != NEVER;
        int small = (int)
                Math.min(Math.min(streamAbove, READ_WHOLE), program.limits().maxInputBytes());
        Object content = Contents.inMemoryIfSmall(given.content(), small, budget);
        if (!mayStream || Contents.isSmall(content, small)) {
            return input.reader().read(content == given.content() ? given : given.with(content));
        }
        streamed = given.with(Contents.asStream(content));
        return input.reader().stream(streamed, program.streaming().path());
    }

    /** Does what a run that does not stream has done by now, and fails as that would: in the input, or else a stage. */
    private void finishStreaming() {
        if (streamed == null) {
            return;
        }
        try {
            if (run != null) {
                run.stages().finish();
            }
        } catch (EvaluationException e) {
            streamed.checkRest();
            throw e;
        }
        streamed.checkRest();
    }

    /** Makes a failure the same whether or not the input streams, and gives a limit, or the stack's end, a place. */
    private <T> T guarded(Supplier<T> work) {
        try {
            try {
                return work.get();
            } catch (EvaluationException | InputException | OutputException e) {
                // A failure of the host's stream needs no second opinion.
                if (!(e.getCause() instanceof IOException)) {
                    finishStreaming();
                }
                throw e;
            }
        } catch (LimitException e) {
            throw streamed != null && streamed.hasPlaced(e) ? e : placed(e, e);
        } catch (StackOverflowError e) {
            throw placed(e, Limit.stackExhausted());
        }
    }

    private LimitException placed(Throwable thrown, LimitException error) {
        return run == null ? error : run.limitPlace().describe(thrown, error);
    }

    @Override
    public void close() {
        budget.close();
        try {
            if (streamedFile != null) {
                streamedFile.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
