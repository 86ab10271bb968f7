package io.utlx.internal.eval;

import io.utlx.config.Limits;
import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.syntax.Operator;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators, in both number modes and all dialects. Failures are {@link Fault}s. */
public final class Arithmetic {
    private static final int LARGEST_DECIMAL_POWER = 999_999_999;
    private static final MathContext WITH_GUARD_DIGITS = new MathContext(50);

    private Arithmetic() {}

    /** An arithmetic operator on any two values, as a script applies it. */
    public static Value apply(Operator operator, Value left, Value right, Run run) {
        if (left instanceof NumberValue a && right instanceof NumberValue b) {
            return apply(operator, a, b, run);
        }
        if (operator == Operator.PLUS && run.follows(Rule.PLUS_JOINS_TEXT) && (isText(left) || isText(right))) {
            return run.budget().charge(StringValue.of(Texts.join(List.of(left, right), run.budget())));
        }
        return apply(operator, operand(left, operator, run), operand(right, operator, run), run);
    }

    /** An arithmetic operator on two numbers. */
    public static NumberValue apply(Operator operator, NumberValue a, NumberValue b, Run run) {
        if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER) && !b.isTruthy()) {
            throw new Fault("Division by zero");
        }
        if (run.isDecimal()) {
            return decimal(operator, a, b, run);
        }
        NumberValue exact = a.isLong() && b.isLong() ? whole(operator, a.longValue(), b.longValue()) : null;
        return exact != null ? exact : computed(binary(operator, a.doubleValue(), b.doubleValue()));
    }

    public static NumberValue negate(Value value, Run run) {
        NumberValue number = operand(value, Operator.MINUS, run);
        if (number.isLong()
                && number.longValue() != Long.MIN_VALUE
                && !(run.keepsDecimals() && number.decimals() > 0)) {
            return NumberValue.of(-number.longValue());
        }
        // Changing the sign needs no rounding, so digits that a double lacks are kept in either mode.
        return !run.isDecimal() && number.isDouble()
                ? NumberValue.of(-number.doubleValue())
                : Numbers.withSign(number, true, run);
    }

    /** As {@link #computed(double)}, for a result that is written as the run's other results are. */
    public static NumberValue computed(double result, Run run) {
        NumberValue number = computed(result);
        return run.isDecimal() && !number.isScaled() ? Numbers.shortest(number.decimalValue(), run) : number;
    }

    /** The number for a computed double, which must be finite. */
    public static NumberValue computed(double result) {
        if (!Double.isFinite(result)) {
            throw new Fault(Double.isNaN(result) ? "The result is not a number" : "The result is too large a number");
        }
        return NumberValue.of(result);
    }

    private static boolean isText(Value value) {
        return value.isScalar() && (value.kind() == Kind.STRING || value.kind() == Kind.OBJECT);
    }

    private static NumberValue operand(Value value, Operator operator, Run run) {
        boolean typedString = value.kind() == Kind.STRING && !value.isUntyped();
        NumberValue number = typedString && !run.follows(Rule.ARITHMETIC_READS_STRINGS) ? null : Numbers.of(value, run);
        if (number != null) {
            return number;
        }
        String hint = Numbers.hint(value);
        if (isText(value) && operator == Operator.PLUS && (typedString || hint == null)) {
            hint = "join text with concat(a, b) or a template, `${a}${b}`, and convert it with toNumber(); "
                    + "in the reference dialect + concatenates";
        } else if (typedString && hint == null) {
            hint = "convert it with toNumber()";
        }
        throw new Fault("'" + operator.symbol() + "' needs numbers, but got " + value, hint);
    }

    /** The exact result, or null if that is no whole number of 64 bits. */
    private static @Nullable NumberValue whole(Operator operator, long a, long b) {
        return switch (operator) {
            case PLUS -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? null : NumberValue.of(a + b);
            case MINUS -> ((a ^ b) & (a ^ (a - b))) < 0 ? null : NumberValue.of(a - b);
            case TIMES -> Math.multiplyHigh(a, b) == (a * b) >> 63 ? NumberValue.of(a * b) : null;
            case DIVIDE -> a % b == 0 && (a != Long.MIN_VALUE || b != -1) ? NumberValue.of(a / b) : null;
            case REMAINDER -> NumberValue.of(a % b);
            default -> wholePower(a, b);
        };
    }

    private static @Nullable NumberValue wholePower(long base, long exponent) {
        if (exponent < 0 || exponent >= Long.SIZE) {
            return base == -1 ? NumberValue.of(exponent % 2 == 0 ? 1 : -1) : null;
        }
        BigInteger power = BigInteger.valueOf(base).pow((int) exponent);
        return power.bitLength() < Long.SIZE ? NumberValue.of(power.longValue()) : null;
    }

    private static double binary(Operator operator, double a, double b) {
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            default -> {
                if (a == 0 && b < 0) {
                    throw new Fault("Division by zero");
                }
                yield Math.pow(a, b);
            }
        };
    }

    private static NumberValue decimal(Operator operator, NumberValue a, NumberValue b, Run run) {
        boolean hasScale = operator == Operator.PLUS || operator == Operator.MINUS || operator == Operator.TIMES;
        boolean keeps = hasScale && run.keepsDecimals();
        NumberValue quick =
                a.isScaled() && b.isScaled() ? Numbers.admitted(Decimals.apply(operator, a, b, keeps), run) : null;
        if (quick == null && a.isLong() && b.isLong() && !(keeps && a.decimals() + b.decimals() > 0)) {
            quick = whole(operator, a.longValue(), b.longValue());
        }
        if (quick != null) {
            return quick;
        }
        BigDecimal result = run.budget().checkNumber(large(operator, a.decimalValue(), b.decimalValue(), run.budget()));
        return keeps ? Numbers.exact(result, run) : Numbers.shortest(result, run);
    }

    private static BigDecimal large(Operator operator, BigDecimal a, BigDecimal b, Budget budget) {
        return switch (operator) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES -> product(a, b, budget);
            case DIVIDE -> quotient(a, b);
            case REMAINDER -> a.remainder(b);
            default -> decimalPower(a.stripTrailingZeros(), b, budget);
        };
    }

    /** Exact, unless it is a fraction so long that a few more factors would exceed the limit on digits. */
    private static BigDecimal product(BigDecimal a, BigDecimal b, Budget budget) {
        BigDecimal exact = a.multiply(b);
        int longest = budget.limits().maxNumberDigits() / 2;
        if (exact.precision() <= longest || exact.scale() <= 0) {
            return exact;
        }
        // Stripping zeros takes quadratic time.
        budget.tick(((long) exact.precision() * exact.precision()) >> 6);
        BigDecimal stripped = exact.stripTrailingZeros();
        if (stripped.scale() <= 0) {
            return exact.setScale(0, RoundingMode.UNNECESSARY);
        }
        return stripped.precision() > longest ? stripped.round(MathContext.DECIMAL128) : stripped;
    }

    private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
        // A quotient that ends has at most this many digits, since the divisor then holds only twos and fives.
        BigDecimal exact = a.divide(b, new MathContext(a.precision() + 4 * b.precision(), RoundingMode.DOWN));
        return exact.multiply(b).compareTo(a) == 0 ? exact : a.divide(b, MathContext.DECIMAL128);
    }

    private static BigDecimal decimalPower(BigDecimal base, BigDecimal exponent, Budget budget) {
        if (exponent.stripTrailingZeros().scale() > 0 || base.signum() == 0) {
            return computed(binary(Operator.POWER, base.doubleValue(), exponent.doubleValue()))
                    .decimalValue();
        }
        double times = Math.abs(exponent.doubleValue());
        Limits limits = budget.limits();
        // Half of the limit leaves room to multiply by the power. Whole results are never rounded.
        boolean tooLong = times > 1
                && times * Math.log10(base.unscaledValue().abs().doubleValue()) > limits.maxNumberDigits() / 2.0;
        if (tooLong && (base.scale() > 0 || exponent.signum() < 0)) {
            return roundedPower(base, exponent, budget);
        }
        if (times * (base.unscaledValue().abs().bitLength() - 1) > 4.0 * limits.maxNumberDigits()) {
            throw Limit.NUMBER_DIGITS.exceeded("A computed number", limits);
        }
        if (times > LARGEST_DECIMAL_POWER || times * Math.abs(base.scale()) > Integer.MAX_VALUE) {
            throw Limit.NUMBER_EXPONENT.exceeded("A computed number", limits);
        }
        BigDecimal power = base.pow((int) times);
        return exponent.signum() < 0 ? quotient(BigDecimal.ONE, power) : power;
    }

    /** A whole power of a base other than zero, to 34 digits. */
    public static BigDecimal roundedPower(BigDecimal base, BigDecimal exponent, Budget budget) {
        try {
            BigDecimal power = base.pow(exponent.intValueExact(), WITH_GUARD_DIGITS);
            return budget.checkNumber(power.round(MathContext.DECIMAL128));
        } catch (ArithmeticException beyondBigDecimal) {
            throw Limit.NUMBER_EXPONENT.exceeded("A computed number", budget.limits());
        }
    }
}
