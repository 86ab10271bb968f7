package io.utlx.internal.stdlib.finance;

import io.utlx.internal.base.WhiteSpace;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The symbols that {@code formatCurrency} writes, such as "CA$" and "zł". They are looked up on first use. */
final class CurrencySymbols {
    /** Bounded, since locales are only those that the JDK has. */
    private static final Map<Locale, Set<String>> BY_LOCALE = new ConcurrentHashMap<>();

    /** Loading every locale is slow, so only a symbol that the script's locale lacks leads here. */
    private static final class Everywhere {
        static final Set<String> SYMBOLS = of(Arrays.asList(Locale.getAvailableLocales()));
    }

    private CurrencySymbols() {}

    /** Whether the locale writes this, which is {@link #compact}, for some currency. */
    static boolean isUsedIn(Locale locale, String symbol) {
        return BY_LOCALE.computeIfAbsent(locale, key -> of(List.of(key))).contains(symbol);
    }

    static boolean isUsedAnywhere(String symbol) {
        return Everywhere.SYMBOLS.contains(symbol);
    }

    /** The text without blanks, apostrophes and marks of writing direction. */
    static String compact(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c ->
                        !WhiteSpace.is(c) && c != '\'' && c != '\u2019' && Character.getType(c) != Character.FORMAT)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static Set<String> of(List<Locale> locales) {
        Set<Currency> currencies = Currency.getAvailableCurrencies();
        return locales.stream()
                .flatMap(locale -> currencies.stream().map(currency -> currency.getSymbol(locale)))
                .distinct()
                .map(CurrencySymbols::compact)
                .collect(Collectors.toUnmodifiableSet());
    }
}
