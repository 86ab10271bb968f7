package io.utlx.internal.engine;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.internal.compile.Program;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.format.objects.DomText;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stream.Delivery;
import io.utlx.internal.stream.Rewindable;
import io.utlx.internal.stream.Spool;
import io.utlx.udm.Value;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the inputs of one run, each into memory, with the spool or in a single pass. It closes the files that it opens
 * and the spool, but never the host's streams.
 */
final class Inputs implements Closeable {
    /** As a size above which something happens. */
    static final int NEVER = Integer.MAX_VALUE;

    private final Program program;
    private final Function<String, @Nullable Payload> payloads;
    private final Budget budget;
    private @Nullable Spool spool;
    private @Nullable Source streamed;
    private @Nullable InputStream streamedFile;
    private Value[] values = {};
    private Delivery delivery = Delivery.VALUE;

    /** An input up to this size is read whole. */
    private int small = Execution.READ_WHOLE;

    Inputs(Program program, Function<String, @Nullable Payload> payloads, Budget budget) {
        this.program = program;
        this.payloads = payloads;
        this.budget = budget;
    }

    /** Reads only inputs up to this size whole, and takes an array with more values than that for large. */
    void treatAsLargeAbove(int size) {
        small = size;
    }

    /** Those that the script reads. The one that the plan names takes a single pass if it is larger than this. */
    Value[] readAll(Delivery taken, int streamAbove) {
        delivery = taken;
        values = new Value[program.inputs().size()];
        return readMissing(streamAbove);
    }

    private Value[] readMissing(int streamAbove) {
        List<Program.In> inputs = program.inputs();
        for (int i = 0; i < values.length; i++) {
            if ((values[i] == null || i == program.streaming().input())
                    && inputs.get(i).projection() != null) {
                values[i] = read(inputs.get(i), true, i == program.streaming().input() ? streamAbove : NEVER);
            }
        }
        return values;
    }

    Value readWhole(Program.In input) {
        return read(input, false, NEVER);
    }

    /** The input that is read in a single pass, if any is. */
    @Nullable
    Source streamed() {
        return streamed;
    }

    /** Whether the single pass has failed for a reason that reading the input to its end first takes away. */
    boolean needSecondPass() {
        Spooling spooling = streamed == null ? null : streamed.spooling();
        return spooling != null && spooling.isMisfit() && canRepeat(payloadOf(streamedInput()));
    }

    /** The inputs, with that one read again and this time to its end. */
    Value[] readSecondPass() {
        rewind(payloadOf(streamedInput()), Objects.requireNonNull(streamed));
        streamed = null;
        return readMissing(NEVER);
    }

    private Program.In streamedInput() {
        return program.inputs().get(program.streaming().input());
    }

    private Payload payloadOf(Program.In input) {
        return Objects.requireNonNull(payloads.apply(input.name()));
    }

    private static boolean canRepeat(Payload payload) {
        Object content = payload.content();
        // A path may name a pipe.
        return content instanceof Path file
                ? Files.isRegularFile(file)
                : content instanceof Rewindable || !(content instanceof Closeable);
    }

    private static void rewind(Payload payload, Source read) {
        try {
            if (payload.content() instanceof Rewindable stream) {
                stream.rewind();
            }
        } catch (IOException e) {
            throw read.error(e);
        }
    }

    private Value read(Program.In input, boolean maySpool, int streamAbove) {
        Payload payload = payloads.apply(input.name());
        if (payload == null) {
            if (input.declared()) {
                throw new InputException(
                        input.name(), "the script reads this input, but none of that name was given", null);
            }
            return Value.NULL;
        }
        Source source = sourceOf(input, payload);
        if (payload.content() instanceof Batch batch) {
            // Arrays are transparent to a projection, so the input's reader suits each document of a batch.
            return batch.read(source, input.name(), (document, part) -> read(input, document, part, null, NEVER));
        }
        boolean isSmall = payload.isObject() || Contents.isSmall(payload.content(), wholeUpTo(streamAbove));
        if (!maySpool || isSmall || (streamAbove == NEVER && !gainsFromSpool(input, payload))) {
            return read(input, payload, source, null, streamAbove);
        }
        if (streamAbove != NEVER) {
            return read(input, payload, source, spooling(program.streaming().spools(), () -> false), streamAbove);
        }
        // Of the formats that spool, only XML has an end that can change the records before it.
        boolean needsCopy = payload.content() instanceof Closeable
                && !canRepeat(payload)
                && Codecs.syntaxOf(input.format()) == Format.XML;
        return needsCopy ? readRecorded(input, payload) : readSpooled(input, payload, source);
    }

    private Value readSpooled(Program.In input, Payload payload, Source source) {
        Spooling spooling = spooling(true, () -> canRepeat(payload));
        Value value = read(input, payload, source, spooling, NEVER);
        if (!spooling.isMisfit()) {
            return value;
        }
        rewind(payload, source);
        return read(input, payload, sourceOf(input, payload), spooling.again(), NEVER);
    }

    private Value readRecorded(Program.In input, Payload original) {
        try (Recording recording = new Recording(original.content(), program.limits())) {
            Spooling spooling = spooling(true, recording::keep);
            Payload first = original.withContent(recording.content());
            Value value = read(input, first, sourceOf(input, first), spooling, NEVER);
            if (!spooling.isMisfit()) {
                return value;
            }
            Payload second = original.withContent(recording.replay());
            return read(input, second, sourceOf(input, second), spooling.again(), NEVER);
        } catch (IOException e) {
            throw sourceOf(input, original).error(e);
        }
    }

    private int wholeUpTo(int streamAbove) {
        return (int) Math.min(Math.min(streamAbove, small), program.limits().maxInputBytes());
    }

    private Source sourceOf(Program.In input, Payload payload) {
        return Source.ofInput(input.name(), payload.content(), payload.charset(), payload.mediaType(), budget);
    }

    private boolean gainsFromSpool(Program.In input, Payload payload) {
        Projection projection = input.projection();
        return projection != null && projection.spoolsFor(delivery) && !fitsEasily(payload.content());
    }

    /** What the reader needs for a large input. */
    private Spooling spooling(boolean spoolsArrays, BooleanSupplier readsAgain) {
        if (spool == null) {
            spool = new Spool(budget);
        }
        return new Spooling(
                spool,
                spoolsArrays ? delivery : null,
                small < Execution.READ_WHOLE ? small : Long.MAX_VALUE,
                readsAgain);
    }

    /** Whether the content is in memory, and so far below the limits that reading it whole is safe, and quicker. */
    private boolean fitsEasily(Object content) {
        return small == Execution.READ_WHOLE && Contents.isSmall(content, easySize());
    }

    private int easySize() {
        Limits limits = program.limits();
        long bytes = Math.min(limits.maxInputBytes() / 8, limits.maxBuiltBytes() / 16);
        return (int) Math.min(Math.min(bytes, limits.maxInputValues()), NEVER);
    }

    private Value read(Program.In input, Payload payload, Source source, @Nullable Spooling spooling, int streamAbove) {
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
                return parse(input, source, spooling, streamAbove);
            }
            if (streamAbove != NEVER) {
                streamedFile = Files.newInputStream(file);
                return parse(input, source.with(streamedFile), spooling, streamAbove);
            }
            try (InputStream stream = Files.newInputStream(file)) {
                return parse(input, source.with(stream), spooling, streamAbove);
            }
        } catch (IOException e) {
            throw source.error(e);
        } catch (LimitException e) {
            throw source.placed(e);
        }
    }

    private Value parse(Program.In input, Source given, @Nullable Spooling spooling, int streamAbove)
            throws IOException {
        int wholeUpTo = wholeUpTo(streamAbove);
        Object content = Contents.inMemoryIfSmall(given.content(), wholeUpTo, budget);
        boolean readsAhead = streamAbove == NEVER && small == Execution.READ_WHOLE;
        if (readsAhead) {
            content = Contents.inMemoryUpTo(content, wholeUpTo, easySize(), budget);
        }
        if (spooling == null || Contents.isSmall(content, wholeUpTo) || (readsAhead && fitsEasily(content))) {
            return input.reader().read(content == given.content() ? given : given.with(content));
        }
        budget.countReadValues();
        if (streamAbove != NEVER) {
            streamed = given.with(Contents.asStream(content)).spooledWith(spooling);
            return input.reader().stream(streamed, program.streaming().path());
        }
        // Bytes and strings are read fastest, but count against the limit all at once.
        boolean fits = Contents.isSmall(content, (int) Math.min(program.limits().maxInputBytes(), NEVER));
        return input.reader()
                .read(given.with(fits ? content : Contents.asStream(content)).spooledWith(spooling));
    }

    @Override
    public void close() throws IOException {
        try (Spool unused = spool) {
            if (streamedFile != null) {
                streamedFile.close();
            }
        }
    }
}
