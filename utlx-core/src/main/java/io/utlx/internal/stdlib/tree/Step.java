package io.utlx.internal.stdlib.tree;

import io.utlx.internal.base.text.JsonPointers;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path, in whichever syntax it was written. Each way to take it gives Java's null if it finds nothing.
 *
 * @param name the member that it means in an object, if any
 * @param index the element that it means in an array; negative if none
 */
public record Step(@Nullable String name, int index) {

    /** A step of a JSON Pointer. */
    public static Step ofPointer(String token) {
        return new Step(token, JsonPointers.index(token));
    }

    /** The index that a whole number from 0 up, or a text of digits, stands for; else -1. */
    public static int indexOf(Value step) {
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

    /** Takes it as a script would: a local name finds a prefixed XML element, and a single element is its own 0. */
    public @Nullable Value from(Value node, Budget budget) {
        if (node instanceof ArrayValue array) {
            return element(array);
        }
        if (index == 0 && Views.isElement(node)) {
            return node;
        }
        return name == null ? null : Members.find(node, name, budget);
    }

    /** Takes it as in plain data: a name is a whole key, and only an array has elements. */
    public @Nullable Value exactlyFrom(Value node) {
        if (node instanceof ArrayValue array) {
            return element(array);
        }
        ObjectValue members = node.kind() == Kind.OBJECT ? Views.members(node) : ObjectValue.EMPTY;
        return name != null && members.has(name) ? members.get(name) : null;
    }

    /** Takes it in a tree that is being edited, where the name is a whole key. */
    public @Nullable Draft exactlyFrom(Draft node) {
        if (node.takesIndex(index)) {
            return node.item(index);
        }
        return name == null ? null : node.member(name);
    }

    private @Nullable Value element(ArrayValue array) {
        return index >= 0 && index < array.size() ? array.get(index) : null;
    }
}
