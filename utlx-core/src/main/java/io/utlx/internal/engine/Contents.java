package io.utlx.internal.engine;

import io.utlx.internal.limit.Budget;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;

/** Moves an input's content between memory and streams. */
final class Contents {
    private Contents() {}

    /** A stream of up to this size as bytes or a string, which readers take fastest; a longer one as a stream. */
    static Object inMemoryIfSmall(Object content, int small, Budget budget) throws IOException {
        if (small == 0 || !(content instanceof InputStream stream)) {
            return content;
        }
        long waiting = System.nanoTime();
        byte[] head = stream.readNBytes(small + 1);
        budget.waitedSince(waiting);
        if (head.length <= small) {
            return head;
        }
        return new SequenceInputStream(new ByteArrayInputStream(head), new FilterInputStream(stream) {
            @Override
            public void close() {
                // A SequenceInputStream closes each stream at its end, but this one is the host's.
            }
        });
    }

    static boolean isSmall(Object content, int small) {
        return content instanceof byte[] bytes
                ? bytes.length <= small
                : content instanceof String text && text.length() <= small;
    }

    /** The content as a stream or reader, whose size then counts as it is read. */
    static Object asStream(Object content) {
        if (content instanceof byte[] bytes) {
            return new ByteArrayInputStream(bytes);
        }
        return content instanceof String text ? new StringReader(text) : content;
    }
}
