package io.utlx.internal.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and checks it before parsers see it, since they let overlong forms and surrogates through. */
final class Utf8 {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Utf8() {}

    /**
     * One method of more than 325 bytes of code, so that HotSpot never inlines it. Inlined deep in a caller, it has no
     * depth left to inline the reads of whole words, and one JVM in five then reads JSON a quarter slower.
     */
    static boolean isValid(byte[] bytes, int from) {
        int at = from;
        while (true) {
            // ASCII is passed four words at a time, then by words, then by bytes.
            while (at + 4 * Long.BYTES <= bytes.length) {
                long firstHalf = (long) LONGS.get(bytes, at) | (long) LONGS.get(bytes, at + Long.BYTES);
                long secondHalf =
                        (long) LONGS.get(bytes, at + 2 * Long.BYTES) | (long) LONGS.get(bytes, at + 3 * Long.BYTES);
                if (((firstHalf | secondHalf) & HIGH_BITS) != 0) {
                    break;
                }
                at += 4 * Long.BYTES;
            }
            while (at + Long.BYTES <= bytes.length && ((long) LONGS.get(bytes, at) & HIGH_BITS) == 0) {
                at += Long.BYTES;
            }
            while (at < bytes.length && bytes[at] >= 0) {
                at++;
            }
            if (at == bytes.length) {
                return true;
            }
            int lead = bytes[at] & 0xFF;
            // The well-formed sequences, as in table 3-7 of the Unicode standard.
            boolean wellFormed;
            if (lead < 0xE0) {
                wellFormed = lead >= 0xC2 && isBetween(bytes, at + 1, 0x80, 0xBF);
                at += 2;
            } else if (lead < 0xF0) {
                wellFormed = isBetween(bytes, at + 1, lead == 0xE0 ? 0xA0 : 0x80, lead == 0xED ? 0x9F : 0xBF)
                        && isBetween(bytes, at + 2, 0x80, 0xBF);
                at += 3;
            } else {
                wellFormed = lead <= 0xF4
                        && isBetween(bytes, at + 1, lead == 0xF0 ? 0x90 : 0x80, lead == 0xF4 ? 0x8F : 0xBF)
                        && isBetween(bytes, at + 2, 0x80, 0xBF)
                        && isBetween(bytes, at + 3, 0x80, 0xBF);
                at += 4;
            }
            if (!wellFormed) {
                return false;
            }
        }
    }

    /** The text of the bytes. For one accent among Latin letters, the JDK would decode all by its slowest way. */
    static String text(byte[] bytes) {
        byte[] latin = null;
        int length = 0;
        for (int from = 0; ; ) {
            int at = endOfAscii(bytes, from);
            boolean accent = isBetween(bytes, at, 0xC2, 0xC3) && isBetween(bytes, at + 1, 0x80, 0xBF);
            if (!accent && (latin == null || at < bytes.length)) {
                return new String(bytes, StandardCharsets.UTF_8);
            }
            latin = latin == null ? new byte[bytes.length] : latin;
            System.arraycopy(bytes, from, latin, length, at - from);
            length += at - from;
            if (!accent) {
                return new String(latin, 0, length, StandardCharsets.ISO_8859_1);
            }
            latin[length++] = (byte) (bytes[at] << 6 | (bytes[at + 1] & 0x3F));
            from = at + 2;
        }
    }

    /** Without reads of words, which are slow this deep in a caller. */
    private static int endOfAscii(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] < 0) {
                return at;
            }
        }
        return bytes.length;
    }

    private static boolean isBetween(byte[] bytes, int at, int lowest, int highest) {
        return at < bytes.length && (bytes[at] & 0xFF) >= lowest && (bytes[at] & 0xFF) <= highest;
    }
}
