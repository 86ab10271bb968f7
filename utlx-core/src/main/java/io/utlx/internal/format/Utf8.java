package io.utlx.internal.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks UTF-8 before parsers see it, since they let overlong forms and surrogates through, or skip them unseen. */
final class Utf8 {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Utf8() {}

    static boolean isValid(byte[] bytes, int from) {
        int at = from;
        while ((at = skipAscii(bytes, at)) < bytes.length) {
            int lead = bytes[at] & 0xFF;
            int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
            if (lead < 0xC2 || lead > 0xF4 || at + length > bytes.length) {
                return false;
            }
            int second = bytes[at + 1] & 0xFF;
            int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
            if (second < lowest || second > highest) {
                return false;
            }
            for (int i = 2; i < length; i++) {
                if ((bytes[at + i] & 0xC0) != 0x80) {
                    return false;
                }
            }
            at += length;
        }
        return true;
    }

    private static int skipAscii(byte[] bytes, int from) {
        int at = from;
        while (at + 2 * Long.BYTES <= bytes.length
                && (((long) LONGS.get(bytes, at) | (long) LONGS.get(bytes, at + Long.BYTES)) & HIGH_BITS) == 0) {
            at += 2 * Long.BYTES;
        }
        while (at < bytes.length && bytes[at] >= 0) {
            at++;
        }
        return at;
    }
}
