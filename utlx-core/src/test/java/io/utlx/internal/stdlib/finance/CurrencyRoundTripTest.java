package io.utlx.internal.stdlib.finance;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CurrencyRoundTripTest {
    private static final List<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .sorted()
            .toList();

    /** Every locale with its own currency, some common ones, and a seeded choice of others. */
    private static String pairs() {
        Random random = new Random(4217);
        return Stream.of(Locale.getAvailableLocales())
                .filter(locale ->
                        !locale.getLanguage().isEmpty() && locale.getVariant().isEmpty())
                .sorted((a, b) -> a.toLanguageTag().compareTo(b.toLanguageTag()))
                .flatMap(locale -> Stream.of(
                                own(locale), "USD", "CAD", "JPY", "KWD", CODES.get(random.nextInt(CODES.size())))
                        .map(code -> "[\"%s\", \"%s\"]".formatted(code, locale.toLanguageTag())))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String own(Locale locale) {
        Currency currency =
                Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(locale.getCountry())
                        ? Currency.getInstance(locale)
                        : null;
        return currency == null ? "EUR" : currency.getCurrencyCode();
    }

    @Test
    void readsAllThatFormatCurrencyWrites() {
        String misread = """
                flatMap($input, (pair) -> [1250, -1234567.5, 0.5]
                  |> map((n) -> if (getCurrencyDecimals(pair[0]) == 0) ceil(n) else n)
                  |> map((n) -> {n: n, pair: pair, text: formatCurrency(n, pair[0], pair[1])})
                  |> filter((it) -> (try { parseCurrency(it.text, pair[1]) } catch { null }) != it.n))""";
        assertThat(eval(misread, pairs())).isEqualTo("[]");
    }
}
