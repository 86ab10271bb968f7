package io.utlx.internal.cli;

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
        InputStream stream = file.open();
        opened.add(stream);
        total += Files.isRegularFile(file.file()) ? Files.size(file.file()) : 0;
        return !visible
                ? stream
                : new FilterInputStream(stream) {
                    @Override
                    public int read(byte[] bytes, int from, int length) throws IOException {
                        int count = in.read(bytes, from, length);
                        advance(count);
                        return count;
                    }
                };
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
