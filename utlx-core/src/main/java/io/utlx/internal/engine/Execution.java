package io.utlx.internal.engine;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.compile.Program;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Conditions;
import io.utlx.internal.eval.node.Frame;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.format.objects.DomText;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.limit.Share;
import io.utlx.internal.stream.Delivery;
import io.utlx.internal.stream.Spool;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.Closeable;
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

/** One run of a program. It closes the files that it opens and its spool, but never the host's streams. */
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
    private @Nullable Spool spool;

    /** That of the input which was read last. */
    private @Nullable Spooling spooling;

    /** How the result is taken; null while nothing may be spooled. */
    private @Nullable Delivery delivery;

    /** An input up to this size is read whole. */
    private int small = READ_WHOLE;

    /** Prepares a run; the function gives the host's input for a declared name, or null. */
    public Execution(Program program, Function<String, @Nullable Payload> payloads) {
        this.program = program;
        this.payloads = payloads;
        this.budget = Budget.shared(program.limits());
    }

    /** The complete result. What is part of it does not stream. */
    public Value evaluate() {
        return guarded(() -> evaluate(Delivery.VALUE, aggregatesAbove()));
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
        return guarded(() -> {
            small = streamAbove;
            Value result = evaluate(Delivery.DOCUMENT, program.streaming().isSinglePass() ? streamAbove : NEVER);
            Results.write(writer, result, out, budget);
            finishStreaming();
            return writer.charset(result);
        });
    }

    /** The elements of the result, computed as they are asked for if the program streams. */
    public Iterator<Value> records() {
        Value result =
                guarded(() -> evaluate(Delivery.RECORDS, program.streaming().isResult() ? 0 : aggregatesAbove()));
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
        return guarded(() -> read(input, NEVER));
    }

    private Value evaluate(Delivery taken, int streamAbove) {
        delivery = taken;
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
        Source source = sourceOf(input, payload);
        // Arrays are transparent to a projection, so the input's reader suits each document of a batch.
        return payload.content() instanceof Batch batch
                ? batch.read(source, input.name(), (document, part) -> read(input, document, part, NEVER))
                : readDocument(input, payload, source, streamAbove);
    }

    /** Reads a document again and into memory if it does not suit the spool, and the host has not given a stream. */
    private Value readDocument(Program.In input, Payload payload, Source source, int streamAbove) {
        try {
            return read(input, payload, source, streamAbove);
        } catch (InputException e) {
            if (spooling == null
                    || !spooling.isMisfit()
                    || streamAbove != NEVER
                    || payload.content() instanceof Closeable) {
                throw e;
            }
            Delivery taken = delivery;
            try {
                delivery = null;
                return read(input, payload, sourceOf(input, payload), NEVER);
            } catch (LimitException tooLarge) {
                e.addSuppressed(tooLarge);
                throw e;
            } finally {
                delivery = taken;
                spooling = null;
            }
        }
    }

    private Source sourceOf(Program.In input, Payload payload) {
        return Source.ofInput(input.name(), payload.content(), payload.charset(), payload.mediaType(), budget);
    }

    private Value read(Program.In input, Payload payload, Source source, int streamAbove) {
        try {
            if (payload.isObject()) {
                // A DOM tree goes through the script's own reader, so that options such as arrays apply to it.
                return Codecs.syntaxOf(input.format()) == Format.XML && DomText.isDocument(payload.content())
                        ? input.reader().read(source.with(DomText.of(payload.content(), source)))
                        : input.reader()
                                .admit(
                                        JavaValues.fromJava(
                                                payload.content(), source, payload.beans(), program.dialect()),
                                        source);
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
        int wholeUpTo =
                (int) Math.min(Math.min(streamAbove, small), program.limits().maxInputBytes());
        Object content = Contents.inMemoryIfSmall(given.content(), wholeUpTo, budget);
        if (delivery == null
                || Contents.isSmall(content, wholeUpTo)
                || (streamAbove == NEVER && (!spools(input, delivery) || fitsEasily(content)))) {
            return input.reader().read(content == given.content() ? given : given.with(content));
        }
        if (spool == null) {
            spool = new Spool(budget);
        }
        spooling = new Spooling(spool, delivery, small < READ_WHOLE ? small : Long.MAX_VALUE);
        if (streamAbove != NEVER) {
            streamed = given.with(Contents.asStream(content)).spooledWith(spooling);
            return input.reader().stream(streamed, program.streaming().path());
        }
        // Bytes and strings are read fastest, but count against the limit all at once.
        boolean fits = Contents.isSmall(content, (int) Math.min(program.limits().maxInputBytes(), NEVER));
        return input.reader()
                .read(given.with(fits ? content : Contents.asStream(content)).spooledWith(spooling));
    }

    /** Whether the content is in memory, and so far below the limits that reading it whole is safe, and quicker. */
    private boolean fitsEasily(Object content) {
        Limits limits = program.limits();
        long easy =
                Math.min(Math.min(limits.maxInputBytes() / 8, limits.maxBuiltBytes() / 16), limits.maxInputValues());
        return small == READ_WHOLE && Contents.isSmall(content, (int) Math.min(easy, NEVER));
    }

    private static boolean spools(Program.In input, Delivery taken) {
        Projection projection = input.projection();
        return projection != null && projection.spoolsFor(taken);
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
        try (Spool unused = spool) {
            if (streamedFile != null) {
                streamedFile.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
