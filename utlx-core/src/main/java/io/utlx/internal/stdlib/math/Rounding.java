package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Decimals;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding, which judges the decimal digits of a number and so is exact in both number modes. */
final class Rounding implements Topic {
    private static final int CENT_DIGITS = 2;

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "abs",
                        "The number without its sign. Like all math and finance functions it also takes text that"
                                + " spells a number, such as `\"-2.5\"`, but no other text, null or boolean.")
                .example("abs(-4.2)", "4.2")
                .takes(NUMBER.as("x"))
                .computes(NUMBER, Rounding::abs);

        catalog.define("ceil", "Rounds up to a whole number, so a negative number moves toward zero.")
                .example("[ceil(1.2), ceil(-1.8)]", "[2, -1]")
                .takes(NUMBER.as("x"))
                .computes(NUMBER, (run, x) -> round(x, 0, RoundingMode.CEILING, run));

        catalog.define("floor", "Rounds down to a whole number, so a negative number moves away from zero.")
                .example("[floor(1.8), floor(-1.2)]", "[1, -2]")
                .takes(NUMBER.as("x"))
                .computes(NUMBER, (run, x) -> round(x, 0, RoundingMode.FLOOR, run));

        catalog.define(
                        "round",
                        "Rounds to `digits` decimals, by default none; -1 rounds to tens, -2 to hundreds. A number"
                                + " that is halfway as it is written goes to the larger neighbour, so -2.5 gives -2. In"
                                + " the strict dialect it goes away from zero, and the result has just that many"
                                + " decimals: `round(10.5, 2)` is 10.50.")
                .example("round(1.005, 2)", "1.01")
                .example("round(1250, -2)", "1300")
                .takes(NUMBER.as("x"), INT.optional("digits", 0))
                .computes(NUMBER, (run, x, digits) -> {
                    boolean towardZero = !run.follows(Rule.ROUNDS_AWAY_FROM_ZERO) && isNegative(x);
                    return round(x, digits, towardZero ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP, run);
                });

        catalog.define(
                        "roundToDecimalPlaces",
                        "Banker's rounding to `places` decimals, which must not be negative: a number that is halfway"
                                + " as it is written goes to the even digit, in every dialect.")
                .example("[roundToDecimalPlaces(0.125, 2), roundToDecimalPlaces(0.135, 2)]", "[0.12, 0.14]")
                .takes(NUMBER.as("x"), INT.as("places"))
                .computes(NUMBER, (run, x, places) -> {
                    if (places < 0) {
                        throw new Fault(
                                "The number of places must be 0 or more, but is " + places,
                                "round(x, -1) rounds to tens");
                    }
                    return round(x, places, RoundingMode.HALF_EVEN, run);
                });

        catalog.define(
                        "roundToCents",
                        "Commercial rounding to two decimals: a number that is halfway as it is written goes away from"
                                + " zero. In the strict dialect the result always has two decimals.")
                .example("[roundToCents(0.125), roundToCents(-0.125)]", "[0.13, -0.13]")
                .takes(NUMBER.as("x"))
                .computes(NUMBER, (run, x) -> round(x, CENT_DIGITS, RoundingMode.HALF_UP, run));
    }

    private static NumberValue abs(Run run, NumberValue x) {
        return x.isScaled() && x.decimals() == 0 && x.digits() != Long.MIN_VALUE
                ? NumberValue.of(Math.abs(x.digits()))
                : Numbers.withSign(x, isNegative(x), run);
    }

    private static boolean isNegative(NumberValue x) {
        return x.compareTo(NumberValue.of(0)) < 0;
    }

    private static NumberValue round(NumberValue x, int places, RoundingMode mode, Run run) {
        Budget budget = run.budget();
        boolean padded = places > 0 && run.follows(Rule.ROUNDS_AWAY_FROM_ZERO);
        if (padded && places > budget.limits().maxNumberDigits()) {
            throw Limit.NUMBER_DIGITS.exceeded("A number with " + places + " decimals", budget.limits());
        }
        // A computed double is judged by its shortest form.
        NumberValue written = x.isScaled() || x.isSpelledOut() ? x : NumberValue.spelled(x.text());
        NumberValue quick = written.isScaled() && places >= 0
                ? Numbers.admitted(Decimals.round(written, places, mode, padded), run)
                : null;
        if (quick != null) {
            return quick;
        }
        if (padded) {
            budget.tick(Math.abs((long) x.decimals() - places));
            return Numbers.withDecimals(budget.checkNumber(x.decimalValue().setScale(places, mode)), run);
        }
        if (places >= 0 && x.isLong()) {
            return NumberValue.of(x.longValue());
        }
        BigDecimal exact = x.decimalValue();
        // Further left everything rounds to zero too, and finding that out would take a huge power of ten.
        int leftmost = Math.min(0, exact.scale() - exact.precision() - 1);
        int scale = Math.max(leftmost, Math.min(places, exact.scale()));
        budget.tick(exact.scale() - scale);
        return Numbers.shortest(budget.checkNumber(exact.setScale(scale, mode)), run);
    }
}
