package io.utlx.internal.format;

import io.utlx.internal.base.Wording;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters that an encoding has. It belongs to one thread. */
public final class Repertoire {
    private final Charset charset;
    /** Every character below this one is known to fit. */
    private final char firstDoubtful;

    private final BitSet confirmed = new BitSet(0);

    public Repertoire(Charset charset) {
        this.charset = charset;
        if (isUnicode(charset)) {
            firstDoubtful = Character.MIN_SURROGATE;
        } else {
            firstDoubtful = charset.contains(StandardCharsets.US_ASCII) ? '\u0080' : '\0';
        }
    }

    public static boolean isUnicode(Charset charset) {
        return charset.name().contains("UTF-");
    }

    public boolean isUnicode() {
        return firstDoubtful == Character.MIN_SURROGATE;
    }

    public String name() {
        return charset.name();
    }

    /** Fails, naming the path, if the text has a character that the encoding lacks. */
    public void check(String text, OutputPath path, String format) {
        String misfit = misfit(text);
        if (misfit != null) {
            throw path.error(format, misfit);
        }
    }

    public boolean fitsAll(String text) {
        return misfit(text) == null;
    }

    /** Why the text cannot be encoded, or null if it can. */
    public @Nullable String misfit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= firstDoubtful) {
                int character = text.codePointAt(i);
                if (!fits(character)) {
                    return reason(character);
                }
                i += Character.charCount(character) - 1;
            }
        }
        return null;
    }

    /** Whether the character reads back. Encoders accept more: that of Shift_JIS writes a yen sign as a backslash. */
    public boolean fits(int character) {
        if (isUnicode()) {
            return Character.getType(character) != Character.SURROGATE;
        }
        if (!confirmed.get(character)) {
            String text = Character.toString(character);
            confirmed.set(character, new String(text.getBytes(charset), charset).equals(text));
        }
        return confirmed.get(character);
    }

    private String reason(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        if (Character.getType(character) == Character.SURROGATE) {
            return "it holds half of a surrogate pair (" + code + "), which no encoding has";
        }
        return charset.name() + " has no " + Wording.quote(Character.toString(character)) + " (" + code
                + "); choose another encoding with the option encoding";
    }
}
