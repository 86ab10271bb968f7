package io.utlx.internal.stdlib.compare;

import io.utlx.internal.eval.Views;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;

/** How {@code not}, {@code and}, {@code all} and their kin judge a value, which is not how the operators do. */
public final class LooseTruth {
    private LooseTruth() {}

    /** False for false, null, 0, [] and {}, and for every string but true, yes and 1 in any letter case. */
    public static boolean of(Value value) {
        return switch (value.kind()) {
            case STRING -> isOneOf(value.text(), "true", "yes", "1");
            case ARRAY -> !((ArrayValue) value).isEmpty();
            case OBJECT -> Views.properties(value).size() > 0;
            default -> value.isTruthy();
        };
    }

    /** Whether the text is one of the words, in any letter case. */
    public static boolean isOneOf(String text, String... words) {
        for (String word : words) {
            if (word.equalsIgnoreCase(text)) {
                return true;
            }
        }
        return false;
    }
}
