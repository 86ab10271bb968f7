package io.utlx.camel.internal.output;

import io.utlx.ContentType;
import io.utlx.camel.internal.input.Buffering;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.engine.Execution;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.stream.Rewindable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.converter.stream.CachedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a result that is written record by record: in memory while it is small, and beyond that in Camel's stream
 * cache if that spools to disk. Nobody sees it before it is complete.
 */
public final class LargeResult extends OutputStream implements Rewindable {
    private final Exchange exchange;
    private final Budget budget;
    private final boolean maySpool;
    private final long mostInMemory;
    private MemoryOutput memory;
    private @Nullable CachedOutputStream spool;
    private long size;
    private long idleSince = RunClock.now();

    private LargeResult(Exchange exchange, Limits limits, boolean maySpool) {
        this.exchange = exchange;
        this.budget = Budget.forResult(limits, null);
        this.memory = new MemoryOutput(budget);
        this.maySpool = maySpool;
        this.mostInMemory = Math.min(Execution.READ_WHOLE, limits.maxBuiltBytes());
    }

    /** What the run writes, as the given type of document, or by default as whatever suits its size. */
    public static Result write(
            Exchange exchange, Limits limits, @Nullable Class<?> type, Function<OutputStream, ContentType> run) {
        boolean maySpool = (type == null || type == InputStream.class) && Buffering.spools(exchange);
        try (LargeResult out = new LargeResult(exchange, limits, maySpool)) {
            return out.result(run.apply(out), type);
        } catch (IOException e) {
            throw new OutputException("The output cannot be spooled: " + e, e);
        }
    }

    private Result result(ContentType written, @Nullable Class<?> requested) throws IOException {
        if (spool != null) {
            // An encrypted spool file is complete only when it is closed.
            spool.close();
            return new Result(spool.newStreamCache(), written);
        }
        Class<?> type = Result.typeOrDefault(requested, written);
        return type == String.class
                ? Result.ofText(memory.toText(written.charset()), written)
                : Result.ofBytes(memory.toByteArray(), type, written);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        size += length;
        if (spool == null && maySpool && size > mostInMemory) {
            spool = new CachedOutputStream(exchange);
            spool.write(memory.toByteArray());
        }
        if (spool != null) {
            spool.write(bytes, from, length);
        } else {
            hold(bytes, from, length);
        }
    }

    private void hold(byte[] bytes, int from, int length) {
        try {
            // Between two writes the run keeps the time, and knows how much of it was spent waiting for its input.
            budget.waitedSince(idleSince);
            memory.write(bytes, from, length);
            idleSince = RunClock.now();
        } catch (LimitException e) {
            if (!e.option().equals(Limit.BUILT_BYTES.option())) {
                throw e;
            }
            throw new LimitException(
                    e.option(),
                    e.getMessage() + "; or let Camel spool it to disk (camel.main.streamCachingSpoolEnabled=true), "
                            + "with no resultType or InputStream");
        }
    }

    @Override
    public void rewind() throws IOException {
        if (spool != null) {
            spool.close();
            spool = null;
        }
        memory = new MemoryOutput(budget);
        size = 0;
    }

    /** Closes the spool file, which Camel deletes when the exchange is done. */
    @Override
    public void close() throws IOException {
        budget.close();
        if (spool != null) {
            spool.close();
        }
    }
}
