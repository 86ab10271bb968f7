package io.utlx.internal.format.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The grammar of JSON and UTF-8 for {@link QuickReader}. A method that is named after a piece of syntax checks that it
 * stands at a position, and gives the position after it. Past the end stand zeros, which no rule accepts.
 */
final class QuickSyntax {
    /** The most levels that {@link #value} can follow: one for each bit of a {@code long}. */
    static final int DEEPEST = Long.SIZE;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    /** Times a byte, this is a word of eight of them. */
    private static final long EACH = 0x0101010101010101L;

    private static final int END_OF_KEY = '"' | ':' << 8;
    private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
    private static final long NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
    private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

    /** The document is malformed or unusual, and so for Jackson to read. */
    static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1L;

        GivenUp() {
            super(null, null, false, false);
        }
    }

    private QuickSyntax() {}

    static void require(boolean usual) {
        if (!usual) {
            throw new GivenUp();
        }
    }

    /** A position is never negative, but HotSpot makes one comparison of these two and its own check. */
    static int byteAt(byte[] bytes, int at) {
        return at >= 0 && at < bytes.length ? bytes[at] : 0;
    }

    /** Eight bytes, the first in the lowest bits. */
    static long word(byte[] bytes, int at) {
        int last = bytes.length - Long.BYTES;
        if (at >= 0 && at < last + 1) {
            return (long) WORDS.get(bytes, at);
        }
        return at < bytes.length ? (long) WORDS.get(bytes, last) >>> ((at - last) * Byte.SIZE) : 0;
    }

    /** The document, with blanks after it if it is too short for {@link #word}. */
    static byte[] atLeastOneWord(byte[] bytes) {
        if (bytes.length >= Long.BYTES) {
            return bytes;
        }
        byte[] padded = Arrays.copyOf(bytes, Long.BYTES);
        Arrays.fill(padded, bytes.length, Long.BYTES, (byte) ' ');
        return padded;
    }

    /** Any BOM at the start. */
    static int byteOrderMark(byte[] bytes) {
        return byteAt(bytes, 0) < 0 && codePoint(bytes, 0) == 0xFEFF ? 3 : 0;
    }

    /** Any white space. */
    static int blanks(byte[] bytes, int from) {
        int at = from;
        for (int c; (c = byteAt(bytes, at)) <= ' ' && (c == '\n' || c == ' ' || c == '\r' || c == '\t'); ) {
            at += 1 + (Long.numberOfTrailingZeros(word(bytes, at + 1) ^ (EACH * ' ')) >> 3);
        }
        return at;
    }

    /** A colon with the white space around it. */
    static int colon(byte[] bytes, int from) {
        int at = from;
        if (byteAt(bytes, at) != ':') {
            at = byteAt(bytes, at) == ' ' && byteAt(bytes, at + 1) == ':' ? at + 1 : blanks(bytes, at);
            require(byteAt(bytes, at) == ':');
        }
        at += byteAt(bytes, at + 1) == ' ' ? 2 : 1;
        return byteAt(bytes, at) > ' ' ? at : blanks(bytes, at);
    }

    /** The ASCII characters of a string that stand for themselves. */
    static int plainAscii(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = word(bytes, at);
            // Flipping one bit puts the quote next to the control characters. The first byte that is one of these, a
            // backslash or no ASCII then has its high bit set after one of the subtractions, and none before it has.
            long stops = (((word ^ (EACH * 2)) - EACH * 0x21) | ((word ^ (EACH * '\\')) - EACH)) & (EACH << 7);
            if (stops != 0) {
                return at + (Long.numberOfTrailingZeros(stops) >> 3);
            }
        }
    }

    /** The rest of a string, with its closing quote. */
    private static int restOfString(byte[] bytes, int from) {
        int at = from;
        for (int c = byteAt(bytes, at); c != '"'; c = byteAt(bytes, at)) {
            if (c < 0) {
                at += lengthInUtf8(codePoint(bytes, at));
            } else if (c < ' ' || c == '\\') {
                escaped(bytes, at);
                at += bytes[at + 1] == 'u' ? 6 : 2;
            } else {
                at = plainAscii(bytes, at);
            }
        }
        return at + 1;
    }

    /** The rest of a string up to its closing quote; or -1 if it has an escape that we would write otherwise. */
    static int spelledAsWeWould(byte[] bytes, int from) {
        int at = from;
        for (int c = byteAt(bytes, at); c != '"'; c = byteAt(bytes, at)) {
            if (c < 0) {
                at += lengthInUtf8(codePoint(bytes, at));
            } else if (c < ' ' || c == '\\') {
                if (escaped(bytes, at) == '/' || bytes[at + 1] == 'u') {
                    return -1;
                }
                at += 2;
            } else {
                at = plainAscii(bytes, at);
            }
        }
        return at;
    }

    /** The UTF-16 unit that the escape there stands for. */
    static int escaped(byte[] bytes, int at) {
        require(byteAt(bytes, at) == '\\');
        int kind = byteAt(bytes, at + 1);
        return switch (kind) {
            case '"', '\\', '/' -> kind;
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'u' -> hexPair(bytes, at + 2) << Byte.SIZE | hexPair(bytes, at + 4);
            default -> throw new GivenUp();
        };
    }

    private static int hexPair(byte[] bytes, int at) {
        int high = byteAt(bytes, at) & 0xFF;
        int low = byteAt(bytes, at + 1) & 0xFF;
        require(HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low));
        return HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low);
    }

    /** The character beyond ASCII that starts there, in its shortest form and no surrogate. */
    static int codePoint(byte[] bytes, int at) {
        int lead = byteAt(bytes, at) & 0xFF;
        if (lead < 0xE0) {
            require(lead >= 0xC2);
            return (lead & 0x1F) << 6 | following(bytes, at + 1);
        }
        int code = (lead & 0x0F) << 12 | following(bytes, at + 1) << 6 | following(bytes, at + 2);
        if (lead < 0xF0) {
            require(code >= 0x800 && !Character.isSurrogate((char) code));
            return code;
        }
        code = code << 6 | following(bytes, at + 3);
        require(Character.isSupplementaryCodePoint(code));
        return code;
    }

    private static int following(byte[] bytes, int at) {
        int unit = byteAt(bytes, at);
        require(unit < (byte) 0xC0);
        return unit & 0x3F;
    }

    static int lengthInUtf8(int beyondAscii) {
        return beyondAscii < 0x800 ? 2 : beyondAscii < 0x10000 ? 3 : 4;
    }

    static int number(byte[] bytes, int from) {
        int at = byteAt(bytes, from) == '-' ? from + 1 : from;
        at = byteAt(bytes, at) == '0' ? at + 1 : digits(bytes, at);
        if (byteAt(bytes, at) == '.') {
            at = digits(bytes, at + 1);
        }
        if ((byteAt(bytes, at) | 0x20) == 'e') {
            int sign = byteAt(bytes, at + 1);
            at = digits(bytes, sign == '+' || sign == '-' ? at + 2 : at + 1);
        }
        return at;
    }

    private static int digits(byte[] bytes, int from) {
        int at = from;
        while (isDigit(byteAt(bytes, at))) {
            at++;
        }
        require(at > from);
        return at;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** One of {@code true}, {@code false} and {@code null}. */
    static int literal(byte[] bytes, int at) {
        long word = word(bytes, at);
        if ((int) word == NULL || (int) word == TRUE) {
            return at + 4;
        }
        require((word & 0xFF_FFFF_FFFFL) == FALSE);
        return at + 5;
    }

    /** A whole value, with at most so many levels of objects and arrays. */
    static int value(byte[] bytes, int from, int levels) {
        int at = from;
        int open = 0;
        // A bit for each open container, the innermost lowest: set for an object.
        long objects = 0;
        while (true) {
            if ((objects & 1) != 0) {
                require(byteAt(bytes, at) == '"');
                at = plainAscii(bytes, at + 1);
                int following = (int) word(bytes, at);
                if ((following & 0xFF_FFFF) == (END_OF_KEY | ' ' << 16) && following >> 24 > ' ') {
                    at += 3;
                } else if ((following & 0xFFFF) == END_OF_KEY && (byte) (following >> 16) > ' ') {
                    at += 2;
                } else {
                    at = colon(bytes, (byte) following == '"' ? at + 1 : restOfString(bytes, at));
                }
            }
            int c = byteAt(bytes, at);
            if (c == '"') {
                at = plainAscii(bytes, at + 1);
                at = byteAt(bytes, at) == '"' ? at + 1 : restOfString(bytes, at);
            } else if (c == '{' || c == '[') {
                require(open < levels);
                at = blanks(bytes, at + 1);
                // In ASCII, either closing bracket is two after its opening one.
                if (byteAt(bytes, at) != c + 2) {
                    open++;
                    objects = objects << 1 | (c == '{' ? 1 : 0);
                    continue;
                }
                at++;
            } else {
                at = c > '9' ? literal(bytes, at) : number(bytes, at);
            }
            for (; open > 0 && byteAt(bytes, at) != ','; at++) {
                at = blanks(bytes, at);
                c = byteAt(bytes, at);
                if (c == ',') {
                    break;
                }
                require(c == ((objects & 1) != 0 ? '}' : ']'));
                open--;
                objects >>>= 1;
            }
            if (open == 0) {
                return at;
            }
            at = blanks(bytes, at + 1);
        }
    }
}
