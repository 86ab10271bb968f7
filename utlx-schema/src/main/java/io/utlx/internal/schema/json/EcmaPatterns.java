package io.utlx.internal.schema.json;

import java.util.regex.Pattern;

/** JSON Schema's patterns are JavaScript's. */
final class EcmaPatterns {
    private static final Pattern QUANTIFIER = Pattern.compile("\\{\\d+(,\\d*)?}");

    private EcmaPatterns() {}

    /** The same for Java, where {@code $} also matches before a last line end, and more characters are special. */
    static String forJava(String pattern) {
        StringBuilder out = new StringBuilder();
        boolean inClass = false;
        int i = 0;
        while (i < pattern.length()) {
            char c = pattern.charAt(i++);
            if (c == '\\' && i < pattern.length()) {
                boolean named = pattern.regionMatches(true, i, "p{", 0, 2) && pattern.indexOf('}', i) > 0;
                int end = named ? pattern.indexOf('}', i) + 1 : i + 1;
                out.append(c).append(pattern.substring(i, end).replaceFirst("\\{(?=\\p{Lu}\\p{Ll}{2,}})", "{Is"));
                i = end;
            } else if (inClass) {
                out.append(c == '[' || c == '&' ? "\\" : "").append(c);
                inClass = c != ']';
            } else if (c == '[' && pattern.startsWith("^]", i)) {
                out.append("[\\s\\S]");
                i += 2;
            } else if (c == '{'
                    && !QUANTIFIER
                            .matcher(pattern)
                            .region(i - 1, pattern.length())
                            .lookingAt()) {
                out.append("\\{");
            } else {
                out.append(c == '$' ? "\\z" : String.valueOf(c));
                inClass = c == '[';
            }
        }
        return out.toString();
    }
}
