package io.utlx.internal.format;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.StringInternals;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a schema says that a text of XML or CSV is. It stays untyped text, and so keeps its spelling in a copy. */
public enum TextType {
    /** The reader guesses, as without a schema. */
    UNKNOWN,
    STRING,
    NUMBER,
    BOOLEAN;

    private static final Pattern NUMERAL = Pattern.compile("([-+]?)(0*+)(\\d*+)(?:\\.(\\d*+))?([eE][-+]?\\d++)?");

    /** The value of a text that is not empty; null if it is not of this type. */
    public @Nullable Value read(String text, InputMeter meter) {
        return switch (this) {
            case UNKNOWN -> null;
            case STRING -> StringInternals.untyped(text, false);
            case NUMBER -> number(NumberText.isCanonical(text) ? text : canonical(text.strip()), meter);
            case BOOLEAN ->
                switch (text.strip()) {
                    case "true", "1" -> ValueInternals.untypedBoolean(true, text);
                    case "false", "0" -> ValueInternals.untypedBoolean(false, text);
                    default -> null;
                };
        };
    }

    private static @Nullable Value number(@Nullable String canonical, InputMeter meter) {
        if (canonical == null) {
            return null;
        }
        char[] digits = canonical.toCharArray();
        return meter.admitsNumber(digits, 0, digits.length) ? meter.number(digits, 0, digits.length, true) : null;
    }

    /** A number such as {@code +007.} or {@code .5} as JSON spells it; null for any other text. */
    public static @Nullable String canonical(String text) {
        Matcher parts = NUMERAL.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String fraction = Objects.requireNonNullElse(parts.group(4), "");
        if (parts.group(2).isEmpty() && parts.group(3).isEmpty() && fraction.isEmpty()) {
            return null;
        }
        return (parts.group(1).equals("-") ? "-" : "")
                + (parts.group(3).isEmpty() ? "0" : parts.group(3))
                + (fraction.isEmpty() ? "" : "." + fraction)
                + Objects.requireNonNullElse(parts.group(5), "");
    }
}
