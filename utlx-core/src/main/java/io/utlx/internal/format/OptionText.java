package io.utlx.internal.format;

import io.utlx.internal.base.number.NumberText;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.List;

/** Reads an option that a host has only as text, as in a URI. Only the option knows whether "2" is a number. */
final class OptionText {
    private OptionText() {}

    /** What untyped text spells of this kind. Any other value stays as it is, for the option to take or refuse. */
    static Value as(Kind kind, Value value) {
        if (!(value instanceof StringValue) || !value.isUntyped()) {
            return value;
        }
        String text = value.text().strip();
        return switch (kind) {
            case BOOLEAN ->
                text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
                        ? BooleanValue.of(Boolean.parseBoolean(text))
                        : value;
            case NUMBER -> NumberText.isCanonical(text) ? NumberValue.spelled(text) : value;
            case ARRAY ->
                ArrayValue.copyOf(
                        items(text).stream().<Value>map(StringValue::of).toList());
            case OBJECT -> pairs(text, value);
            default -> value;
        };
    }

    private static List<String> items(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    /** Pairs such as {@code a=urn:a,b=urn:b} or {@code article:string}. */
    private static Value pairs(String text, Value otherwise) {
        ObjectValue.Builder members = ObjectValue.builder();
        for (String item : items(text)) {
            String[] pair = item.split("[=:]", 2);
            // A URI without a name before it is no pair, though it has a colon.
            if (pair.length < 2 || pair[1].startsWith("//") || pair[0].equals("urn")) {
                return otherwise;
            }
            members.put(pair[0].strip(), pair[1].strip());
        }
        return members.build();
    }
}
