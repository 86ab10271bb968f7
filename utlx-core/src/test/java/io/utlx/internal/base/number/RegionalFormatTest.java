package io.utlx.internal.base.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RegionalFormatTest {
    private static String us(String number, int decimals) {
        return RegionalFormat.US.render(new BigDecimal(number), decimals, true);
    }

    @Test
    void eachFormatHasItsMarks() {
        BigDecimal number = new BigDecimal("-1234567.5");
        assertThat(RegionalFormat.US.render(number, 2, true)).isEqualTo("-1,234,567.50");
        assertThat(RegionalFormat.EUROPEAN.render(number, 2, true)).isEqualTo("-1.234.567,50");
        assertThat(RegionalFormat.FRENCH.render(number, 2, true)).isEqualTo("-1\u202F234\u202F567,50");
        assertThat(RegionalFormat.SWISS.render(number, 2, true)).isEqualTo("-1'234'567.50");
        assertThat(RegionalFormat.EUROPEAN.render(number, -1, false)).isEqualTo("-1234568");
    }

    @Test
    void doublesRoundAsInDecimalFormat() {
        DecimalFormat expected = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            BigDecimal number = BigDecimal.valueOf(10 + random.nextInt(10_000_000), 3);
            assertThat(RegionalFormat.US.render(number, 2, true)).isEqualTo(expected.format(number.doubleValue()));
        }
    }

    @Test
    void noDigitsAreLostOrInvented() {
        assertThat(us("12345678901234567890.125", 2)).isEqualTo("12,345,678,901,234,567,890.12");
        assertThat(us("0.1", 20)).isEqualTo("0.10000000000000000000");
        assertThat(us("1e3", 1)).isEqualTo("1,000.0");
        assertThat(us("-0.001", 2)).isEqualTo("0.00");
        assertThat(RegionalFormat.US.renderExact(new BigDecimal("2.675"), 2, true))
                .isEqualTo("2.68");
    }

    @Test
    void recognizesWellFormedNumbersWithTheirDecimals() {
        assertThat(RegionalFormat.EUROPEAN.recognize("1.234,50")).isEqualTo("1234.50");
        assertThat(RegionalFormat.EUROPEAN.recognize("-1234,5")).isEqualTo("-1234.5");
        assertThat(RegionalFormat.EUROPEAN.recognize("12.345.678")).isEqualTo("12345678");
        assertThat(RegionalFormat.US.recognize("0.125")).isEqualTo("0.125");
        assertThat(RegionalFormat.FRENCH.recognize("1 234\u00A0567,0")).isEqualTo("1234567.0");
        assertThat(RegionalFormat.SWISS.recognize("-1'234.00")).isEqualTo("-1234.00");
    }

    @Test
    void recognizesNothingElse() {
        for (String text : List.of(
                "",
                "-",
                "007",
                "1.2.3",
                "31.12.2024",
                "0.123",
                ".123",
                "1234.567",
                "1.5",
                "1,",
                ",5",
                "1,2,3",
                "1,234.567",
                "+1",
                "1e3",
                "192.168.1.100")) {
            assertThat(RegionalFormat.EUROPEAN.recognize(text)).as(text).isNull();
        }
        assertThat(RegionalFormat.FRENCH.recognize("1.5")).isNull();
    }
}
