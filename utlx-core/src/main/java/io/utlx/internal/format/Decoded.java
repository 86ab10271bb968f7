package io.utlx.internal.format;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.internal.limit.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text of a source. A BOM decides the encoding, then the {@code encoding} option, the host's charset, an XML
 * declaration, the zero bytes of UTF-16 or UTF-32, and last UTF-8. Bytes that do not fit are an error, never U+FFFD.
 */
public final class Decoded {
    private final Source source;
    private final byte @Nullable [] utf8;
    private final int offset;
    private final @Nullable Reader reader;

    private Decoded(Source source, byte @Nullable [] utf8, int offset, @Nullable Reader reader) {
        this.source = source;
        this.utf8 = utf8;
        this.offset = offset;
        this.reader = reader;
    }

    /**
     * Decodes the source, less its BOM.
     *
     * @param option the {@code encoding} option
     * @param xml whether an XML declaration may name the encoding
     */
    public static Decoded of(Source source, @Nullable Charset option, boolean xml) throws IOException {
        Object content = source.content();
        if (content instanceof String text) {
            source.meter().countBytes(text.length());
            StringReader reader = new StringReader(text);
            reader.skip(text.startsWith("\uFEFF") ? 1 : 0);
            return new Decoded(source, null, 0, reader);
        }
        if (content instanceof Reader characters) {
            return new Decoded(source, null, 0, new MeteredReader(characters, source));
        }
        Charset chosen = option != null ? option : source.charset();
        if (content instanceof byte[] bytes) {
            Encoding encoding = Encoding.detect(bytes, chosen, xml, source);
            if (encoding.charset().equals(StandardCharsets.UTF_8) && Utf8.isValid(bytes, encoding.bomLength())) {
                source.meter().countBytes(bytes.length);
                return new Decoded(source, bytes, encoding.bomLength(), null);
            }
            return strictly(source, encoding, bytes, InputStream.nullInputStream());
        }
        InputStream stream = (InputStream) content;
        byte[] head = stream.readNBytes(Encoding.HEAD_LENGTH);
        return strictly(source, Encoding.detect(head, chosen, xml, source), head, stream);
    }

    /** The text of a module or schema: UTF-8, unless a BOM or an XML declaration says otherwise. */
    public static String ofFile(byte[] bytes) throws IOException {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            try {
                return of(Source.of(bytes, new Budget(Limits.defaults())), null, true)
                        .text();
            } catch (InputException e) {
                throw notUtf8;
            }
        }
    }

    private static Decoded strictly(Source source, Encoding encoding, byte[] head, InputStream rest) {
        return new Decoded(source, null, 0, new StrictReader(head, rest, encoding, source));
    }

    /** The bytes, if they are in memory and valid UTF-8, which parsers read fastest; else null. */
    public byte @Nullable [] utf8() {
        return utf8;
    }

    /** The encoding in which the bytes are read; null if the host gave characters. */
    public @Nullable Charset charset() {
        if (reader instanceof StrictReader strict) {
            return strict.charset();
        }
        return utf8 == null ? null : StandardCharsets.UTF_8;
    }

    /** Where the text starts in {@link #utf8()}. */
    public int offset() {
        return offset;
    }

    /** The text in any case. Ask once. */
    public Reader reader() {
        if (reader != null) {
            return reader;
        }
        byte[] bytes = Objects.requireNonNull(utf8);
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, offset, bytes.length - offset), StandardCharsets.UTF_8);
    }

    /** The whole text. Ask once, and not beside {@link #reader()}. */
    public String text() throws IOException {
        if (utf8 != null && (utf8.length < TextPieces.DECODED_WHOLE || isAscii(utf8, offset))) {
            return new String(utf8, offset, utf8.length - offset, StandardCharsets.UTF_8);
        }
        if (source.content() instanceof String text) {
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        }
        return TextPieces.readAll(reader(), source.budget().limits());
    }

    private static boolean isAscii(byte[] bytes, int from) {
        int bits = 0;
        for (int i = from; i < bytes.length; i++) {
            bits |= bytes[i];
        }
        return bits >= 0;
    }
}
