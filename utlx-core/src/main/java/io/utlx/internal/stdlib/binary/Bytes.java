package io.utlx.internal.stdlib.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;

/** Conversions between text and bytes. Their faults never quote the data, which may be a key. */
public final class Bytes {
    private static final char REPLACEMENT = '\uFFFD';

    private Bytes() {}

    /** The UTF-8 bytes of the text. Half a surrogate pair has none, and is a {@link Fault}. */
    public static byte[] utf8(String text, Budget budget) {
        budget.reserve(utf8Length(text));
        budget.tick(text.length() >> 4);
        return text.getBytes(UTF_8);
    }

    /** The length of {@link #utf8}. */
    public static long utf8Length(String text) {
        long length = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                throw new Fault("The text has half a surrogate pair at position " + i + ", which UTF-8 cannot hold");
            }
            length += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            i += Character.charCount(c);
        }
        return length;
    }

    /** The text that the bytes are in UTF-8; empty if they are not valid UTF-8. */
    public static Optional<String> utf8Text(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Decodes the bytes. Those that are not valid in the charset are U+FFFD, or a fault if the dialect says so. */
    public static String text(byte[] bytes, Charset charset, Run run) {
        run.budget().reserve(bytes.length);
        String text = new String(bytes, charset);
        if (run.follows(Rule.REFUSES_WHAT_AN_ENCODING_LACKS) && text.indexOf(REPLACEMENT) >= 0) {
            // The bytes may spell U+FFFD itself.
            run.budget().reserveText(bytes.length);
            ByteBuffer input = ByteBuffer.wrap(bytes);
            try {
                charset.newDecoder().decode(input);
            } catch (CharacterCodingException e) {
                throw new Fault(
                        "The bytes are not valid " + charset.name() + ", from position " + input.position(),
                        "name the encoding that they are in, as in binaryToString(data, \"ISO-8859-1\")");
            }
        }
        return text;
    }

    /** Encodes the text. What the charset lacks is a question mark, or a fault if the dialect says so. */
    static byte[] encoded(String text, Charset charset, Run run) {
        if (run.follows(Rule.REFUSES_WHAT_AN_ENCODING_LACKS)) {
            Repertoire repertoire = new Repertoire(charset);
            run.budget().tick(text.length() >> 2);
            text.codePoints().filter(c -> !repertoire.fits(c)).findFirst().ifPresent(c -> {
                throw new Fault(
                        String.format(
                                Locale.ROOT, "The text has the character U+%04X, which %s lacks", c, charset.name()),
                        repertoire.isUnicode()
                                ? "it is half of a surrogate pair, as charAt() can give"
                                : "choose another encoding, or replace the character first; removeAccents() may help");
            });
        }
        return text.getBytes(charset);
    }

    /** Padded standard Base64 on one line. */
    public static String base64(byte[] bytes, Budget budget) {
        budget.reserve(bytes.length * 4L / 3);
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** Decodes either Base64 alphabet, skipping white space; empty if the text is not Base64. */
    public static Optional<byte[]> fromAnyBase64(String text) {
        byte[] standard = new byte[text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isWhitespace(c)) {
                // Whatever is not ASCII becomes DEL, which the decoder refuses.
                standard[length++] = (byte) (c == '-' ? '+' : c == '_' ? '/' : Math.min(c, 0x7F));
            }
        }
        return decode(Base64.getDecoder(), new String(standard, 0, length, ISO_8859_1));
    }

    /** What the decoder makes of the text; empty if it refuses it. */
    public static Optional<byte[]> decode(Base64.Decoder decoder, String text) {
        try {
            return Optional.of(decoder.decode(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static boolean startsWith(byte[] bytes, int from, int first, int second) {
        return bytes.length - from >= 2 && bytes[from] == (byte) first && bytes[from + 1] == (byte) second;
    }
}
