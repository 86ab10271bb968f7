package io.utlx.internal.stdlib.finance;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.udm.NumberValue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads amounts of money as people write them: a figure, with a currency and a sign before or after it. */
final class AmountReader {
    private static final int GROUP_SIZE = 3;

    private static final char ARABIC_DECIMAL_MARK = '\u066B';
    private static final char ARABIC_GROUP_MARK = '\u066C';

    /** The dash of "49,-" stands for no cents. */
    private static final Pattern NO_CENTS = Pattern.compile("[.,][-\u2013\u2014]{1,2}+");

    /** A decimal mark beyond doubt: the Arabic one, or a currency sign as in "12€50". */
    private static final Pattern OTHER_DECIMAL_MARK =
            Pattern.compile("(?<=\\p{Nd})[\\p{Sc}" + ARABIC_DECIMAL_MARK + "](?=\\p{Nd})");

    private static final Pattern CURRENCY_SIGNS = Pattern.compile("\\p{Sc}");
    private static final Pattern NO_GROUP = Pattern.compile("0?[.,].*");

    private final String text;
    private final MoneyStyle style;
    private String before;
    private String figure;
    private String after;

    private AmountReader(String text, MoneyStyle style) {
        this.text = text;
        this.style = style;
        int start = 0;
        while (start < text.length() && !Character.isDigit(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        int end = text.length();
        while (end > start && !Character.isDigit(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        before = CurrencySymbols.compact(text.substring(0, start)).replace('\u2212', '-');
        figure = text.substring(start, end);
        after = CurrencySymbols.compact(text.substring(end)).replace('\u2212', '-');
    }

    static NumberValue read(String text, MoneyStyle style, Run run) {
        run.budget().tick(text.length());
        String plain = new AmountReader(text, style).plain();
        NumberValue amount = plain == null ? null : Numbers.parse(plain, run);
        if (amount == null) {
            throw new Fault(Wording.quote(text) + " is not an amount of money");
        }
        return amount;
    }

    /** The amount with only a sign, digits and a point; null if the text is none. */
    private @Nullable String plain() {
        if (figure.isEmpty()) {
            return null;
        }
        boolean isWhole = takeNoCents();
        boolean negative = takeSign();
        takeOuterMarks();
        String digits = digits(isWhole);
        if (digits == null || !digits.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9')) || !isRestCurrency()) {
            return null;
        }
        return negative ? "-" + digits : digits;
    }

    private boolean takeNoCents() {
        Matcher dash = NO_CENTS.matcher(after);
        boolean found = dash.lookingAt();
        after = found ? after.substring(dash.end()) : after;
        return found;
    }

    /** Takes out a pair of parentheses and one minus sign, and tells whether there was either. */
    private boolean takeSign() {
        int length = before.length() + after.length();
        if (before.contains("(") && after.contains(")")) {
            before = without(before, '(');
            after = without(after, ')');
        }
        if (before.contains("-")) {
            before = without(before, '-');
        } else {
            after = without(after, '-');
        }
        return before.length() + after.length() < length;
    }

    private static String without(String text, char character) {
        int at = text.indexOf(character);
        return at < 0 ? text : text.substring(0, at) + text.substring(at + 1);
    }

    /** The mark of "$.50" and of "12." is part of the figure, but that of "Rs.50" is not. */
    private void takeOuterMarks() {
        int last = before.length() - 1;
        if ((before.endsWith(".") || before.endsWith(","))
                && (isCodeOrSign(before.substring(0, last)) || !isCurrency(before))) {
            figure = before.charAt(last) + figure;
            before = before.substring(0, last);
        }
        if ((after.startsWith(".") || after.startsWith(","))
                && (isCodeOrSign(after.substring(1)) || !isCurrency(after))) {
            figure += after.charAt(0);
            after = after.substring(1);
        }
    }

    /** The figure without group marks, and with a point as its decimal mark; null if a mark can be neither. */
    private @Nullable String digits(boolean isWhole) {
        String[] parts = OTHER_DECIMAL_MARK.split(figure, 2);
        String whole = inAscii(parts[0]);
        if (isWhole || parts.length > 1) {
            String grouped = (whole.contains(".") ? RegionalFormat.EUROPEAN : RegionalFormat.US).ungrouped(whole);
            if (grouped == null || grouped.contains(".")) {
                return null;
            }
            return parts.length > 1 ? grouped + "." + inAscii(parts[1]) : grouped;
        }
        return formatOf(whole).ungrouped(whole);
    }

    private static String inAscii(String figure) {
        StringBuilder ascii = new StringBuilder();
        CurrencySymbols.compact(figure)
                .codePoints()
                .filter(c -> c != ARABIC_GROUP_MARK)
                .forEach(c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return ascii.toString();
    }

    private RegionalFormat formatOf(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return RegionalFormat.US;
        }
        char mark = digits.charAt(last);
        boolean hasBoth = digits.indexOf(mark == '.' ? ',' : '.') >= 0;
        boolean looksGrouped = digits.indexOf(mark) < last
                || (digits.length() - last - 1 == GROUP_SIZE
                        && mark != style.decimalMark()
                        && !NO_GROUP.matcher(digits).matches());
        boolean isDecimalMark = hasBoth || !looksGrouped;
        return isDecimalMark == (mark == '.') ? RegionalFormat.US : RegionalFormat.EUROPEAN;
    }

    /** Whether what is left around the figure names one currency at most. */
    private boolean isRestCurrency() {
        if (withoutSigns(after).isEmpty()) {
            return isCurrency(before);
        }
        // "12K" and "5 M" are no amounts in kyat and maloti, unless the locale or a no-break space says so.
        boolean mayBeMagnitude = after.length() == 1 && after.charAt(0) <= 'z' && !text.contains("\u00A0" + after);
        return withoutSigns(before).isEmpty()
                && (mayBeMagnitude ? CurrencySymbols.isUsedIn(style.locale(), after) : isCurrency(after));
    }

    private boolean isCurrency(String symbol) {
        return isCodeOrSign(symbol)
                || CurrencySymbols.isKnown(symbol)
                || CurrencySymbols.isUsedIn(style.locale(), symbol);
    }

    private static boolean isCodeOrSign(String symbol) {
        String code = withoutSigns(symbol);
        return code.isEmpty() || Currencies.find(code.toUpperCase(Locale.ROOT)).isPresent();
    }

    private static String withoutSigns(String symbol) {
        return CURRENCY_SIGNS.matcher(symbol).replaceAll("");
    }
}
