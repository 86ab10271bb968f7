package io.utlx.internal.schema.common;

import io.utlx.internal.base.Wording;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of all schema languages in plain words, which follow a path or "it". */
public final class Rules {
    private static final int LONGEST_PATTERN = 80;

    private Rules() {}

    /** The rule of a facet or keyword with this limit; null if it is none of those that have one. */
    public static @Nullable String limit(String keyword, String limit) {
        return switch (keyword) {
            case "minimum", "minInclusive" -> "must be at least " + limit;
            case "maximum", "maxInclusive" -> "must be at most " + limit;
            case "exclusiveMinimum", "minExclusive" -> "must be greater than " + limit;
            case "exclusiveMaximum", "maxExclusive" -> "must be less than " + limit;
            case "multipleOf" -> "must be a multiple of " + limit;
            case "length" -> "must have exactly " + counted(limit, "character");
            case "minLength" -> "must have at least " + counted(limit, "character");
            case "maxLength" -> "must have at most " + counted(limit, "character");
            case "minItems" -> "must have at least " + counted(limit, "element");
            case "maxItems" -> "must have at most " + counted(limit, "element");
            case "minProperties" -> "must have at least " + counted(limit, "member");
            case "maxProperties" -> "must have at most " + counted(limit, "member");
            case "totalDigits" -> "must have at most " + counted(limit, "digit");
            case "fractionDigits" -> "must have at most " + counted(limit, "decimal");
            case "pattern" -> "must match the pattern " + Wording.clip(limit, LONGEST_PATTERN);
            default -> null;
        };
    }

    /** Whether a value that compares so with a limit breaks it. */
    public static boolean breaks(String keyword, int comparison) {
        return switch (keyword) {
            case "minimum", "minInclusive", "minLength" -> comparison < 0;
            case "exclusiveMinimum", "minExclusive" -> comparison <= 0;
            case "exclusiveMaximum", "maxExclusive" -> comparison >= 0;
            case "length" -> comparison != 0;
            default -> comparison > 0;
        };
    }

    private static String counted(String count, String noun) {
        return count + " " + noun + (count.equals("1") ? "" : "s");
    }

    public static String oneOf(List<String> values) {
        return (values.size() == 1 ? "must be " : "must be one of ") + Wording.list(values);
    }

    /** What a value of a built-in type or format is, with its article. */
    public static String kind(String type) {
        return switch (type) {
            case "decimal", "double", "float", "number" -> "a number";
            case "integer", "long", "int", "short", "byte" -> "a whole number";
            case "boolean" -> "true or false";
            case "date" -> "a date such as 2025-01-31";
            case "time" -> "a time such as 09:30:00";
            case "dateTime", "datetime" -> "a date and time such as 2025-01-31T09:30:00";
            case "date-time" -> "a date and time such as 2025-01-31T09:30:00Z";
            case "base64Binary" -> "Base64";
            case "email" -> "an email address";
            case "string" -> "a string";
            case "array", "object" -> "an " + type;
            case "null" -> type;
            default -> "a valid " + type;
        };
    }

    /** What follows the complaint about a name that is not known. */
    public static String suggestion(String name, Collection<String> known) {
        return Wording.closest(name, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse("");
    }
}
