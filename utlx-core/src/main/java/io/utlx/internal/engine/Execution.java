package io.utlx.internal.engine;

import static io.utlx.internal.engine.Inputs.NEVER;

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
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.limit.Share;
import io.utlx.internal.stream.Delivery;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a program. It closes the files that it opens and its spool, but never the host's streams. */
public final class Execution implements AutoCloseable {
    /** An input up to this size is read whole, which is quicker than streaming it. */
    public static final int READ_WHOLE = 256 * 1024;

    private final Program program;
    private final Budget budget;
    private final Inputs inputs;
    private @Nullable Run run;

    /** Prepares a run; the function gives the host's input for a declared name, or null. */
    public Execution(Program program, Function<String, @Nullable Payload> payloads) {
        this.program = program;
        this.budget = Budget.shared(program.limits());
        this.inputs = new Inputs(program, payloads, budget);
    }

    /** The complete result. What is part of it does not stream. */
    public Value evaluate() {
        return evaluate(Delivery.VALUE, aggregatesAbove(), result -> result, () -> true);
    }

    /** What the run keeps of the JVM's allowance until this result is written; null if it is small. */
    public @Nullable Share keepFor(Value result) {
        return budget.keepFor(result, program.outputs().size());
    }

    private int aggregatesAbove() {
        return program.streaming().reachesOutput() ? NEVER : READ_WHOLE;
    }

    /**
     * Writes the result, record by record if the program streams and the input is larger than the given size. Where
     * that is less than {@link #READ_WHOLE}, an array with more values than that counts as large.
     */
    public Charset writeTo(OutputStream out, DocumentWriter writer, int streamAbove) {
        HostOutput host = new HostOutput(out, budget);
        Function<Value, Charset> write = result -> {
            Results.write(writer, result, host, budget);
            finishStreaming();
            return writer.charset(result);
        };
        inputs.treatAsLargeAbove(streamAbove);
        return evaluate(
                Delivery.DOCUMENT, program.streaming().isSinglePass() ? streamAbove : NEVER, write, host::takeBack);
    }

    /** The elements of the result, computed as they are asked for if the program streams. */
    public Iterator<Value> records() {
        int streamAbove = program.streaming().isResult() ? 0 : aggregatesAbove();
        Value result = evaluate(Delivery.RECORDS, streamAbove, whole -> whole, () -> true);
        Iterator<Value> records = result instanceof ArrayValue array
                ? array.drain()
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
        return guarded(() -> inputs.readWhole(input));
    }

    /**
     * Runs the script and delivers its result. The end of a document can change what its first records meant, as when a
     * key comes again; a single pass then starts anew with the spool, if nobody can tell.
     */
    private <T> T evaluate(Delivery taken, int streamAbove, Function<Value, T> deliver, BooleanSupplier takeBack) {
        try {
            return guarded(() -> deliver.apply(result(inputs.readAll(taken, streamAbove))));
        } catch (InputException e) {
            boolean unnoticed = run == null || program.streaming().repeatable();
            if (!(unnoticed && inputs.needSecondPass() && takeBack.getAsBoolean())) {
                throw e;
            }
        }
        budget.release(0);
        return guarded(() -> deliver.apply(result(inputs.readSecondPass())));
    }

    private Value result(Value[] values) {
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

    /** Does what a run that does not stream has done by now, and fails as that would: in the input, or else a stage. */
    private void finishStreaming() {
        Source streamed = inputs.streamed();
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
            Source streamed = inputs.streamed();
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
            inputs.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
