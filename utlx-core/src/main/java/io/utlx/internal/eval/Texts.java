package io.utlx.internal.eval;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;

/** The text of any value, as the built-in {@code toString} gives it. */
public final class Texts {
    private Texts() {}

    public static String of(Value value, Budget budget) {
        return value.isScalar() ? value.text() : join(List.of(value), budget);
    }

    /** The texts of the values, end to end. */
    static String join(List<Value> values, Budget budget) {
        StringBuilder text = new StringBuilder();
        for (Value value : values) {
            append(text, value, 1, budget);
        }
        return text.toString();
    }

    /** Appends a piece, unless the text would then be more than the run may build. */
    public static void append(StringBuilder text, String piece, Budget budget) {
        budget.reserveText((long) text.length() + piece.length());
        text.append(piece);
    }

    private static void append(StringBuilder text, Value value, int depth, Budget budget) {
        if (value.isScalar() || value instanceof FunctionValue) {
            append(text, value.isScalar() ? value.text() : "<function>", budget);
            return;
        }
        budget.checkDepth(depth);
        if (value instanceof ArrayValue array) {
            append(text, "[", budget);
            for (int i = 0; i < array.size(); i++) {
                text.append(i == 0 ? "" : ", ");
                append(text, array.get(i), depth + 1, budget);
            }
            text.append(']');
            return;
        }
        ObjectValue object = Views.properties(value);
        append(text, "{", budget);
        for (int i = 0; i < object.size(); i++) {
            append(text, (i == 0 ? "" : ", ") + object.key(i) + ": ", budget);
            append(text, object.value(i), depth + 1, budget);
        }
        text.append('}');
    }
}
