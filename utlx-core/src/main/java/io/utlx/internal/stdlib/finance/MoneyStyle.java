package io.utlx.internal.stdlib.finance;

import io.utlx.internal.stdlib.math.NumberPattern;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;

/** How a locale writes money. */
record MoneyStyle(NumberPattern pattern, char decimalMark, Locale locale) {
    /** Made on first use, since loading locale data is slow. */
    private static final class Standard {
        static final MoneyStyle STYLE = of(Locale.US);
    }

    static MoneyStyle standard() {
        return Standard.STYLE;
    }

    static MoneyStyle of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return new MoneyStyle(
                new NumberPattern(NumberFormat.getCurrencyInstance(locale)),
                symbols.getMonetaryDecimalSeparator(),
                locale);
    }
}
