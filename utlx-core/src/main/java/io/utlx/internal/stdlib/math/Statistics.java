package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.syntax.Operator.DIVIDE;
import static io.utlx.internal.syntax.Operator.MINUS;
import static io.utlx.internal.syntax.Operator.PLUS;
import static io.utlx.internal.syntax.Operator.TIMES;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Measures of the numbers in an array, which skip whatever else it holds. */
final class Statistics implements Topic {
    private static final NumberValue HUNDRED = NumberValue.of(100);

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "median",
                        "The number in the middle by size, or the mean of the two there. Text that spells a number"
                                + " counts, other elements are skipped, and it is an error if no number remains.")
                .example("median([9, 1, null, 4, 2])", "3")
                .takes(ARRAY.as("numbers"))
                .computes(NUMBER, (run, numbers) -> median(sorted(numbers, run), run));

        catalog.define(
                        "variance",
                        "The variance of a sample, with n - 1 as the divisor. Elements count as in `median`, and at"
                                + " least two numbers must remain.")
                .example("variance([1, 3, 5])", "4")
                .takes(ARRAY.as("numbers"))
                .computes(NUMBER, Statistics::variance);

        catalog.define("stdDev", "The standard deviation of a sample, which is the square root of its `variance`.")
                .example("stdDev([1, 3, 5])", "2")
                .takes(ARRAY.as("numbers"))
                .computes(
                        DOUBLE,
                        (run, numbers) -> Math.sqrt(variance(run, numbers).doubleValue()));

        catalog.define(
                        "percentile",
                        "The number `p` percent of the way from the smallest to the largest by rank, interpolated"
                                + " between the two nearest. `p` must be from 0 to 100. Elements count as in `median`.")
                .example("percentile([10, 20, 50], 75)", "35")
                .takes(ARRAY.as("numbers"), NUMBER.as("p"))
                .computes(NUMBER, (run, numbers, p) -> percentile(sorted(numbers, run), p, run));

        catalog.define("quartiles", "The `percentile` for 25, 50 and 75, as an array.")
                .example("quartiles([10, 20, 50])", "[15, 20, 35]")
                .takes(ARRAY.as("numbers"))
                .computes(ARRAY, (run, numbers) -> ArrayValue.copyOf(quartiles(numbers, run)));

        catalog.define("iqr", "The interquartile range: the last of the `quartiles` minus the first.")
                .example("iqr([10, 20, 50])", "20")
                .takes(ARRAY.as("numbers"))
                .computes(NUMBER, (run, numbers) -> {
                    List<NumberValue> quartiles = quartiles(numbers, run);
                    return Arithmetic.apply(MINUS, quartiles.get(2), quartiles.get(0), run);
                });

        catalog.define(
                        "percentageChange",
                        "The step from `old` to `new` in percent of `old`, which must not be 0. It is not rounded.")
                .example("percentageChange(200, 150)", "-25")
                .takes(NUMBER.as("old"), NUMBER.as("new"))
                .computes(NUMBER, Statistics::percentageChange);

        catalog.define(
                        "random",
                        "A new random number for each call, at least 0 and below 1. It is not fit for secrets.")
                .example("floor(random())", "0")
                .impure()
                .takes()
                .returns(DOUBLE, () -> ThreadLocalRandom.current().nextDouble());
    }

    private static List<NumberValue> numbers(ArrayValue array, int least, Run run) {
        List<NumberValue> numbers = new ArrayList<>();
        for (Value element : array) {
            NumberValue number = Numbers.of(element, run);
            if (number != null) {
                numbers.add(number);
                run.budget().reserve(Sizes.ofContainer(numbers.size()));
            }
        }
        if (numbers.size() < least) {
            throw new Fault(
                    "The array must hold at least " + Wording.count(least, "number") + ", but holds " + numbers.size());
        }
        return numbers;
    }

    private static List<NumberValue> sorted(ArrayValue array, Run run) {
        List<NumberValue> numbers = numbers(array, 1, run);
        numbers.sort((a, b) -> {
            run.budget().tick();
            return a.compareTo(b);
        });
        return numbers;
    }

    private static NumberValue median(List<NumberValue> sorted, Run run) {
        int middle = sorted.size() / 2;
        if (sorted.size() % 2 != 0) {
            return sorted.get(middle);
        }
        NumberValue both = Arithmetic.apply(PLUS, sorted.get(middle - 1), sorted.get(middle), run);
        return Arithmetic.apply(DIVIDE, both, NumberValue.of(2), run);
    }

    private static NumberValue variance(Run run, ArrayValue array) {
        List<NumberValue> numbers = numbers(array, 2, run);
        return run.keepsDecimals() ? exactVariance(numbers, run) : Arithmetic.computed(binaryVariance(numbers), run);
    }

    /** With one division, at the end, so that nothing is rounded before it. */
    private static NumberValue exactVariance(List<NumberValue> numbers, Run run) {
        NumberValue sum = NumberValue.of(0);
        NumberValue squares = sum;
        for (NumberValue number : numbers) {
            run.budget().tick();
            sum = Arithmetic.apply(PLUS, sum, number, run);
            squares = Arithmetic.apply(PLUS, squares, Arithmetic.apply(TIMES, number, number, run), run);
        }
        long count = numbers.size();
        NumberValue spread = Arithmetic.apply(
                MINUS,
                Arithmetic.apply(TIMES, NumberValue.of(count), squares, run),
                Arithmetic.apply(TIMES, sum, sum, run),
                run);
        return Arithmetic.apply(DIVIDE, spread, NumberValue.of(count * (count - 1)), run);
    }

    private static double binaryVariance(List<NumberValue> numbers) {
        double sum = 0;
        for (NumberValue number : numbers) {
            sum += number.doubleValue();
        }
        double mean = sum / numbers.size();
        double squares = 0;
        for (NumberValue number : numbers) {
            double deviation = number.doubleValue() - mean;
            squares += deviation * deviation;
        }
        return squares / (numbers.size() - 1);
    }

    private static List<NumberValue> quartiles(ArrayValue array, Run run) {
        List<NumberValue> sorted = sorted(array, run);
        return IntStream.of(25, 50, 75)
                .mapToObj(p -> percentile(sorted, NumberValue.of(p), run))
                .toList();
    }

    private static NumberValue percentile(List<NumberValue> sorted, NumberValue p, Run run) {
        if (p.decimalValue().signum() < 0 || p.compareTo(HUNDRED) > 0) {
            throw new Fault("A percentile is from 0 to 100, but this is " + p);
        }
        // The position is exact, so that one that falls on an element gives just that element.
        BigDecimal position = p.decimalValue()
                .multiply(BigDecimal.valueOf(sorted.size() - 1L))
                .movePointLeft(2);
        int below = position.intValue();
        NumberValue share = NumberValue.of(position.subtract(BigDecimal.valueOf(below)));
        if (!share.isTruthy()) {
            return sorted.get(below);
        }
        NumberValue gap = Arithmetic.apply(MINUS, sorted.get(below + 1), sorted.get(below), run);
        return Arithmetic.apply(PLUS, sorted.get(below), Arithmetic.apply(TIMES, gap, share, run), run);
    }

    private static NumberValue percentageChange(Run run, NumberValue before, NumberValue after) {
        if (!before.isTruthy()) {
            throw new Fault("A change from 0 has no percentage");
        }
        NumberValue change = Arithmetic.apply(MINUS, after, before, run);
        // Dividing last leaves no trailing zeros.
        return run.keepsDecimals()
                ? Arithmetic.apply(DIVIDE, Arithmetic.apply(TIMES, change, HUNDRED, run), before, run)
                : Arithmetic.apply(TIMES, Arithmetic.apply(DIVIDE, change, before, run), HUNDRED, run);
    }
}
