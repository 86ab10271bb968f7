package io.utlx.internal.eval;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.NumberText;
import io.utlx.internal.base.Provenance;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers from text. */
public final class Numbers {
    private static final Pattern REGIONAL = Pattern.compile("[-+]?\\d[\\d.,' \\u00A0\\u202F]{0,40}\\d-?");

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
        boolean shortest = NumberText.isCanonical(text)
                && text.length() < 9
                && (!text.endsWith("0") || (!text.contains(".") && !text.equals("-0")));
        return shortest ? NumberValue.spelled(text) : NumberValue.of(new BigDecimal(text));
    }

    /** As {@link #parse}, for comparisons: a hexadecimal id such as {@code 12e45678} is text, not a huge number. */
    public static @Nullable NumberValue spelledBy(String text, Budget budget) {
        Limits limits = budget.limits();
        return text.length() <= limits.maxNumberDigits()
                        && NumberText.isDecimal(text)
                        && NumberText.exponentSize(text) <= limits.maxNumberExponent()
                ? parse(text, budget)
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
