package io.utlx.internal.cli;

import io.utlx.internal.stream.Rewindable;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens the inputs of a run and, once that has taken a second, shows on a terminal how much of them is read. */
final class Progress implements Closeable {
    private static final long FIRST_AFTER = TimeUnit.SECONDS.toNanos(1);
    private static final long THEN_EVERY = TimeUnit.MILLISECONDS.toNanos(200);
    private static final String ERASE_LINE = "\r\u001B[K";

    private final List<InputStream> opened = new ArrayList<>();
    private final boolean visible;
    private long next = System.nanoTime() + FIRST_AFTER;
    private boolean shown;
    private long total;
    private long read;

    /** The line would get in the way of a result that goes to the same terminal. */
    Progress(boolean outputIsFile) {
        visible = Terminal.showsErrors() && (outputIsFile || !Terminal.showsOutput());
    }

    InputStream watch(NamedFile file) throws IOException {
        boolean isRegular = !file.isStandard() && Files.isRegularFile(file.file());
        InputStream stream = isRegular ? new WatchedFile(file) : new Watched(file.open());
        opened.add(stream);
        total += isRegular ? Files.size(file.file()) : 0;
        return stream;
    }

    private class Watched extends FilterInputStream {
        Watched(InputStream stream) {
            super(stream);
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int count = in.read(bytes, from, length);
            if (visible) {
                advance(count);
            }
            return count;
        }
    }

    /** Unlike a pipe, it can be read for a second time. */
    private final class WatchedFile extends Watched implements Rewindable {
        private final NamedFile file;

        WatchedFile(NamedFile file) throws IOException {
            super(file.open());
            this.file = file;
        }

        @Override
        public void rewind() throws IOException {
            in.close();
            in = file.open();
            total += Files.size(file.file());
        }
    }

    private void advance(int count) {
        read += Math.max(0, count);
        if (System.nanoTime() - next > 0) {
            next = System.nanoTime() + THEN_EVERY;
            shown = true;
            String share =
                    read <= total && total > 0 ? " of " + total / 1_000_000 + " (" + 100 * read / total + "%)" : "";
            System.err.print(ERASE_LINE + "utlx: read " + read / 1_000_000 + " MB" + share);
        }
    }

    @Override
    public void close() throws IOException {
        if (shown) {
            System.err.print(ERASE_LINE);
        }
        for (InputStream stream : opened) {
            stream.close();
        }
    }
}
