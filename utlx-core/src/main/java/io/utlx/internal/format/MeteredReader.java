package io.utlx.internal.format;

import io.utlx.internal.limit.RunClock;
import java.io.IOException;
import java.io.Reader;

/** Counts the characters of a host's reader as its size, and drops a leading U+FEFF. */
final class MeteredReader extends Reader {
    private final Reader reader;
    private final Source source;
    private boolean started;

    MeteredReader(Reader reader, Source source) {
        this.reader = reader;
        this.source = source;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        long waiting = RunClock.now();
        int count = reader.read(target, from, length);
        source.budget().waitedSince(waiting);
        if (count <= 0) {
            return count;
        }
        source.meter().countBytes(count);
        source.budget().tick(count >> 3);
        boolean marked = !started && target[from] == '\uFEFF';
        started = true;
        if (!marked) {
            return count;
        }
        System.arraycopy(target, from + 1, target, from, count - 1);
        return count > 1 ? count - 1 : read(target, from, length);
    }

    @Override
    public void close() {
        // The reader is the host's.
    }
}
