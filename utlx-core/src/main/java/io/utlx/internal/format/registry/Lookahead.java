package io.utlx.internal.format.registry;

import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The start of a source as text, read only as far as it is asked for, and then put back. */
final class Lookahead {
    /** What {@link #at} gives beyond the text, and beyond the most that is ever looked at. */
    static final int END = -1;

    private static final int MOST_CHARACTERS = 256 * 1024;

    private final Source source;
    private final Source probe;
    private final Reader reader;
    private final StringBuilder text = new StringBuilder();
    private final char[] chunk = new char[1024];
    private boolean complete;

    Lookahead(Source source, @Nullable Charset encoding) throws IOException {
        this.source = source;
        Object content = source.content();
        // As streams, so that only what is looked at is decoded and counted.
        this.probe = source.with(
                content instanceof InputStream stream
                        ? new Replayed(stream)
                        : content instanceof byte[] bytes
                                ? new ByteArrayInputStream(bytes)
                                : content instanceof String string ? new StringReader(string) : content);
        this.reader = Decoded.of(probe, encoding, true).reader();
    }

    /** The character at a position, or {@link #END}. */
    int at(int position) throws IOException {
        while (position >= text.length() && !complete && text.length() < MOST_CHARACTERS) {
            // The size limit is for the format's reader to apply, perhaps to each record.
            probe.meter().nextRecord();
            int count = reader.read(chunk);
            complete = count < 0;
            text.append(chunk, 0, Math.max(count, 0));
        }
        return position < text.length() ? text.charAt(position) : END;
    }

    /** All that has been looked at. */
    String text() {
        return text.toString();
    }

    /** Whether {@link #text()} is the whole input. */
    boolean isComplete() {
        return complete;
    }

    /** The source from its start again. Nothing can be looked at afterwards. */
    Source putBack() {
        if (probe.content() instanceof Replayed stream) {
            return source.with(stream.rewound());
        }
        return source.content() instanceof Reader rest ? source.with(new Prefixed(text(), rest)) : source;
    }

    /** Keeps what is read from a stream, and gives it once more. */
    private static final class Replayed extends InputStream {
        private final InputStream stream;
        private @Nullable ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private InputStream again = InputStream.nullInputStream();

        Replayed(InputStream stream) {
            this.stream = stream;
        }

        InputStream rewound() {
            again = new ByteArrayInputStream(Objects.requireNonNull(kept).toByteArray());
            kept = null;
            return this;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            int count = (again.available() > 0 ? again : stream).read(target, from, length);
            if (kept != null && count > 0) {
                kept.write(target, from, count);
            }
            return count;
        }
    }

    private static final class Prefixed extends Reader {
        private final CharBuffer prefix;
        private final Reader rest;

        Prefixed(String prefix, Reader rest) {
            this.prefix = CharBuffer.wrap(prefix);
            this.rest = rest;
        }

        @Override
        public int read(char[] target, int from, int length) throws IOException {
            if (!prefix.hasRemaining()) {
                return rest.read(target, from, length);
            }
            int count = Math.min(length, prefix.remaining());
            prefix.get(target, from, count);
            return count;
        }

        @Override
        public void close() {
            // The reader is the host's.
        }
    }
}
