package io.utlx.internal.stdlib.operators;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.date.Moments;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.syntax.Operator;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators as functions. */
final class Calculations implements Topic {
    private static final Type<Long> WHOLE = Type.parameter("number", (value, run) -> {
        NumberValue number = NUMBER.convert(value, run);
        if (!number.isLong()) {
            throw Type.mismatch("a whole number of up to 64 bits", value);
        }
        return number.longValue();
    });

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "plus",
                        "Adds two numbers, joins two strings or two arrays, or moves a date forward by an"
                                + " ISO 8601 duration such as \"PT90M\" or \"P1M\". A day that the new month lacks"
                                + " becomes its last. Before a duration, text that `toDate` reads is that date. Any"
                                + " other pair is an error.")
                .typed(
                        "number, number: number",
                        "moment, string: moment",
                        "string, string: string",
                        "array<T>, array<U>: array<T | U>")
                .example("[plus(1, 2), plus('a', 'b'), plus([1], [2])]", "[3, 'ab', [1, 2]]")
                .example("plus('2026-01-31', 'P1M')", "'2026-02-28'")
                .takes(PLAIN.as("a"), PLAIN.as("b"))
                .computes(ANY, Calculations::plus);

        catalog.define("minus", "Subtracts a number from a number, or moves a date back by an ISO 8601 duration.")
                .typed("number, number: number", "moment, string: moment")
                .example("minus(5, 2)", "3")
                .example("minus('2026-03-01', 'P1D')", "'2026-02-28'")
                .takes(PLAIN.as("a"), PLAIN.as("b"))
                .computes(
                        ANY,
                        (run, a, b) -> Moments.isMove(a, b)
                                ? Moments.minus(a, STRING.convert(b, run), run)
                                : Arithmetic.apply(Operator.MINUS, a, b, run));

        operator(catalog.define("multiplyBy", "`a * b`.").example("6 |> multiplyBy(7)", "42"), Operator.TIMES);
        operator(
                catalog.define("divide", "`a / b`. Dividing by zero is an error.")
                        .example("7 |> divide(2)", "3.5"),
                Operator.DIVIDE);
        operator(
                catalog.define("remainder", "`a % b`, which has the sign of `a`. Dividing by zero is an error.")
                        .example("remainder(-7, 2)", "-1"),
                Operator.REMAINDER);

        catalog.define("negative", "The number with its sign turned.")
                .example("negative(3)", "-3")
                .takes(NUMBER.as("n"))
                .computes(NUMBER, (run, n) -> Arithmetic.negate(n, run));

        catalog.define("trunc", "The number without its fraction, so rounded toward zero.")
                .example("trunc(-2.7)", "-2")
                .takes(NUMBER.as("n"))
                .computes(
                        NUMBER,
                        (run, n) -> n.isLong()
                                ? NumberValue.of(n.longValue())
                                : Numbers.shortest(n.decimalValue().setScale(0, RoundingMode.DOWN), run));

        catalog.define(
                        "divides",
                        "Whether `n` is a whole multiple of the divisor, judged on their exact decimal"
                                + " values. A divisor of zero is an error.")
                .example("[divides(3, 12), divides(0.05, 1.15)]", "[true, true]")
                .takes(NUMBER.as("divisor"), NUMBER.as("n"))
                .computes(BOOLEAN, Calculations::divides);

        catalog.define(
                        "range",
                        "The whole numbers from `from` to `to`, both included, in steps of `step` (default"
                                + " 1). A negative step counts down, and a step away from `to` gives []. Fractions and"
                                + " a step of 0 are errors.")
                .typed("number, number, number: array<number>")
                .example("[range(1, 3), range(10, 0, -5)]", "[[1, 2, 3], [10, 5, 0]]")
                .takes(WHOLE.as("from"), WHOLE.as("to"), WHOLE.optional("step", 1L))
                .computes(ARRAY, Calculations::range);
    }

    private static void operator(Declaration declaration, Operator operator) {
        declaration
                .takes(NUMBER.as("a"), NUMBER.as("b"))
                .computes(NUMBER, (run, a, b) -> Arithmetic.apply(operator, a, b, run));
    }

    private static Value plus(Run run, Value a, Value b) {
        Budget budget = run.budget();
        NumberValue x = operand(a, run);
        NumberValue y = operand(b, run);
        if (x != null && y != null) {
            return Arithmetic.apply(Operator.PLUS, x, y, run);
        }
        if (isText(b) && Moments.isMove(a, b)) {
            return Moments.plus(a, b.text(), run);
        }
        if (isText(a) && isText(b)) {
            budget.reserveText((long) a.text().length() + b.text().length());
            return STRING.wrap(a.text() + b.text(), run);
        }
        if (a instanceof ArrayValue first && b instanceof ArrayValue second) {
            budget.reserve(Sizes.ofContainer((long) first.size() + second.size()));
            return LIST.wrap(
                    Stream.concat(first.asList().stream(), second.asList().stream())
                            .toList(),
                    run);
        }
        throw new Fault(
                "Cannot add " + b + " to " + a,
                "plus takes two numbers, two strings, two arrays, or a date and a duration");
    }

    private static @Nullable NumberValue operand(Value value, Run run) {
        return value instanceof NumberValue || value.isUntyped() ? Numbers.of(value, run) : null;
    }

    private static boolean isText(Value value) {
        return value instanceof StringValue || value.isUntyped();
    }

    private static boolean divides(Run run, NumberValue divisor, NumberValue n) {
        if (!divisor.isTruthy()) {
            throw new Fault("Division by zero");
        }
        if (divisor.isLong() && n.isLong()) {
            return n.longValue() % divisor.longValue() == 0;
        }
        // BigDecimal.remainder takes quadratic time over the gap between the exponents.
        int scale = Math.max(divisor.decimalValue().scale(), n.decimalValue().scale());
        BigInteger multiple =
                n.decimalValue().setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
        BigInteger unit =
                divisor.decimalValue().setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
        run.budget().tick(multiple.bitLength() + unit.bitLength());
        return multiple.remainder(unit).signum() == 0;
    }

    private static ArrayValue range(Run run, long from, long to, long step) {
        if (step == 0) {
            throw new Fault("The step of a range cannot be 0");
        }
        if (step > 0 ? to < from : to > from) {
            return ArrayValue.EMPTY;
        }
        // The distance between two longs fits only an unsigned one.
        long steps = step > 0 ? Long.divideUnsigned(to - from, step) : Long.divideUnsigned(from - to, -step);
        long count = steps < 0 || steps >= Integer.MAX_VALUE ? Integer.MAX_VALUE : steps + 1;
        run.budget().reserveElements(count);
        Value[] numbers = new Value[(int) count];
        Arrays.setAll(numbers, i -> NumberValue.of(from + i * step));
        return ArrayInternals.wrap(numbers);
    }
}
