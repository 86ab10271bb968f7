package io.utlx.internal.engine;

import io.utlx.internal.format.TextPieces;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.limit.RunClock;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Moves an input's content between memory and streams. */
final class Contents {
    private static final int CHUNK = 8192;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 2 * CHUNK;
    private static final int LARGEST_READ_AHEAD = 16 << 20;

    private Contents() {}

    /** A stream of up to this size as bytes or a string, which readers take fastest; a longer one as a stream. */
    static Object inMemoryIfSmall(Object content, int small, Budget budget) throws IOException {
        if (small == 0 || !(content instanceof InputStream stream)) {
            return content;
        }
        long waiting = RunClock.now();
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

    /** The same for a stream that is known to be longer than that, in steps for which the run first finds room. */
    static Object inMemoryUpTo(Object content, int known, int most, Budget budget) throws IOException {
        Object held = content;
        int largest = Math.min(most, LARGEST_READ_AHEAD);
        for (int size = known; held instanceof InputStream && size < largest; ) {
            size = Math.min(4 * size, largest);
            // What is read stands in pieces before it is joined.
            budget.cover(2L * size);
            held = inMemoryIfSmall(held, size, budget);
        }
        return held;
    }

    /** Any document as bytes or a string. It must fit beside what the meter has counted, but is not counted. */
    static Object inMemory(Object content, InputMeter meter, Budget budget) throws IOException {
        if (content instanceof Path file) {
            try (InputStream stream = Files.newInputStream(file)) {
                return inMemory(stream, meter, budget);
            }
        }
        int room = (int) Math.min(budget.limits().maxInputBytes() - meter.bytes(), LARGEST_ARRAY);
        Object held = content instanceof Reader reader
                ? head(reader, room, budget)
                : inMemoryIfSmall(content, Math.max(room, 1), budget);
        if (!isSmall(held, room)) {
            throw meter.exceeded(Limit.INPUT_BYTES);
        }
        return held;
    }

    /** The text of a reader, or somewhat more than so many of its characters. */
    private static String head(Reader reader, int most, Budget budget) throws IOException {
        long waiting = RunClock.now();
        TextPieces text = new TextPieces("");
        char[] chunk = new char[CHUNK];
        for (int count; text.length() <= most && (count = reader.read(chunk)) >= 0; ) {
            text.append(chunk, 0, count);
        }
        budget.waitedSince(waiting);
        return text.join();
    }

    /** The length of bytes or a string. */
    static int length(Object inMemory) {
        return inMemory instanceof byte[] bytes ? bytes.length : ((String) inMemory).length();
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
