package io.utlx.internal.format.json;

import java.util.Arrays;

/** Two or more bytes that {@link QuickReader} expects, and compares eight at a time. Immutable. */
final class Spelling {
    private final int length;
    private final int hash;
    private final long[] words;
    /** The first word is a field too, since many spellings have no more. */
    private final long first;

    private final long firstMask;
    private final long lastMask;

    Spelling(byte[] bytes, int from, int to) {
        length = to - from;
        words = new long[(length + Long.BYTES - 1) / Long.BYTES];
        byte[] padded = Arrays.copyOf(Arrays.copyOfRange(bytes, from, to), words.length * Long.BYTES);
        Arrays.setAll(words, i -> QuickSyntax.word(padded, i * Long.BYTES));
        first = words[0];
        hash = hash(first, length, bytes[to - 2]);
        lastMask = -1L >>> (-length * Byte.SIZE);
        firstMask = words.length == 1 ? lastMask : -1;
    }

    /** The hash of the spelling of this length that starts with this word, and has this byte before its last. */
    static int hash(long word, int length, byte nearEnd) {
        long start = word << (Math.max(0, Long.BYTES - length) * Byte.SIZE);
        return (int) (((start + nearEnd * 31L + length) * 0x9E3779B97F4A7C15L) >>> 52);
    }

    int hash() {
        return hash;
    }

    int length() {
        return length;
    }

    boolean isAt(byte[] bytes, int at) {
        return (QuickSyntax.word(bytes, at) & firstMask) == first && (length <= Long.BYTES || hasRestAt(bytes, at));
    }

    private boolean hasRestAt(byte[] bytes, int at) {
        for (int i = 1; ; i++) {
            long word = QuickSyntax.word(bytes, at + i * Long.BYTES);
            if (i == words.length - 1) {
                return (word & lastMask) == words[i];
            }
            if (word != words[i]) {
                return false;
            }
        }
    }
}
