package io.utlx.internal.eval;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.syntax.Operator;
import io.utlx.udm.NumberValue;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic on {@linkplain NumberValue#isScaled numbers that are digits in a long and a scale}. A result has the
 * value and the decimals that BigDecimal gives, or is null where it does not fit, and the caller asks BigDecimal.
 */
public final class Decimals {
    private static final int MOST_DIGITS = NumberText.SCALED_DIGITS;
    private static final long BOUND = NumberText.powerOfTen(MOST_DIGITS);
    private static final long OVERFLOW = Long.MAX_VALUE;

    private Decimals() {}

    /** The number {@code digits / 10^decimals}, with its trailing zeros or in its shortest form. */
    public static @Nullable NumberValue of(long digits, int decimals, boolean keepsZeros) {
        if (!fits(digits) || decimals < 0) {
            return null;
        }
        long rest = digits;
        int scale = decimals;
        for (; !keepsZeros && scale > 0 && rest % 10 == 0; scale--) {
            rest /= 10;
        }
        if (scale >= MOST_DIGITS) {
            return null;
        }
        int tiny = scale + NumberText.SMALLEST_PLAIN_EXPONENT;
        boolean needsExponent = !keepsZeros && tiny > 0 && Math.abs(rest) < NumberText.powerOfTen(tiny);
        return needsExponent ? null : NumberValue.scaled(rest, scale);
    }

    /** Only {@code + - *} can keep zeros. A divisor is not zero. */
    static @Nullable NumberValue apply(Operator operator, NumberValue a, NumberValue b, boolean keepsZeros) {
        if (operator == Operator.TIMES) {
            return of(times(a.digits(), b.digits()), a.decimals() + b.decimals(), keepsZeros);
        }
        if (operator == Operator.DIVIDE) {
            return quotient(a, b);
        }
        int decimals = Math.max(a.decimals(), b.decimals());
        long x = digitsWith(a, decimals);
        long y = digitsWith(b, decimals);
        if (!fits(x) || !fits(y)) {
            return null;
        }
        return switch (operator) {
            case PLUS -> of(x + y, decimals, keepsZeros);
            case MINUS -> of(x - y, decimals, keepsZeros);
            case REMAINDER -> of(x % y, decimals, false);
            default -> null;
        };
    }

    /** A quotient that ends. */
    private static @Nullable NumberValue quotient(NumberValue a, NumberValue b) {
        long dividend = a.digits();
        for (int decimals = a.decimals() - b.decimals(); fits(dividend); decimals++) {
            if (decimals >= 0 && dividend % b.digits() == 0) {
                return of(dividend / b.digits(), decimals, false);
            }
            dividend = times(dividend, 10);
        }
        return null;
    }

    /** The number rounded to so many places, from 0; with {@code padded} it then has just that many. */
    public static @Nullable NumberValue round(NumberValue number, int places, RoundingMode mode, boolean padded) {
        if (places >= number.decimals()) {
            int decimals = padded ? places : number.decimals();
            return decimals < MOST_DIGITS ? of(digitsWith(number, decimals), decimals, padded) : null;
        }
        long unit = NumberText.powerOfTen(number.decimals() - places);
        long kept = number.digits() / unit;
        long dropped = number.digits() - kept * unit;
        int overHalf = Long.compare(2 * Math.abs(dropped), unit);
        boolean away = switch (mode) {
            case UP -> true;
            case DOWN, UNNECESSARY -> false;
            case CEILING -> dropped > 0;
            case FLOOR -> dropped < 0;
            case HALF_UP -> overHalf >= 0;
            case HALF_DOWN -> overHalf > 0;
            case HALF_EVEN -> overHalf > 0 || (overHalf == 0 && kept % 2 != 0);
        };
        return of(away ? kept + Long.signum(dropped) : kept, places, padded);
    }

    private static long digitsWith(NumberValue number, int decimals) {
        return times(number.digits(), NumberText.powerOfTen(decimals - number.decimals()));
    }

    private static long times(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> (Long.SIZE - 1) ? product : OVERFLOW;
    }

    private static boolean fits(long digits) {
        return digits > -BOUND && digits < BOUND;
    }
}
