package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.Repertoire;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the tokens of JSON text into a buffer, and hands that to a stream when it is full. Jackson's generator also
 * checks the structure as it goes, which values cannot get wrong, and takes twice as long.
 */
final class JsonBytes {
    private static final int BUFFER = 8000;
    /** The most characters that are written at once. An empty buffer has room for them, all escaped. */
    private static final int PIECE = 1024;

    private static final int LONGEST_ESCAPE = 6;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String SHORT_ESCAPED = "\"\\\n\r\t\b\f";
    private static final String SHORT_ESCAPES = "\"\\nrtbf";

    /** The characters that stand for themselves, as one byte. Its length spares Latin-1 strings the bounds check. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (char c = ' '; c <= 0x7F; c++) {
            PLAIN[c] = c != '"' && c != '\\';
        }
    }

    private final OutputStream out;
    /** For any encoding but UTF-8: what it can hold, and the way to the stream through it. */
    private final @Nullable Repertoire repertoire;

    private final @Nullable Writer transcoder;
    /** Jackson's pool. A buffer is out of it while in use, and after a failure it is left to the collector. */
    private final BufferRecycler recycler = JsonRecyclerPools.defaultPool().acquireAndLinkPooled();

    private final byte[] buffer = recycler.allocByteBuffer(BufferRecycler.BYTE_WRITE_ENCODING_BUFFER, BUFFER);
    private int size;

    JsonBytes(OutputStream out, Charset encoding) {
        boolean utf8 = encoding.equals(StandardCharsets.UTF_8);
        this.out = out;
        this.repertoire = utf8 ? null : new Repertoire(encoding);
        this.transcoder = utf8 ? null : new OutputStreamWriter(new Unclosed(out), encoding.newEncoder());
    }

    void symbol(char symbol) throws IOException {
        makeRoom(1);
        buffer[size++] = (byte) symbol;
    }

    /** A line end and so many blanks. */
    void lineStart(long indent) throws IOException {
        symbol('\n');
        for (long left = indent; left > 0; left -= PIECE) {
            int count = (int) Math.min(left, PIECE);
            makeRoom(count);
            Arrays.fill(buffer, size, size + count, (byte) ' ');
            size += count;
        }
    }

    /** Text that is all ASCII and needs no escapes. */
    @SuppressWarnings("deprecation") // The one method that only copies, which is right for ASCII.
    void word(String word) throws IOException {
        if (word.length() > PIECE) {
            characters(word, 0);
            return;
        }
        makeRoom(word.length());
        word.getBytes(0, word.length(), buffer, size);
        size += word.length();
    }

    void number(NumberValue number) throws IOException {
        makeRoom(NumberText.SCALED_LENGTH);
        int end = number.writeShort(buffer, size);
        if (end < 0) {
            word(number.text());
        } else {
            size = end;
        }
    }

    /** A key and its colon. */
    void key(Shape shape, int position) throws IOException {
        byte[] prepared = shape.jsonKey(position);
        if (prepared == null || repertoire != null || prepared.length > PIECE) {
            string(shape.key(position));
            symbol(':');
            return;
        }
        makeRoom(prepared.length);
        System.arraycopy(prepared, 0, buffer, size, prepared.length);
        size += prepared.length;
    }

    void string(StringValue string) throws IOException {
        byte[] spelling = StringInternals.jsonSpelling(string);
        if (spelling == null || repertoire != null || spelling.length + 2 > buffer.length) {
            string(string.text());
            return;
        }
        makeRoom(spelling.length + 2);
        buffer[size++] = '"';
        System.arraycopy(spelling, 0, buffer, size, spelling.length);
        size += spelling.length;
        buffer[size++] = '"';
    }

    void string(String text) throws IOException {
        int plain = 0;
        if (text.length() + 2 <= buffer.length - size) {
            buffer[size++] = '"';
            plain = copyPlain(text, 0, text.length());
            if (plain == text.length()) {
                buffer[size++] = '"';
                return;
            }
        } else {
            symbol('"');
        }
        characters(text, plain);
        symbol('"');
    }

    private void characters(String text, int from) throws IOException {
        int next = from;
        while (next < text.length()) {
            int end = Math.min(text.length(), next + PIECE);
            // A pair of surrogates may reach over the end.
            makeRoom((end - next + 1) * LONGEST_ESCAPE);
            next = encode(text, next, end);
        }
    }

    /** Encodes characters into room that is there, and gives the position after the last. */
    private int encode(String text, int from, int to) {
        byte[] bytes = buffer;
        int at = size;
        int next = from;
        while (next < to) {
            char c = text.charAt(next++);
            if (c < PLAIN.length && PLAIN[c]) {
                bytes[at++] = (byte) c;
            } else if (c <= 0x7F) {
                at = escape(c, at);
            } else if (repertoire == null && !Character.isSurrogate(c)) {
                at = utf8(c, at);
            } else {
                int code = text.codePointAt(next - 1);
                boolean pair = code != c;
                if ((pair || !Character.isSurrogate(c)) && (repertoire == null || repertoire.fits(code))) {
                    at = utf8(code, at);
                } else {
                    at = pair ? escape(text.charAt(next), escape(c, at)) : escape(c, at);
                }
                next += pair ? 1 : 0;
            }
        }
        size = at;
        return next;
    }

    /** Copies ASCII that needs no escape into room that is there, and gives the position where it stopped. */
    private int copyPlain(String text, int from, int to) {
        byte[] bytes = buffer;
        int shift = size - from;
        int next = from;
        for (; next < to; next++) {
            char c = text.charAt(next);
            if (c >= PLAIN.length || !PLAIN[c]) {
                break;
            }
            bytes[shift + next] = (byte) c;
        }
        size = shift + next;
        return next;
    }

    private int escape(char unit, int from) {
        int at = from;
        int known = SHORT_ESCAPED.indexOf(unit);
        buffer[at++] = '\\';
        buffer[at++] = (byte) (known >= 0 ? SHORT_ESCAPES.charAt(known) : 'u');
        for (int shift = 12; known < 0 && shift >= 0; shift -= 4) {
            buffer[at++] = (byte) HEX.toLowHexDigit(unit >> shift);
        }
        return at;
    }

    private int utf8(int beyondAscii, int from) {
        byte[] bytes = buffer;
        int at = from;
        if (beyondAscii < 0x800) {
            bytes[at++] = (byte) (0xC0 | beyondAscii >> 6);
        } else {
            if (beyondAscii < 0x10000) {
                bytes[at++] = (byte) (0xE0 | beyondAscii >> 12);
            } else {
                bytes[at++] = (byte) (0xF0 | beyondAscii >> 18);
                bytes[at++] = (byte) (0x80 | (beyondAscii >> 12 & 0x3F));
            }
            bytes[at++] = (byte) (0x80 | (beyondAscii >> 6 & 0x3F));
        }
        bytes[at++] = (byte) (0x80 | (beyondAscii & 0x3F));
        return at;
    }

    private void makeRoom(int needed) throws IOException {
        if (size + needed > buffer.length) {
            drain();
        }
    }

    /** The buffer always ends with a whole character, so it can be transcoded on its own. */
    private void drain() throws IOException {
        if (transcoder == null) {
            out.write(buffer, 0, size);
        } else {
            transcoder.write(new String(buffer, 0, size, StandardCharsets.UTF_8));
        }
        size = 0;
    }

    /** Writes what is left. After a failure this is not called, so that the output does not look complete. */
    void finish() throws IOException {
        drain();
        recycler.releaseByteBuffer(BufferRecycler.BYTE_WRITE_ENCODING_BUFFER, buffer);
        recycler.releaseToPool();
        if (transcoder != null) {
            // Only closing makes an encoding with shift states return to its first one.
            transcoder.close();
        }
        out.flush();
    }

    private static final class Unclosed extends FilterOutputStream {
        Unclosed(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void close() {
            // The stream is the host's.
        }
    }
}
