package io.utlx.internal.format.yaml;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a plain scalar means in the core schema of YAML 1.2, but that a number has no leading zero. */
final class CoreSchema {
    private static final Pattern NOT_FINITE = Pattern.compile("[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)");
    private static final Pattern OTHER_RADIX = Pattern.compile("0x[0-9a-fA-F]++|0o[0-7]++");
    private static final Pattern DECIMAL = Pattern.compile("(?:\\+|(-))?0*+([0-9]*+)(?:(\\.[0-9]++)|\\.)?(.*)");

    private CoreSchema() {}

    /** The value of a plain scalar; infinity and NaN are a {@link Fault}. */
    static Value resolve(String text, Budget budget) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> Value.NULL;
            case "true", "True", "TRUE" -> BooleanValue.TRUE;
            case "false", "False", "FALSE" -> BooleanValue.FALSE;
            default -> {
                Value number = mayBeNumber(text) && !hasLeadingZero(text) ? numberWithinLimits(text, budget) : null;
                yield number != null ? number : StringValue.of(text);
            }
        };
    }

    /** Past the limits, a plain scalar is text: a commit such as {@code 7e12345}, or a long string of bits. */
    private static @Nullable NumberValue numberWithinLimits(String text, Budget budget) {
        try {
            return number(text, budget);
        } catch (LimitException tooLarge) {
            return null;
        }
    }

    static boolean mayBeNumber(String text) {
        char first = text.charAt(0);
        return isDigit(first) || first == '-' || first == '+' || first == '.';
    }

    /** The number that the text spells, leading zeros or not; else null. It keeps a spelling that JSON allows. */
    static @Nullable NumberValue number(String text, Budget budget) {
        if (NumberText.isDecimal(text)) {
            budget.checkNumber(text);
            return NumberValue.spelled(NumberText.isCanonical(text) ? text : asInJson(text));
        }
        if (text.startsWith("0") && OTHER_RADIX.matcher(text).matches()) {
            if (text.length() - 2 > budget.limits().maxNumberDigits()) {
                throw Limit.NUMBER_DIGITS.exceeded("The number " + Wording.clip(text), budget.limits());
            }
            BigInteger whole = new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
            budget.checkNumber(whole.toString());
            return NumberValue.spelled(whole.toString());
        }
        if (NOT_FINITE.matcher(text).matches()) {
            throw new Fault(text + " is no number that a script can hold; in quotes it is read as a string");
        }
        return null;
    }

    /** Without a plus sign and leading zeros, and with digits on both sides of a point. */
    private static String asInJson(String decimal) {
        return DECIMAL.matcher(decimal).replaceFirst(parts -> parts.group(2).isEmpty() ? "$10$3$4" : "$1$2$3$4");
    }

    private static boolean hasLeadingZero(String text) {
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        return text.length() > start + 1 && text.charAt(start) == '0' && isDigit(text.charAt(start + 1));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
