package io.utlx.internal.format.csv;

import java.util.regex.Pattern;

/** Tells the cells that a spreadsheet would run from those that only start as they do. */
final class Formulas {
    private static final String TELEPHONE = "[\\d\\h().,/-]*+";
    private static final String OFFSET = "\\d\\d?:\\d\\d(?::\\d\\d)?";
    private static final String NUMBER =
            "\\h*+\\p{Sc}?\\h*+[.,]?\\d[\\d.,'\u2019\\h]*+(?:[eE][-+]?\\d++|-)?\\h*+[\\p{Sc}%]?";
    private static final Pattern HARMLESS = Pattern.compile("[-+](?:" + TELEPHONE + "|" + OFFSET + "|" + NUMBER + ")");
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*+";
    private static final Pattern ATTRIBUTE = Pattern.compile("@" + NAME + "(?::" + NAME + ")?");

    private Formulas() {}

    static boolean mayRun(String text) {
        return !text.isEmpty()
                && switch (text.charAt(0)) {
                    case '=', '@', '\t', '\r' -> true;
                    case '+', '-' -> !HARMLESS.matcher(text).matches();
                    default -> false;
                };
    }

    /** Whether the name of a column is {@code @} and an XML name, which calls nothing. */
    static boolean namesAttribute(String name) {
        return name.startsWith("@") && ATTRIBUTE.matcher(name).matches();
    }
}
