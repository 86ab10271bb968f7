package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.io.SerializedString;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A key that a site has learnt, in the forms in which the readers recognise it without decoding. Immutable. */
final class Key {
    private final SerializedString name;
    private final @Nullable Site site;
    private final int length;
    private final int hash;
    /** The key in quotes as words of UTF-8. The first is a field too, since many keys have no more. */
    private final long[] words;

    private final long first;
    private final long firstMask;
    private final long lastMask;

    /** The name has no surrogate, and the site is null if the value is skipped. */
    Key(String name, @Nullable Site site) {
        this.name = new SerializedString(name);
        this.site = site;
        // Encoded now, so that threads never race to fill its caches.
        this.name.asQuotedChars();
        byte[] escaped = this.name.asQuotedUTF8();
        byte[] quoted = new byte[escaped.length + 2];
        Arrays.fill(quoted, (byte) '"');
        System.arraycopy(escaped, 0, quoted, 1, escaped.length);
        length = quoted.length;
        hash = hash(quoted, 0, length);
        words = new long[(length + Long.BYTES - 1) / Long.BYTES];
        Arrays.setAll(words, i -> QuickSyntax.word(quoted, i * Long.BYTES));
        first = words[0];
        lastMask = -1L >>> (-length * Byte.SIZE);
        firstMask = words.length == 1 ? lastMask : -1;
    }

    /** The hash of the key that stands there in its quotes. */
    static int hash(byte[] bytes, int from, int to) {
        long start = QuickSyntax.word(bytes, from) << (Math.max(0, Long.BYTES - (to - from)) * Byte.SIZE);
        return (int) (((start + bytes[to - 2] * 31L + (to - from)) * 0x9E3779B97F4A7C15L) >>> 52);
    }

    int hash() {
        return hash;
    }

    String name() {
        return name.getValue();
    }

    SerializedString serialized() {
        return name;
    }

    @Nullable
    Site site() {
        return site;
    }

    /** How many bytes it has with its quotes. */
    int length() {
        return length;
    }

    /** Whether it stands there, in its quotes and with no escape that it does not need. */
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
