package io.utlx.internal.format.raw;

import io.utlx.internal.base.Fault;
import java.nio.charset.Charset;
import java.util.Locale;

/** Encodes text without replacing anything. */
final class ExactBytes {
    private ExactBytes() {}

    /** Bytes that decode to the text again; else a {@link Fault} that names the first character that would change. */
    static byte[] of(String text, Charset charset) {
        byte[] bytes = text.getBytes(charset);
        // Asking the encoder is not enough: Shift_JIS, for one, writes a yen sign as a backslash.
        String back = new String(bytes, charset);
        if (back.equals(text) || (text.startsWith("\uFEFF") && back.equals(text.substring(1)))) {
            return bytes;
        }
        int at = 0;
        while (at < Math.min(text.length() - 1, back.length()) && text.charAt(at) == back.charAt(at)) {
            at++;
        }
        int character = text.codePointAt(at);
        long line = text.chars().limit(at).filter(c -> c == '\n').count() + 1;
        throw new Fault(String.format(
                Locale.ROOT,
                "the character U+%04X in line %d %s",
                character,
                line,
                Character.getType(character) == Character.SURROGATE
                        ? "is half of a surrogate pair, which no encoding has"
                        : "does not fit " + charset + "; choose another with the option encoding"));
    }
}
