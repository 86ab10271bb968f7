package io.utlx.internal.eval;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers from text, and from the exact results of a run. */
public final class Numbers {
    private static final Pattern REGIONAL = Pattern.compile("[-+]?\\d[\\d.,' \\u00A0\\u202F]{0,40}\\d-?");

    private static final String DECORATION = "$€£¥%";

    /** Results with digits below this, like whole ones, are too short to be held to the limits on numbers. */
    private static final long NEVER_TOO_LONG = 400_000_000_000_000L;

    private Numbers() {}

    /**
     * The exact value of a decimal number in the wide sense ({@code 007}, {@code +.5}, {@code 1e3}), without its
     * spelling; null for any other text.
     *
     * @throws LimitException if it has too many digits or too large an exponent
     */
    public static @Nullable NumberValue parse(String text, Budget budget) {
        if (!NumberText.isDecimal(text)) {
            return null;
        }
        budget.checkNumber(text);
        NumberValue quick = scaled(text, false);
        return quick != null ? quick : NumberValue.of(new BigDecimal(text));
    }

    /** As {@link #parse(String, Budget)}, with its decimals if the run keeps them. */
    public static @Nullable NumberValue parse(String text, Run run) {
        if (!run.isDecimal() || !NumberText.isDecimal(text)) {
            return parse(text, run.budget());
        }
        run.budget().checkNumber(text);
        NumberValue quick = scaled(text, run.keepsDecimals());
        return quick != null ? quick : exact(new BigDecimal(text), run);
    }

    private static @Nullable NumberValue scaled(String text, boolean keepsZeros) {
        NumberValue spelled = NumberText.isCanonical(text) ? NumberValue.spelled(text) : null;
        return spelled != null && spelled.isScaled()
                ? Decimals.of(spelled.digits(), spelled.decimals(), keepsZeros)
                : null;
    }

    /** A result of {@link Decimals}, or null if the limits on numbers are so tight that they must be checked. */
    public static @Nullable NumberValue admitted(@Nullable NumberValue result, Run run) {
        if (result == null || Math.abs(result.digits()) < NEVER_TOO_LONG) {
            return result;
        }
        Limits limits = run.budget().limits();
        return Math.min(limits.maxNumberDigits(), limits.maxNumberExponent()) >= NumberText.SCALED_DIGITS
                ? result
                : null;
    }

    /** The number or its negative as an {@link #exact} result. */
    public static NumberValue withSign(NumberValue number, boolean negated, Run run) {
        NumberValue quick = number.isScaled()
                ? Decimals.of(negated ? -number.digits() : number.digits(), number.decimals(), run.keepsDecimals())
                : null;
        return quick != null ? quick : exact(negated ? number.decimalValue().negate() : number.decimalValue(), run);
    }

    /** As {@code parse}, for comparisons: a hexadecimal id such as {@code 12e45678} is text, not a huge number. */
    public static @Nullable NumberValue spelledBy(String text, Budget budget) {
        return isWithinLimits(text, budget) ? parse(text, budget) : null;
    }

    /** Whether the text is a decimal number in the wide sense, and within the limits on numbers. */
    public static boolean isWithinLimits(String text, Budget budget) {
        return NumberText.isDecimal(text) && budget.admitsNumber(text);
    }

    /** A result that has its decimals, trailing zeros included, if the run keeps them. */
    public static NumberValue exact(BigDecimal number, Run run) {
        return run.keepsDecimals() ? withDecimals(number, run) : shortest(number, run);
    }

    /** A result without trailing zeros. */
    public static NumberValue shortest(BigDecimal number, Run run) {
        if (run.keepsDecimals()) {
            return withDecimals(number.stripTrailingZeros(), run);
        }
        return run.isDecimal() ? NumberValue.decimal(number) : NumberValue.of(number);
    }

    /** A result that is written with all its decimals, unless they are more than a number may have digits. */
    public static NumberValue withDecimals(BigDecimal number, Run run) {
        return number.scale() >= 0 && number.scale() <= run.budget().limits().maxNumberDigits()
                ? NumberValue.spelled(number.toPlainString())
                : NumberValue.decimal(number);
    }

    /** As {@link #of(Value, Budget)}, for a number to compute with or to give as a result. */
    public static @Nullable NumberValue of(Value value, Run run) {
        Value scalar = value.unwrap();
        if (scalar instanceof NumberValue number) {
            return number;
        }
        return scalar instanceof StringValue text && !isForeign(text)
                ? parse(text.text().strip(), run)
                : null;
    }

    /** The number that a value is, or that its text spells, whether typed or not; else null. */
    public static @Nullable NumberValue of(Value value, Budget budget) {
        Value scalar = value.unwrap();
        if (scalar instanceof NumberValue number) {
            return number;
        }
        return scalar instanceof StringValue text && !isForeign(text)
                ? parse(text.text().strip(), budget)
                : null;
    }

    /**
     * The text without white space, group commas and {@code $ € £ ¥ %}, which may then be a number; null if it has a
     * comma that separates no groups, or a sign between digits, as {@code 12€50} does.
     */
    public static @Nullable String undecorated(String text, Budget budget) {
        budget.tick(text.length() >> 2);
        if (NumberText.isDecimal(text)) {
            return text;
        }
        StringBuilder bare = new StringBuilder();
        boolean signAfterDigits = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (DECORATION.indexOf(c) >= 0) {
                signAfterDigits |= !bare.isEmpty() && Character.isDigit(bare.charAt(bare.length() - 1));
            } else if (signAfterDigits && Character.isDigit(c)) {
                return null;
            } else if (!WhiteSpace.is(c)) {
                bare.append(c);
            }
        }
        return RegionalFormat.US.ungrouped(bare.toString());
    }

    /** What may help with a value that is not the number that was needed. */
    public static @Nullable String hint(Value value) {
        if (value.isNull()) {
            return "give a missing value a default, as in (x ?? 0)";
        }
        if (isForeign(value)) {
            return "it is not written as the input's regionalFormat writes numbers; correct the data or that option,"
                    + " or read this column with parseUSNumber()";
        }
        if (value.isUntyped() && value.text().isEmpty()) {
            return "empty text is not null, so ?? keeps it; give it a default with if (isEmpty(x)) 0 else x";
        }
        if (value instanceof XmlElement element && element.hasChildren()) {
            return "it has child elements; read one of them: "
                    + Wording.list(element.properties().keys());
        }
        if (value.kind() == Kind.STRING && value.text().length() < 48 && isRegional(value.text())) {
            return "for decimal commas and digit groups, read CSV with the option regionalFormat, or use"
                    + " parseEUNumber() or parseUSNumber()";
        }
        return value.kind() == Kind.ARRAY ? "use map() for each element, or sum() for their total" : null;
    }

    private static boolean isForeign(Value value) {
        return value.provenance() == Provenance.Mark.FOREIGN_NUMBER;
    }

    private static boolean isRegional(String text) {
        return !NumberText.isDecimal(text) && REGIONAL.matcher(text).matches();
    }
}
