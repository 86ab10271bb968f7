package io.utlx.internal.stdlib.finance;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FinanceGroupTest {
    private static String decimal(String expression) {
        return eval(Utlx.builder().numbers(NumberMode.DECIMAL), expression, "{}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " gives ", quoteCharacter = '~', textBlock = """
            calculateTax(19.99, 0.075) gives 1.49925
            addTax(0.1, 0.1) gives 0.11
            removeTax(1.19, 0.19) gives 1
            calculateDiscount(19.99, 0.15) gives 16.9915
            simpleInterest(0.1, 0.1, 3) gives 0.03
            futureValue(500, 0.04, 6) gives 632.659509248
            presentValue(121, 0.1, 2) gives 100
            compoundInterest(100, 0.1, 1, 2) gives 110.25
            round(compoundInterest(100000, 0.05, 30, 12), 6) gives 446774.431401
            formatCurrency(2.675) gives "$2.68"
            """)
    void decimalModeIsExact(String expression, String result) {
        assertThat(decimal(expression)).isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "futureValue(1, 0.05, 1e9)",
                "presentValue(1, 0.05, 1e18)",
                "compoundInterest(1, 0.05, 1e7, 12)",
                "compoundInterest(1, 0.05, 1e15, 12)"
            })
    void hugePowersStopAtALimit(String expression) {
        assertThatThrownBy(() -> decimal(expression)).isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " gives ", quoteCharacter = '~', textBlock = """
            parseCurrency("CHF 1'250.50") gives 1250.5
            parseCurrency('1.250.000') gives 1250000
            parseCurrency('1,25') gives 1.25
            parseCurrency('1.250', 'de_DE') gives 1250
            parseCurrency('1,250.125', 'de-DE') gives 1250.125
            parseCurrency('12,50- EUR') gives -12.5
            parseCurrency('$12,345,678,901,234,567,890.25') gives 12345678901234567890.25
            formatCurrency('12345678901234567890.25') gives "$12,345,678,901,234,567,890.25"
            formatCurrency(1.5, 'KWD') gives "KWD1.500"
            formatCurrency(1, 'XAU') gives "XAU1.00"
            map(['EUr', 978, ['EUR']], isValidCurrency) gives [false,false,false]
            map([true, [1], '1e3'], isValidAmount) gives [false,false,true]
            """)
    void handlesEdgeCases(String expression, String result) {
        assertThat(eval(expression)).isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "$", ".", "EUR", "12-34", "--1", "+1", "1e3", "(1", "1,2.3.4", "12 PCS", "EUR 1 USD"})
    void rejectsWhatIsNoAmount(String text) {
        assertThatThrownBy(() -> eval("parseCurrency('" + text + "')"))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining("is not an amount of money");
    }

    @ParameterizedTest
    @CsvSource({"EUR,fr-FR", "CHF,de-CH", "BRL,pt-BR", "PLN,pl-PL", "SEK,sv-SE", "INR,en-IN", "EUR,de-AT"})
    void readsWhatItWrites(String currency, String locale) {
        String written = "formatCurrency(-1234567.5, '" + currency + "', '" + locale + "')";
        assertThat(eval("parseCurrency(" + written + ", '" + locale + "')")).isEqualTo("-1234567.5");
    }

    @Test
    void takesUntypedText() {
        assertThat(eval("addTax($input[0].net, $input[0].rate)", "csv", "net,rate\n080,0.25\n"))
                .isEqualTo("100");
    }
}
