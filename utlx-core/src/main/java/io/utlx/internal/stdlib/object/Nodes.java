package io.utlx.internal.stdlib.object;

import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.array.Members;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as the node of a tree, whose children are its elements or properties. */
public final class Nodes {
    private Nodes() {}

    /** The index that a whole number from 0 up, or a text of digits, stands for; else -1. */
    static int index(Value step) {
        if (step.unwrap() instanceof NumberValue number) {
            return number.isLong() && number.longValue() >= 0
                    ? (int) Math.min(number.longValue(), Integer.MAX_VALUE)
                    : -1;
        }
        String text = step.kind() == Kind.STRING ? step.text() : "";
        int start = 0;
        while (start < text.length() - 1 && text.charAt(start) == '0') {
            start++;
        }
        return JsonPointers.index(text.substring(start));
    }

    /** The child at an index, if the step is one, or with a name; else Java's null. An XML element is its own 0. */
    public static @Nullable Value child(Value node, String name, int index, Budget budget) {
        if (node instanceof ArrayValue array) {
            return index >= 0 && index < array.size() ? array.get(index) : null;
        }
        return index == 0 && Views.isElement(node) ? node : Members.find(node, name, budget);
    }

    /** A path as an array of strings, charged for. */
    static Value asText(List<Value> path, Budget budget) {
        budget.charge(path.size() * Sizes.ofText(0));
        return budget.charge(ArrayValue.copyOf(
                path.stream().map(step -> StringValue.of(step.text())).toList()));
    }
}
