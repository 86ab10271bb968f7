package io.utlx.internal.stdlib.math;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.udm.NumberValue;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.function.Consumer;

/** A number format that threads can share. */
public final class NumberPattern {
    private static final int LONGEST_PATTERN = 1000;
    /** Above this the JDK finds no tie in a double, and may print it with wrong last digits. */
    private static final double LARGEST_WITH_FRACTION = 0x1p52;

    /** Never formats anything itself, since that changes its state. */
    private final NumberFormat prototype;

    /** Takes over the format, which nobody may use afterwards. */
    public NumberPattern(NumberFormat prototype) {
        this.prototype = prototype;
    }

    /** A pattern of {@link DecimalFormat}, with US symbols; a malformed one is a {@link Fault}. */
    static NumberPattern of(String pattern) {
        if (pattern.length() > LONGEST_PATTERN) {
            throw new Fault("A number pattern may have " + LONGEST_PATTERN + " characters at most");
        }
        try {
            return new NumberPattern(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.US)));
        } catch (IllegalArgumentException e) {
            throw new Fault(
                    "The number pattern " + Wording.quote(pattern) + " is invalid: "
                            + Wording.clip(String.valueOf(e.getMessage()), 80),
                    "patterns look like \"#,##0.00\"; renderEUNumber() writes a decimal comma");
        }
    }

    /** The number as text. */
    String format(NumberValue number, Run run) {
        return format(number, run, format -> {});
    }

    /** The number as text, by a copy of the format that is adjusted first. No digit is lost to a double. */
    public String format(NumberValue number, Run run, Consumer<NumberFormat> adjustment) {
        NumberFormat format = (NumberFormat) prototype.clone();
        adjustment.accept(format);
        boolean awayFromZero = run.follows(Rule.ROUNDS_AWAY_FROM_ZERO);
        if (awayFromZero) {
            format.setRoundingMode(RoundingMode.HALF_UP);
        }
        double nearest = number.doubleValue();
        boolean isBinary = !awayFromZero
                && !run.isDecimal()
                && !number.isLong()
                && number.isDouble()
                && Math.abs(nearest) < LARGEST_WITH_FRACTION;
        if (nearest > -1 && nearest <= 0) {
            // The JDK keeps the sign of what rounds to zero.
            String zero = format.format(0L);
            if (format.format(
                            isBinary
                                    ? (Number) Math.abs(nearest)
                                    : number.decimalValue().abs())
                    .equals(zero)) {
                return zero;
            }
        }
        return isBinary ? format.format(nearest) : format.format(number.decimalValue());
    }
}
