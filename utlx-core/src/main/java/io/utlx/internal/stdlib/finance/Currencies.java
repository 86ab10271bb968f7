package io.utlx.internal.stdlib.finance;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Locales;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Optional;

/** Amounts of money as text, and currency codes. */
final class Currencies implements Topic {
    private static final int USUAL_DECIMALS = 2;

    /** A number that needs no reading, or else a string. */
    private static final Type<Value> AMOUNT = Type.parameter(
            "string | number",
            (value, run) -> value instanceof NumberValue number && (!number.isUntyped() || number.isRegional())
                    ? number.typed()
                    : StringValue.of(STRING.convert(value, run)));

    @Override
    public void declare(Catalog catalog) {
        Type<Currency> currency = STRING.prepared(Currencies::currency);
        Parameter<Optional<MoneyStyle>> locale =
                Locales.LOCALE.prepared(MoneyStyle::of).optional("locale");

        catalog.define(
                        "formatCurrency",
                        "Writes an amount with the symbol and the decimals of an ISO 4217 `currency`, by default"
                                + " `USD`, as is usual in `locale`, a tag such as `de-DE` or `de_DE` and by default"
                                + " `en-US`. Spaces in the result are no-break spaces. It rounds as `formatNumber`"
                                + " does. An unknown currency is an error.")
                .example("formatCurrency(1234.5)", "'$1,234.50'")
                .example("formatCurrency(1234.5, 'EUR', 'de-DE')", "'1.234,50\\u00A0€'")
                .takes(NUMBER.as("amount"), currency.optional("currency"), locale)
                .computes(
                        STRING,
                        (run, amount, unit, style) -> style.orElseGet(MoneyStyle::standard)
                                .pattern()
                                .format(
                                        amount,
                                        run,
                                        format -> useCurrency(format, unit.orElseGet(() -> currency("USD")))));

        catalog.define(
                        "parseCurrency",
                        "Reads an amount, such as any that `formatCurrency` writes, passing over a currency symbol or"
                                + " code, spaces and apostrophes. A minus sign or parentheses make it negative, but"
                                + " the dash of `49,-` stands for no cents. Of `.` and `,` the later is the decimal"
                                + " mark, and a repeated one separates groups, as in `toNumber`. A single one is the"
                                + " decimal mark too, unless just three digits follow and more than 0 precedes: then"
                                + " `locale`, by default `en-US`, decides. Any other text is an error. A number, or a"
                                + " cell that `regionalFormat` has read, is returned as it is.")
                .example("parseCurrency('(EUR 1.234,50)')", "-1234.5")
                .example("[parseCurrency('1,250'), parseCurrency('1,250', 'de-DE')]", "[1250, 1.25]")
                .takes(AMOUNT.as("text"), locale)
                .computes(
                        NUMBER,
                        (run, amount, style) -> amount instanceof NumberValue number
                                ? number
                                : AmountReader.read(amount.text(), style.orElseGet(MoneyStyle::standard), run));

        catalog.define(
                        "getCurrencyDecimals",
                        "How many decimals amounts in an ISO 4217 currency have, or -1 for one without a minor unit,"
                                + " such as gold (`XAU`). A code that `isValidCurrency` rejects is an error.")
                .example("[getCurrencyDecimals('EUR'), getCurrencyDecimals('JPY')]", "[2, 0]")
                .takes(currency.as("currency"))
                .returns(INT, Currency::getDefaultFractionDigits);

        catalog.define("isValidCurrency", "Whether the value is a present or former ISO 4217 code, in capitals.")
                .example("[isValidCurrency('CHF'), isValidCurrency('chf')]", "[true, false]")
                .takes(PLAIN.as("code"))
                .returns(
                        BOOLEAN,
                        code -> code.kind() == Kind.STRING && find(code.text()).isPresent());

        catalog.define(
                        "isValidAmount",
                        "Whether the value is a number, or text that spells one, that is at least `min`, by default 0,"
                                + " and at most `max`, if that is given.")
                .example("[isValidAmount('12.50'), isValidAmount(-1), isValidAmount(7, 1, 5)]", "[true, false, false]")
                .takes(PLAIN.as("amount"), NUMBER.optional("min", NumberValue.of(0)), NUMBER.optional("max"))
                .computes(BOOLEAN, (run, value, min, max) -> {
                    NumberValue amount = value.kind() == Kind.STRING
                            ? Numbers.spelledBy(value.text().strip(), run.budget())
                            : Numbers.of(value, run);
                    return amount != null && amount.compareTo(min) >= 0 && amount.compareTo(max.orElse(amount)) <= 0;
                });
    }

    /** The currency with this ISO 4217 code. */
    static Optional<Currency> find(String code) {
        // Some JDKs accept a code whose last letter is a small one.
        if (code.length() != 3 || !code.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            return Optional.empty();
        }
        try {
            return Optional.of(Currency.getInstance(code));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Currency currency(String code) {
        return find(code)
                .orElseThrow(() -> new Fault(
                        Wording.quote(code) + " is no currency", "use an ISO 4217 code in capitals, such as EUR"));
    }

    private static void useCurrency(NumberFormat format, Currency currency) {
        int decimals = currency.getDefaultFractionDigits() < 0 ? USUAL_DECIMALS : currency.getDefaultFractionDigits();
        format.setCurrency(currency);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
    }
}
