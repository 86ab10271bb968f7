package io.utlx.internal.base.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The ways in which regions write numbers: a decimal mark, and a mark between groups of three digits. */
public enum RegionalFormat {
    /** {@code 1,234.50} */
    US('.', ","),
    /** {@code 1.234,50} */
    EUROPEAN(',', "."),
    /** {@code 1 234,50}, written with a narrow no-break space and read with any of three spaces. */
    FRENCH(',', "\u202F\u00A0 "),
    /** {@code 1'234.50} */
    SWISS('.', "'");

    private static final int GROUP_SIZE = 3;

    private final char decimalMark;
    /** The first is the one that is written. */
    private final String groupMarks;

    RegionalFormat(char decimalMark, String groupMarks) {
        this.decimalMark = decimalMark;
        this.groupMarks = groupMarks;
    }

    /**
     * Writes the number with exactly that many decimals, none for 0 or less; the caller bounds them. A number that is
     * the shortest form of a double rounds as DecimalFormat rounds that double, so 2.675 gives 2.67. Any other keeps
     * all its digits and rounds as in {@link #renderExact}.
     */
    public String render(BigDecimal number, int decimals, boolean grouping) {
        return renderExact(withBinaryTie(number, Math.max(0, decimals)), decimals, grouping);
    }

    /** As {@link #render(BigDecimal, int, boolean)}, with a tie always going to the even digit. */
    public String renderExact(BigDecimal number, int decimals, boolean grouping) {
        return render(number, decimals, grouping, RoundingMode.HALF_EVEN);
    }

    /** Writes the number, rounded in this way as it is written. What rounds to zero has no sign. */
    public String render(BigDecimal number, int decimals, boolean grouping, RoundingMode rounding) {
        int places = Math.max(0, decimals);
        BigDecimal rounded = number.scale() > places ? number.setScale(places, rounding) : number;
        String plain = (rounded.signum() == 0 ? BigDecimal.ZERO : rounded.abs()).toPlainString();
        int point = plain.indexOf('.');
        int wholeDigits = point < 0 ? plain.length() : point;
        StringBuilder text = new StringBuilder(rounded.signum() < 0 ? "-" : "");
        for (int i = 0; i < wholeDigits; i++) {
            if (grouping && i > 0 && (wholeDigits - i) % GROUP_SIZE == 0) {
                text.append(groupMarks.charAt(0));
            }
            text.append(plain.charAt(i));
        }
        if (places > 0) {
            String fraction = point < 0 ? "" : plain.substring(point + 1);
            text.append(decimalMark).append(fraction).append("0".repeat(places - fraction.length()));
        }
        return text.toString();
    }

    /** The exact value of the double where that decides a tie; else the number itself. */
    private static BigDecimal withBinaryTie(BigDecimal number, int places) {
        if (number.scale() <= places || number.stripTrailingZeros().scale() - 1 != places) {
            return number;
        }
        double nearest = number.doubleValue();
        String shortest = NumberText.of(number);
        boolean isTie = number.stripTrailingZeros().unscaledValue().toString().endsWith("5");
        return isTie && Double.isFinite(nearest) && NumberText.of(nearest).equals(shortest)
                ? new BigDecimal(nearest)
                : number;
    }

    /**
     * The JSON spelling, with its decimals kept, of a text that is strictly a number in this format; else null. It has
     * no plus sign, leading zero or exponent, and either no group marks or one before every three digits.
     */
    public @Nullable String recognize(String text) {
        int mark = text.indexOf(decimalMark);
        if (!isWellGrouped(text, text.startsWith("-") ? 1 : 0, mark < 0 ? text.length() : mark)) {
            return null;
        }
        String plain = toPlain(text);
        return NumberText.isCanonical(plain) ? plain : null;
    }

    /**
     * The text without its group marks, and with a point for each decimal mark; null if it has a comma or point that
     * cannot be a group mark, as in a US {@code 12,50}. Blanks and apostrophes may stand anywhere.
     */
    public @Nullable String ungrouped(String text) {
        return (this == US || this == EUROPEAN) && hasStrayMark(text) ? null : toPlain(text);
    }

    /** Only the last group must have three digits, since India writes {@code 1,23,456}. */
    private boolean hasStrayMark(String text) {
        char mark = groupMarks.charAt(0);
        int last = text.lastIndexOf(mark);
        if (last < 0) {
            return false;
        }
        int start = NumberText.skipSign(text, 0);
        int first = text.indexOf(mark);
        boolean followsNoAmount = first == start || (first == start + 1 && text.charAt(start) == '0');
        return followsNoAmount
                || NumberText.skipDigits(text, last + 1) != last + 1 + GROUP_SIZE
                || !text.substring(start, last).chars().allMatch(c -> c == mark || (c >= '0' && c <= '9'));
    }

    private String toPlain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isGroupMark(c)) {
                plain.append(c == decimalMark ? '.' : c);
            }
        }
        return plain.toString();
    }

    private boolean isWellGrouped(String text, int start, int end) {
        boolean grouped = end - start > GROUP_SIZE && isGroupMark(text.charAt(end - GROUP_SIZE - 1));
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean markIsDue = grouped && i < end && (end - i) % (GROUP_SIZE + 1) == 0;
            boolean fits = markIsDue ? i > start && isGroupMark(c) : i == end || (c >= '0' && c <= '9');
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    private boolean isGroupMark(char c) {
        return groupMarks.indexOf(c) >= 0;
    }
}
