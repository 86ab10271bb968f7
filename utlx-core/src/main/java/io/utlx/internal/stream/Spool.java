package io.utlx.internal.stream;

import io.utlx.error.OutputException;
import io.utlx.error.UtlxException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.Value;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one run keeps the arrays that are too large for memory, as pages of encoded records. The first megabyte is in
 * memory, and beyond that all is in a temporary file, which is gone when this is closed.
 */
public final class Spool implements Closeable {
    private static final int IN_MEMORY = 1 << 20;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int RECENT_PAGES = 4;

    /** Records that are encoded together; {@code first} is the index of the first in its array. */
    record Page(long position, int length, int first, int count) {}

    private record Decoded(Page page, List<Value> records) {}

    private final Budget budget;
    private final List<Object> kept = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> keptAt = new IdentityHashMap<>();
    private final @Nullable Decoded[] recent = new Decoded[RECENT_PAGES];
    private int oldest;
    private long keptBytes;
    private byte[] memory = {};
    private long roomInMemory = IN_MEMORY;
    private @Nullable FileChannel file;
    private long size;

    public Spool(Budget budget) {
        this.budget = budget;
    }

    Budget budget() {
        return budget;
    }

    /** Starts an array. */
    public SpoolWriter newArray() {
        return new SpoolWriter(this);
    }

    Page append(byte[] bytes, int length, int first, int count) {
        if (length > budget.limits().maxSpoolBytes() - size) {
            throw Limit.SPOOL_BYTES.exceeded("The temporary file for the records", budget.limits());
        }
        Page page = new Page(size, length, first, count);
        try {
            if (file == null && size + length > roomInMemory) {
                moveToFile(size + length);
            }
            if (file != null) {
                write(file, ByteBuffer.wrap(bytes, 0, length));
            } else {
                if (size + length > memory.length) {
                    memory = Arrays.copyOf(memory, (int) Math.min(2 * size + length, roomInMemory));
                }
                System.arraycopy(bytes, 0, memory, (int) size, length);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        size += length;
        return page;
    }

    private void moveToFile(long needed) throws IOException {
        try {
            file = TemporaryFiles.open();
        } catch (IOException e) {
            // A host without a writable folder still maps what it could hold in memory.
            roomInMemory = Math.min(budget.limits().maxInputBytes(), LARGEST_ARRAY);
            if (needed > roomInMemory) {
                throw e;
            }
            return;
        }
        write(file, ByteBuffer.wrap(memory, 0, (int) size));
        memory = new byte[0];
    }

    private static void write(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    Value[] read(Page page) {
        budget.tick(page.length >> 4);
        if (file == null) {
            return new PageDecoder(memory, (int) page.position, this).values(page.count);
        }
        ByteBuffer bytes = ByteBuffer.allocate(page.length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, page.position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return new PageDecoder(bytes.array(), 0, this).values(page.count);
    }

    /** As {@link #read}, for a caller that goes by index and so comes back to the same page. */
    List<Value> readRecent(Page page) {
        for (Decoded decoded : recent) {
            if (decoded != null && decoded.page.position == page.position) {
                return decoded.records;
            }
        }
        List<Value> records = Arrays.asList(read(page));
        recent[oldest] = new Decoded(page, records);
        oldest = (oldest + 1) % RECENT_PAGES;
        return records;
    }

    /** Keeps in memory what pages only refer to, and gives its number. */
    int keep(Object object, long bytes) {
        Integer known = keptAt.putIfAbsent(object, kept.size());
        if (known != null) {
            return known;
        }
        kept.add(object);
        keptBytes += bytes;
        // No charge, since the callback that happens to be running would take it back.
        budget.reserve(keptBytes);
        return kept.size() - 1;
    }

    /** Whether the object is kept already, or so few are that it hardly counts. */
    boolean keepsCheaply(Object object) {
        return kept.size() < 512 || keptAt.containsKey(object);
    }

    Object kept(int number) {
        return kept.get(number);
    }

    private static UtlxException failure(IOException cause) {
        return Thread.currentThread().isInterrupted()
                ? Budget.interrupted()
                : new OutputException(
                        "The records cannot be kept in a temporary file (the system property java.io.tmpdir says"
                                + " where): " + cause,
                        cause);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
