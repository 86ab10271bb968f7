package io.utlx.internal.editor;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a script writes names. */
final class Spelling {
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}_]*+(-[\\p{L}\\p{Nd}_]++)*+");

    private Spelling() {}

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** A member or attribute after a dot, or as a key: in quotes if it has to be. */
    static String member(String name) {
        return isName(name.startsWith("@") ? name.substring(1) : name) ? name : quoted(name);
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = "\"\\\n\r\t".indexOf(c);
            if (escape >= 0) {
                quoted.append('\\').append("\"\\nrt".charAt(escape));
            } else if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
