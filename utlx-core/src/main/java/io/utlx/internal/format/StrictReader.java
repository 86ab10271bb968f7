package io.utlx.internal.format;

import io.utlx.error.InputException;
import io.utlx.internal.limit.RunClock;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;

/** Decodes a stream, counts its bytes, and reports the offset of the first that does not fit the encoding. */
final class StrictReader extends Reader {
    private static final int BUFFER = 8192;

    private final InputStream stream;
    private final CharsetDecoder decoder;
    private final Source source;
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private ByteBuffer bytes;
    private long offset;
    private boolean inHead = true;
    private boolean streamEnded;
    private boolean finished;

    /** Reads the head, less its BOM, and then the stream. The head is not changed. */
    StrictReader(byte[] head, InputStream stream, Encoding encoding, Source source) {
        this.stream = stream;
        this.decoder = encoding.charset().newDecoder();
        this.source = source;
        this.bytes = ByteBuffer.wrap(head).position(encoding.bomLength());
        this.offset = encoding.bomLength();
    }

    Charset charset() {
        return decoder.charset();
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        while (!chars.hasRemaining() && length > 0) {
            if (finished) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, from, count);
        return count;
    }

    private void decodeMore() throws IOException {
        chars.clear();
        int before = bytes.position();
        CoderResult result = decoder.decode(bytes, chars, streamEnded);
        offset += bytes.position() - before;
        source.meter().countBytes(bytes.position() - before);
        source.budget().tick(chars.position() >> 3);
        // Text before a bad byte is handed on first, so that faults are reported in the order of the document.
        if (chars.position() == 0) {
            if (result.isError()) {
                throw badByte();
            }
            if (streamEnded) {
                decoder.flush(chars);
                finished = true;
            } else {
                refill();
            }
        }
        chars.flip();
    }

    private void refill() throws IOException {
        bytes = inHead ? ByteBuffer.allocate(BUFFER).put(bytes) : bytes.compact();
        inHead = false;
        long waiting = RunClock.now();
        int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
        source.budget().waitedSince(waiting);
        streamEnded = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    private InputException badByte() {
        return source.error(String.format(
                Locale.ROOT,
                "the byte 0x%02X at offset %d is not valid %s; name the real encoding with the input option encoding,"
                        + " such as {encoding: \"windows-1252\"}",
                bytes.get(bytes.position()),
                offset,
                decoder.charset().name()));
    }

    @Override
    public void close() {
        // The stream is the host's.
    }
}
