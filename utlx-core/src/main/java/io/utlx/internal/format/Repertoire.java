package io.utlx.internal.format;

import io.utlx.internal.base.Wording;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The characters that an encoding has, for formats that have no escape for the others. It belongs to one thread. */
public final class Repertoire {
    private final CharsetEncoder encoder;
    /** Every character below this one is known to fit. */
    private final char firstDoubtful;

    public Repertoire(Charset charset) {
        encoder = charset.newEncoder();
        if (isUnicode(charset)) {
            firstDoubtful = Character.MIN_SURROGATE;
        } else {
            firstDoubtful = charset.contains(StandardCharsets.US_ASCII) ? '\u0080' : '\0';
        }
    }

    public static boolean isUnicode(Charset charset) {
        return charset.name().contains("UTF-");
    }

    /** Fails, naming the path, if the text has a character that the encoding lacks. */
    public void check(String text, OutputPath path, String format) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= firstDoubtful) {
                int character = text.codePointAt(i);
                if (!fits(character)) {
                    throw path.error(format, reason(character));
                }
                i += Character.charCount(character) - 1;
            }
        }
    }

    private boolean fits(int character) {
        return Character.isBmpCodePoint(character)
                ? encoder.canEncode((char) character)
                : encoder.canEncode(Character.toString(character));
    }

    private String reason(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        if (Character.getType(character) == Character.SURROGATE) {
            return "it holds half of a surrogate pair (" + code + "), which no encoding has";
        }
        return encoder.charset().name() + " has no " + Wording.quote(Character.toString(character)) + " (" + code
                + "); choose another encoding with the output option encoding";
    }
}
