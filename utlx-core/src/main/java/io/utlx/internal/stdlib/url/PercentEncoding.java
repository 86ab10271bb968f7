package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.UnaryOperator;

/** The escapes of URLs and forms. */
final class PercentEncoding implements Topic {
    private static final int ESCAPE_LENGTH = "%20".length();

    @Override
    public void declare(Catalog catalog) {
        catalog.define("urlEncode", """
                        Encodes text as an HTML form does. ASCII letters, digits and `.-_*` stay, a blank becomes `+`, \
                        and any other character becomes `%XX` for each of its UTF-8 bytes. Half of a surrogate pair \
                        has no such bytes, and is an error.""")
                .example("urlEncode('R&D café')", "'R%26D+caf%C3%A9'")
                .takes(SCALAR.as("text"))
                .computes(STRING, PercentEncoding::encodeForm);

        catalog.define("urlEncodeComponent", "As `urlEncode`, but with `%20` for a blank, as a path needs it.")
                .example("urlEncodeComponent('a b/c')", "'a%20b%2Fc'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> encodeForm(run, text).replace("+", "%20"));

        catalog.define("urlDecode", """
                        Reverses `urlEncode`: `+` is a blank, and `%XX` escapes are UTF-8 bytes. Bytes that are not \
                        valid UTF-8 are an error in the strict dialect, and elsewhere U+FFFD. A `%` that two \
                        hexadecimal digits do not follow is an error.""")
                .example("urlDecode('R%26D+caf%c3%a9')", "'R&D café'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> decode(text.replace('+', ' '), run));

        catalog.define("urlDecodeComponent", "As `urlDecode`, but a `+` stays what it is.")
                .example("urlDecodeComponent('1+1%3D2')", "'1+1=2'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> decode(text, run));
    }

    static String encodeForm(Run run, String text) {
        run.budget().tick(text.length() >> 2);
        run.budget()
                .reserveText(text.codePoints()
                        .mapToLong(PercentEncoding::encodedLength)
                        .sum());
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text, Run run) {
        return unescape(text, run, escapes -> {
            throw new Fault("The escapes " + Wording.quote(escapes) + " are not valid UTF-8");
        });
    }

    /** Decodes a part of a URL. A dialect that refuses U+FFFD gets escapes that are no UTF-8 as they are written. */
    static String decodePart(String text, Run run) {
        return unescape(text, run, UnaryOperator.identity());
    }

    /** As {@link #decodePart}, for a name or value in a query. */
    static String decodeField(String text, Run run) {
        return decodePart(text.replace('+', ' '), run);
    }

    // Not URLDecoder, which takes a sign for a digit and so reads "%-0" and "%+1".
    private static String unescape(String text, Run run, UnaryOperator<String> ifRefused) {
        int escape = text.indexOf('%');
        if (escape < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length());
        byte[] bytes = new byte[text.length() / ESCAPE_LENGTH];
        int at = 0;
        for (; escape >= 0; escape = text.indexOf('%', at)) {
            decoded.append(text, at, escape);
            int count = 0;
            for (at = escape; at < text.length() && text.charAt(at) == '%'; at += ESCAPE_LENGTH) {
                byte escaped = escapedByte(text, at);
                bytes[count++] = escaped;
            }
            boolean refused = run.follows(Rule.REFUSES_WHAT_AN_ENCODING_LACKS)
                    && Bytes.utf8Text(Arrays.copyOf(bytes, count)).isEmpty();
            decoded.append(
                    refused
                            ? ifRefused.apply(text.substring(escape, at))
                            : new String(bytes, 0, count, StandardCharsets.UTF_8));
        }
        return decoded.append(text, at, text.length()).toString();
    }

    private static byte escapedByte(String text, int at) {
        int end = at + ESCAPE_LENGTH;
        if (end > text.length()
                || !HexFormat.isHexDigit(text.charAt(at + 1))
                || !HexFormat.isHexDigit(text.charAt(at + 2))) {
            throw new Fault(
                    "Malformed escape " + Wording.quote(text.substring(at, Math.min(end, text.length())))
                            + ": two hexadecimal digits must follow a %",
                    "a percent sign itself is written %25");
        }
        return (byte) HexFormat.fromHexDigits(text, at + 1, end);
    }

    /** At most this many characters stand for the code point. */
    private static long encodedLength(int codePoint) {
        if (codePoint < 0x80) {
            return Character.isLetterOrDigit(codePoint) ? 1 : ESCAPE_LENGTH;
        }
        if (Character.getType(codePoint) == Character.SURROGATE) {
            throw new Fault(
                    "Cannot encode " + Wording.quote(Character.toString(codePoint)) + ", half of a surrogate pair");
        }
        return (codePoint < 0x800 ? 2L : Character.isBmpCodePoint(codePoint) ? 3L : 4L) * ESCAPE_LENGTH;
    }
}
