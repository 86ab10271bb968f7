package io.utlx.internal.stdlib.finance;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.RegionalFormat;
import io.utlx.internal.base.WhiteSpace;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.NumberValue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads amounts of money as people write them. */
final class AmountReader {
    private static final String APOSTROPHES = "'\u2019";
    private static final int GROUP_SIZE = 3;
    private static final Pattern WORD = Pattern.compile("[A-Za-z]++");

    private AmountReader() {}

    static NumberValue read(String text, MoneyStyle style, Budget budget) {
        budget.tick(text.length());
        String signed = withoutDecoration(withoutCurrency(text, style));
        String inner =
                signed.startsWith("(") && signed.endsWith(")") ? signed.substring(1, signed.length() - 1) : signed;
        String unsigned = withoutMinus(inner);
        String plain = toPlain(unsigned, style.decimalMark());
        NumberValue amount = plain.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'))
                ? Numbers.parse(unsigned.length() < signed.length() ? "-" + plain : plain, budget)
                : null;
        if (amount == null) {
            throw new Fault(Wording.quote(text) + " is not an amount of money");
        }
        return amount;
    }

    /** Takes out a currency code, or else the locale's own symbol. */
    private static String withoutCurrency(String text, MoneyStyle style) {
        Matcher word = WORD.matcher(text);
        if (word.find()
                && Currencies.find(word.group().toUpperCase(Locale.ROOT)).isPresent()) {
            return text.substring(0, word.start()) + text.substring(word.end());
        }
        return text.replace(style.symbol(), "");
    }

    private static String withoutDecoration(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.CURRENCY_SYMBOL
                        && !WhiteSpace.is(c)
                        && APOSTROPHES.indexOf(c) < 0)
                .forEach(c -> kept.appendCodePoint(c == '\u2212' ? '-' : c));
        return kept.toString();
    }

    private static String withoutMinus(String text) {
        if (text.startsWith("-")) {
            return text.substring(1);
        }
        return text.endsWith("-") ? text.substring(0, text.length() - 1) : text;
    }

    /** The text without group marks, and with a point as its decimal mark. */
    private static String toPlain(String text, char localDecimalMark) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0) {
            return text;
        }
        char mark = text.charAt(last);
        boolean hasBoth = text.indexOf(mark == '.' ? ',' : '.') >= 0;
        boolean looksGrouped =
                text.indexOf(mark) < last || (text.length() - last - 1 == GROUP_SIZE && mark != localDecimalMark);
        boolean isDecimalMark = hasBoth || !looksGrouped;
        return (isDecimalMark == (mark == '.') ? RegionalFormat.US : RegionalFormat.EUROPEAN).toPlain(text);
    }
}
