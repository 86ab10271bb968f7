package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.testing.Scripts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Decimal arithmetic and rounding, against BigDecimal on seeded amounts of all sizes. */
class DecimalPropertiesTest {
    private static final Utlx STRICT = Utlx.builder().dialect(Dialect.STRICT).build();
    private static final Utlx DECIMAL =
            Utlx.builder().numbers(NumberMode.DECIMAL).build();
    private static final int PAIRS = 2000;

    private record Pair(BigDecimal a, BigDecimal b) {}

    private final Random random = new Random(20_260_301);
    private final List<Pair> pairs =
            Stream.generate(() -> new Pair(amount(), amount())).limit(PAIRS).toList();

    /** Not zero; often with trailing zeros or a tie, and around the sizes at which a long no longer serves. */
    private BigDecimal amount() {
        BigInteger digits = new BigInteger(1 + random.nextInt(random.nextBoolean() ? 24 : 70), random)
                .add(BigInteger.ONE)
                .multiply(BigInteger.valueOf(List.of(1, 1, 5, 100).get(random.nextInt(4))));
        return new BigDecimal(
                random.nextBoolean() ? digits : digits.negate(), random.nextInt(random.nextBoolean() ? 4 : 11));
    }

    /** Runs the expression on each pair, as elements and as attributes, and compares the text that XML gets. */
    private void check(Utlx engine, String expression, BiFunction<BigDecimal, BigDecimal, BigDecimal> expected) {
        String input = pairs.stream()
                .map(pair -> "<p b='%s'><a>%s</a></p>".formatted(pair.b.toPlainString(), pair.a.toPlainString()))
                .collect(Collectors.joining("", "<r>", "</r>"));
        String body = "map($input.r.p, (p) -> { let a = p.a; let b = p.@b; {result: " + expression + "} })";
        List<String> results = engine.compile(Scripts.script("xml", "csv {headers: false}", body))
                .transform(Input.of(input))
                .asString()
                .lines()
                .toList();
        assertThat(results).hasSize(PAIRS);
        for (int i = 0; i < PAIRS; i++) {
            Pair pair = pairs.get(i);
            assertThat(results.get(i))
                    .as("%s of %s", expression, pair)
                    .isEqualTo(expected.apply(pair.a, pair.b).toPlainString());
        }
    }

    @Test
    void theStrictDialectKeepsDecimals() {
        check(STRICT, "a + b", BigDecimal::add);
        check(STRICT, "a - b", BigDecimal::subtract);
        check(STRICT, "a * b", BigDecimal::multiply);
        check(STRICT, "-a * 1.50", (a, b) -> a.negate().multiply(new BigDecimal("1.50")));
        check(STRICT, "sum([a, b, abs(b)])", (a, b) -> a.add(b).add(b.abs()));
        check(STRICT, "max(a, b) - toNumber(toString(b))", (a, b) -> a.max(b).subtract(b));
    }

    @Test
    void decimalModeDropsTrailingZeros() {
        check(DECIMAL, "a + b", (a, b) -> a.add(b).stripTrailingZeros());
        check(DECIMAL, "a - b", (a, b) -> a.subtract(b).stripTrailingZeros());
        check(DECIMAL, "a * -b", (a, b) -> a.multiply(b.negate()).stripTrailingZeros());
    }

    @Test
    void aQuotientIsExactOrHas34Digits() {
        check(STRICT, "a / b", DecimalPropertiesTest::quotient);
        check(STRICT, "a * b / b", (a, b) -> a.stripTrailingZeros());
        check(STRICT, "a % b", (a, b) -> a.remainder(b).stripTrailingZeros());
    }

    private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
        try {
            return a.divide(b).stripTrailingZeros();
        } catch (ArithmeticException endless) {
            return a.divide(b, MathContext.DECIMAL128).stripTrailingZeros();
        }
    }

    @Test
    void everyTieGoesAwayFromZero() {
        for (String cents : List.of(
                "round(a, 2)",
                "roundToCents(a)",
                "toNumber(formatNumber(a, '#,##0.00'))",
                "parseEUNumber(renderEUNumber(a))",
                "parseCurrency(formatCurrency(a, 'EUR', 'de-DE'))")) {
            check(STRICT, cents, (a, b) -> a.setScale(2, RoundingMode.HALF_UP));
        }
        check(STRICT, "round(a * b, 3)", (a, b) -> a.multiply(b).setScale(3, RoundingMode.HALF_UP));
        check(STRICT, "round(a)", (a, b) -> a.setScale(0, RoundingMode.HALF_UP));
        check(STRICT, "round(a, -1)", (a, b) -> a.setScale(-1, RoundingMode.HALF_UP));
    }
}
