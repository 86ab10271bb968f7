package io.utlx.internal.stdlib.math;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathGroupTest {
    private static String decimal(String expression) {
        return eval(Utlx.builder().numbers(NumberMode.DECIMAL), expression, "{}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " gives ", quoteCharacter = '~', textBlock = """
            abs('-9223372036854775808') gives 9223372036854775808
            floor('12345678901234567890.5') gives 12345678901234567890
            [ceil(1e-300), floor(-1e-300), ceil(-0.5)] gives [1,-1,0]
            [round(-0.125, 2), round(5, -1), round(-5, -1), round(0.49999999999999994)] gives [-0.12,10,0,0]
            [round(1.5, 1e30), round(999, -1e30), round(0.004, 1)] gives [1.5,0,0]
            sum([9223372036854775806, 1]) gives 9223372036854775807
            sum([0.1, 0.2]) gives 0.30000000000000004
            avg([9007199254740993, 9007199254740993]) gives 9007199254740993
            [min(null), max(['1.50', 1]), min('007', 8)] gives [null,1.50,7]
            sumBy([true, false, null, '2'], (x) -> x) gives 3
            sumBy(['a', 'b', 'c'], (x, i) -> i) gives 3
            minBy(['10', '9', 'x'], (x) -> x) gives "10"
            maxBy(['12e45678', 'ab'], (x) -> x) gives "ab"
            minBy([null], (x) -> x) gives null
            mode([1, '1', '1', 1.0, 2]) gives 1
            median([9007199254740993, 1, 9007199254740995]) gives 9007199254740993
            percentile([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 70) gives 7
            log2(536870912) gives 29
            [log('20'), log(null), log([1], 2)] gives ["20",null,[1]]
            [parseNumber('NaN'), parseNumber('0x1F'), parseNumber([1], 0)] gives [null,null,0]
            parseInt('-9223372036854775808') gives -9223372036854775808
            parseEUNumber('12.345.678.901.234.567.890,5') gives 12345678901234567890.5
            formatNumber('12345678901234567890.125', '0.00') gives "12345678901234567890.12"
            formatNumber(2e23, '0') gives "200000000000000000000000"
            renderEUNumber(9007199254740993, 1) gives "9.007.199.254.740.993,0"
            """)
    void handlesEdgeCases(String expression, String result) {
        assertThat(eval(expression)).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", quoteCharacter = '~', textBlock = """
            sum([1, null]) says the element at index 1 is null
            max(1, true) says the argument at index 1 is the boolean true
            min(1) says Expected an array
            sumBy([1], (x) -> [x]) says the result for the element at index 0 is an array
            sum([1e308, 1e308]) says too large
            variance([1, 'x']) says at least 2 numbers, but holds 1
            percentile([1], -1) says from 0 to 100
            logBase(2, 1) says base of a logarithm
            parseInt('1', 37) says from 2 to 36
            parseInt('-') says not a whole number
            parseInt('9223372036854775808') says more than 64 bits
            parseEUNumber('1,2,3') says such as 1.234,50
            formatNumber(1, '0.0.0') says The number pattern "0.0.0" is invalid
            """)
    void namesTheCauseOfAnError(String expression, String message) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message);
    }

    @Test
    void decimalModeIsExact() {
        assertThat(decimal("[sum([0.1, 0.2]), avg([0.1, 0.2]), sumBy([1, 2], (n) -> n * 0.1), median([0.1, 0.2])]"))
                .isEqualTo("[0.3,0.15,0.3,0.15]");
        assertThat(decimal("avg([1, 0, 0])")).isEqualTo("0." + "3".repeat(34));
        assertThat(decimal("[abs(-0.12345678901234567891), round(0.12345678901234567895, 19)]"))
                .isEqualTo("[0.12345678901234567891,0.123456789012345679]");
        assertThat(decimal("[formatNumber(2.675, '0.00'), renderUSNumber(2.675)]"))
                .isEqualTo("[\"2.68\",\"2.68\"]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(['1e9000', '1e-9000'])",
                "round('1e999999999')",
                "pow(1.5, 1e9)",
                "parseNumber(repeat('9', 100000))",
                "renderUSNumber(1, 2e9)"
            })
    void hugeNumbersStopAtALimit(String expression) {
        assertThatThrownBy(() -> decimal(expression)).isInstanceOf(LimitException.class);
    }

    @Test
    void extremesKeepTheirSpelling() {
        assertThat(eval("[min($input), max($input), abs($input[0])]", "[10.50, 1E3, 20]"))
                .isEqualTo("[10.50,1E3,10.5]");
    }

    @Test
    void untypedTextIsReadByTheRegionalRule() {
        assertThat(eval("map($input, (row) -> parseEUNumber(row.price))", "csv", "id;price\na;1.250\nb;7,5\n"))
                .isEqualTo("[1250,7.5]");
    }

    @Test
    void totalsServeNoneOneOrManyXmlElements() {
        String totals = "let lines = $input.o?.line\n[sum(lines?.@qty), max(lines), sumBy(lines, (l) -> l * l.@qty)]";
        String first = "<line qty='02'>1.50</line>";
        assertThat(eval(totals, "xml", "<o><id/></o>")).isEqualTo("[0,null,0]");
        assertThat(eval(totals, "xml", "<o>" + first + "</o>")).isEqualTo("[2,1.50,3]");
        assertThat(eval(totals, "xml", "<o>" + first + "<line qty='1'>10.00</line></o>"))
                .isEqualTo("[3,10.00,13]");
    }

    @Test
    void totalsHoldNoRecords() {
        byte[] rows = ("n\n" + "2\n".repeat(50_000)).getBytes(StandardCharsets.UTF_8);
        Utlx small = Utlx.builder()
                .limits(Limits.defaults().withMaxBuiltBytes(100_000).withMaxInputBytes(50_000))
                .build();
        Map.of(
                        "sumBy($input, (row) -> concat(row.n, ''))", "100000",
                        "avgBy($input, (row) -> row.n)", "2",
                        "sum(map($input, (row) -> row.n))", "100000",
                        "max(map($input, (row) -> row.n))", "2")
                .forEach((body, result) -> assertThat(small.compile(Scripts.script("csv", "json", body))
                                .transform(Input.of(new ByteArrayInputStream(rows)))
                                .asString())
                        .isEqualToIgnoringNewLines(result));
    }

    @Test
    void threadsShareAConstantPattern() {
        Transformation script = Utlx.builder().build().compile("formatNumber($input, '0.00')");
        assertThat(IntStream.range(0, 5000)
                        .parallel()
                        .filter(n ->
                                !script.transform(Input.of(n + ".5")).asString().contains("\"" + n + ".50\"")))
                .isEmpty();
    }
}
