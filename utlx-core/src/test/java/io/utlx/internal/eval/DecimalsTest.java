package io.utlx.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.syntax.Operator;
import io.utlx.udm.NumberValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Digits in a long against BigDecimal, in value and scale, on seeded numbers of every length that a long holds. */
class DecimalsTest {
    private static final int ROUNDS = 10_000;
    private static final List<Long> EDGES =
            List.of(0L, 1L, 5L, 1L << 53, (1L << 53) + 1, 999_999_999_999_999_999L, 3_037_000_500L, 1L << 32);

    private final Random random = new Random(20_260_401);

    private NumberValue number() {
        if (random.nextInt(50) == 0) {
            return NumberValue.of(random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
        long digits = random.nextInt(8) == 0
                ? EDGES.get(random.nextInt(EDGES.size()))
                : random.nextLong(NumberText.powerOfTen(1 + random.nextInt(16)))
                        * List.of(1, 5, 25, 100).get(random.nextInt(4));
        int decimals = random.nextInt(random.nextBoolean() ? 4 : 18);
        NumberValue number = NumberValue.spelled(BigDecimal.valueOf(random.nextBoolean() ? digits : -digits, decimals)
                .toPlainString());
        assertThat(number.isScaled()).isTrue();
        return number;
    }

    /** Gives 1 if there was a result to compare. */
    private static int check(
            @Nullable NumberValue result, Supplier<BigDecimal> exact, boolean keepsZeros, Object... of) {
        if (result == null) {
            return 0;
        }
        assertThat(result.text())
                .as(() -> List.of(of).toString())
                .isEqualTo(keepsZeros ? exact.get().toPlainString() : NumberText.of(exact.get()));
        return 1;
    }

    @Test
    void everyOperatorAgreesOrDeclines() {
        int[] answered = new int[5];
        for (int round = 0; round < ROUNDS; round++) {
            NumberValue a = number();
            NumberValue b = number();
            BigDecimal x = a.decimalValue();
            BigDecimal y = b.decimalValue();
            boolean keeps = random.nextBoolean();
            answered[0] += check(Decimals.apply(Operator.PLUS, a, b, keeps), () -> x.add(y), keeps, x, '+', y);
            answered[1] += check(Decimals.apply(Operator.MINUS, a, b, keeps), () -> x.subtract(y), keeps, x, '-', y);
            answered[2] += check(Decimals.apply(Operator.TIMES, a, b, keeps), () -> x.multiply(y), keeps, x, '*', y);
            if (y.signum() != 0) {
                answered[3] += check(Decimals.apply(Operator.DIVIDE, a, b, false), () -> x.divide(y), false, x, '/', y);
                answered[4] +=
                        check(Decimals.apply(Operator.REMAINDER, a, b, false), () -> x.remainder(y), false, x, '%', y);
            }
        }
        for (int count : answered) {
            assertThat(count).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
        }
    }

    @Test
    void everyWayOfRoundingAgreesOrDeclines() {
        int answered = 0;
        for (int round = 0; round < ROUNDS; round++) {
            NumberValue a = number();
            int places = random.nextBoolean() ? random.nextInt(20) : Math.max(0, a.decimals() - 1);
            boolean padded = random.nextBoolean();
            for (RoundingMode mode : EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY))) {
                Supplier<BigDecimal> exact = () -> a.decimalValue().setScale(places, mode);
                answered += check(Decimals.round(a, places, mode, padded), exact, padded, a, places, mode);
            }
        }
        assertThat(answered).isGreaterThan(4 * ROUNDS);
    }

    @Test
    void orderAndNearestDoubleAreThoseOfTheExactValue() {
        for (int round = 0; round < ROUNDS; round++) {
            NumberValue a = number();
            BigDecimal x = new BigDecimal(a.text());
            BigDecimal near = x.add(BigDecimal.valueOf(random.nextInt(3) - 1L, random.nextInt(18)));
            for (NumberValue b : List.of(number(), NumberValue.spelled(near.toPlainString()))) {
                assertThat(Integer.signum(a.compareTo(b))).as("%s, %s", a, b).isEqualTo(x.compareTo(b.decimalValue()));
            }
            double nearest = Double.parseDouble(a.text());
            assertThat(a.doubleValue()).isEqualTo(nearest);
            assertThat(a.isDouble()).isEqualTo(new BigDecimal(NumberText.of(nearest)).compareTo(x) == 0);
        }
    }
}
