package io.utlx.robustness;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongFunction;

/** A document that is made as it is read: a head, any number of numbered parts, and a tail. */
final class Generated extends InputStream {
    static final long ENDLESS = Long.MAX_VALUE;

    private final LongFunction<String> part;
    private final long count;
    private String tail;
    private long made;
    private byte[] buffer;
    private int position;

    Generated(String head, LongFunction<String> part, long count, String tail) {
        this.buffer = head.getBytes(StandardCharsets.UTF_8);
        this.part = part;
        this.count = count;
        this.tail = tail;
    }

    /** A head and then a pattern without end, in which each # is a new number. */
    static Generated endless(String head, String pattern) {
        String block = pattern.repeat(1000);
        return new Generated(
                head, i -> pattern.contains("#") ? pattern.replace("#", Long.toString(i, 36)) : block, ENDLESS, "");
    }

    @Override
    public int read() {
        return fill() ? buffer[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) {
        if (!fill()) {
            return length == 0 ? 0 : -1;
        }
        int taken = Math.min(length, buffer.length - position);
        System.arraycopy(buffer, position, into, from, taken);
        position += taken;
        return taken;
    }

    private boolean fill() {
        if (position == buffer.length) {
            StringBuilder text = new StringBuilder();
            while (made < count && text.length() < 8192) {
                text.append(part.apply(made++));
            }
            if (made == count) {
                text.append(tail);
                tail = "";
            }
            buffer = text.toString().getBytes(StandardCharsets.UTF_8);
            position = 0;
        }
        return position < buffer.length;
    }
}
