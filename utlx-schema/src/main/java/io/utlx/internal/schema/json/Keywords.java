package io.utlx.internal.schema.json;

import io.utlx.internal.schema.format.Patterns;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the keywords that hold no schema must be. */
final class Keywords {
    static final List<String> TYPES = List.of("object", "array", "string", "number", "integer", "boolean", "null");

    /** Those that the validator knows. Any other format is only a remark. */
    static final Set<String> FORMATS = Set.of(
            "date-time",
            "date",
            "time",
            "duration",
            "email",
            "idn-email",
            "hostname",
            "idn-hostname",
            "ipv4",
            "ipv6",
            "uri",
            "uri-reference",
            "iri",
            "iri-reference",
            "uri-template",
            "uuid",
            "json-pointer",
            "relative-json-pointer",
            "regex");

    private Keywords() {}

    /** What the keyword's value must be, if it is not that; empty if it is; null if the keyword demands nothing. */
    static @Nullable String complaint(String keyword, Value value) {
        return switch (keyword) {
            case "type" ->
                unless(
                        isType(value)
                                || (value instanceof ArrayValue types
                                        && !types.isEmpty()
                                        && types.asList().stream().allMatch(Keywords::isType)),
                        "one of " + String.join(", ", TYPES));
            case "required" -> unless(isNames(value), "an array of names");
            case "enum" -> unless(value instanceof ArrayValue, "an array");
            case "const" -> "";
            case "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum" ->
                unless(value instanceof NumberValue, "a number");
            case "multipleOf" ->
                unless(
                        value instanceof NumberValue number
                                && number.decimalValue().signum() > 0,
                        "a number above 0");
            case "minLength",
                    "maxLength",
                    "minItems",
                    "maxItems",
                    "minProperties",
                    "maxProperties",
                    "minContains",
                    "maxContains" ->
                unless(
                        value instanceof NumberValue number
                                && number.decimalValue().signum() >= 0
                                && number.decimalValue().stripTrailingZeros().scale() <= 0,
                        "a whole number from 0");
            case "uniqueItems" -> unless(value instanceof BooleanValue, "true or false");
            case "pattern" ->
                unless(
                        value instanceof StringValue && Patterns.isWellFormed(EcmaPatterns.forJava(value.text())),
                        "a regular expression");
            case "format" -> value instanceof StringValue && FORMATS.contains(value.text()) ? "" : null;
            case "description", "title" -> value instanceof StringValue ? "" : null;
            default -> null;
        };
    }

    static boolean isNames(Value value) {
        return value instanceof ArrayValue names && names.asList().stream().allMatch(StringValue.class::isInstance);
    }

    private static boolean isType(Value value) {
        return value instanceof StringValue && TYPES.contains(value.text());
    }

    private static String unless(boolean isRight, String expected) {
        return isRight ? "" : expected;
    }
}
