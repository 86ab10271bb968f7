package io.utlx.internal.format.csv;

import java.util.regex.Pattern;

/** Tells numbers and dates by their looks, in any regional form. */
final class Figures {
    private static final int LONGEST = 48;
    private static final String MONTH =
            "(?:jan|feb|fév|m[aä]r|mrt|a[pv]r|ma[yi]|mei|ju[nli]|aug|aoû|sep|o[ck]t|nov|d[eé][cz])\\p{L}{0,6}\\.?";
    private static final String YEAR = "(?:\\d{4}|\\d\\d)";
    private static final Pattern DATE = Pattern.compile(
            "(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?"
                    + "|\\d\\d?([-/.]) ?\\d\\d?\\2 ?" + YEAR
                    + "|(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])"
                    + "|\\d\\d?[-/. ]{0,2}" + MONTH + "[-/ ]?" + YEAR
                    + "|" + MONTH + " \\d\\d?,? " + YEAR
                    + ")(?:(?:T|,? )\\d\\d?:\\d\\d.*)?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern YEAR_OR_MONTH =
            Pattern.compile("(?:\\d\\d?/|\\d\\d\\.)?(?:19|20)\\d\\d|(?:19|20)\\d\\d[-/]\\d\\d");
    private static final Pattern AMOUNT = Pattern.compile("[-+\u2212(]?\\h?(?:\\p{Sc}\\h?|[A-Z]{3}\\h)?[-+\u2212]?"
            + "\\.?\\d[\\d.,'\u2019\\h]*+-?(?:\\p{Sc}|%|(?<=\\h)[A-Z]{1,3})?\\)?");

    private Figures() {}

    /** Whether the text has digits and no letters. */
    static boolean isNumeric(String text) {
        boolean digits = false;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return false;
            }
            digits |= Character.isDigit(text.charAt(i));
        }
        return digits;
    }

    /** Whether the text is numeric, or a date or an amount with letters. */
    static boolean isFigure(String text) {
        return isNumeric(text) || isDate(text) || isAmount(text);
    }

    /** Spares most texts the patterns. */
    private static boolean mayMatch(String text) {
        boolean digits = false;
        for (int i = 0; i < text.length() && text.length() <= LONGEST && !digits; i++) {
            digits = Character.isDigit(text.charAt(i));
        }
        return digits;
    }

    static boolean isDate(String text) {
        return mayMatch(text) && DATE.matcher(text).matches();
    }

    /** Whether the text is a year, a month of a year or a date. */
    static boolean isPeriod(String text) {
        return isDate(text) || YEAR_OR_MONTH.matcher(text).matches();
    }

    static boolean isAmount(String text) {
        return mayMatch(text) && AMOUNT.matcher(text).matches();
    }
}
