package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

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
                        valid UTF-8 give U+FFFD. A `%` that two hexadecimal digits do not follow is an error.""")
                .example("urlDecode('R%26D+caf%c3%a9')", "'R&D café'")
                .takes(SCALAR.as("text"))
                .returns(STRING, PercentEncoding::decodeForm);

        catalog.define("urlDecodeComponent", "As `urlDecode`, but a `+` stays what it is.")
                .example("urlDecodeComponent('1+1%3D2')", "'1+1=2'")
                .takes(SCALAR.as("text"))
                .returns(STRING, PercentEncoding::decodeComponent);
    }

    static String encodeForm(Run run, String text) {
        run.budget().tick(text.length() >> 2);
        run.budget()
                .reserveText(text.codePoints()
                        .mapToLong(PercentEncoding::encodedLength)
                        .sum());
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    static String decodeForm(String text) {
        return decodeComponent(text.replace('+', ' '));
    }

    // Not URLDecoder, which takes a sign for a digit and so reads "%-0" and "%+1".
    static String decodeComponent(String text) {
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
            decoded.append(new String(bytes, 0, count, StandardCharsets.UTF_8));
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
