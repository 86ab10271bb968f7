package io.utlx.internal.format.xml.read;

import java.io.CharConversionException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes valid UTF-8 in memory. It goes by slices, since the JDK decodes one many times faster if it is all ASCII. */
final class Utf8Characters extends Reader {
    private static final int SLICE = 512;

    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes;

    Utf8Characters(byte[] utf8, int offset) {
        this.bytes = ByteBuffer.wrap(utf8).position(offset);
    }

    /** Throws where a slower reader must go on: at U+FFFE and U+FFFF, and if only half of a pair is asked for. */
    @Override
    public int read(char[] target, int from, int length) throws CharConversionException {
        CharBuffer text = CharBuffer.wrap(target, from, length);
        for (boolean full = false; !full && bytes.position() < bytes.capacity(); ) {
            int firstByte = bytes.position();
            int first = text.position();
            bytes.limit(firstByte + Math.min(SLICE, bytes.capacity() - firstByte));
            full = !decoder.decode(bytes, text, false).isUnderflow();
            boolean ascii = text.position() - first == bytes.position() - firstByte;
            for (int i = first; !ascii && i < text.position(); i++) {
                if (target[i] >= 0xFFFE) {
                    throw new CharConversionException();
                }
            }
        }
        int count = text.position() - from;
        if (count == 0 && bytes.position() < bytes.capacity()) {
            throw new CharConversionException();
        }
        return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
        // It holds nothing but the bytes.
    }
}
