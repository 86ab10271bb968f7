package io.utlx.internal.stdlib.object;

import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.array.Members;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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
        return index == 0 && node instanceof XmlElement ? node : Members.find(node, name, budget);
    }

    static boolean isContainer(Value node) {
        return node.kind() == Kind.ARRAY || node.kind() == Kind.OBJECT;
    }

    static boolean hasChildren(Value node) {
        return node instanceof ArrayValue array
                ? !array.isEmpty()
                : node.kind() == Kind.OBJECT && Views.properties(node).size() > 0;
    }

    /** A path as an array of strings, charged for. */
    static Value asText(List<Value> path, Budget budget) {
        budget.charge(path.size() * Sizes.ofText(0));
        return budget.charge(ArrayValue.copyOf(
                path.stream().map(step -> StringValue.of(step.text())).toList()));
    }

    /** Visits each child with its key, or its index as a number. */
    static void forEachChild(Value node, BiConsumer<Value, Value> visitor) {
        if (node instanceof ArrayValue array) {
            for (int i = 0; i < array.size(); i++) {
                visitor.accept(NumberValue.of(i), array.get(i));
            }
        } else if (node.kind() == Kind.OBJECT) {
            ObjectValue object = Views.properties(node);
            for (int i = 0; i < object.size(); i++) {
                visitor.accept(StringValue.of(object.key(i)), object.value(i));
            }
        }
    }

    /** Gives what a child becomes, or Java's null to drop it. */
    interface Replacement {
        @Nullable
        Value of(Value step, Value child);
    }

    /** The container with its children replaced, charged for. */
    static Value mapChildren(Value container, Replacement replacement, Budget budget) {
        if (!(container instanceof ArrayValue array)) {
            return budget.charge(mapProperties(Views.members(container), replacement));
        }
        List<Value> elements = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            Value element = replacement.of(NumberValue.of(i), array.get(i));
            if (element != null) {
                elements.add(element);
            }
        }
        return budget.charge(ArrayValue.copyOf(elements));
    }

    /** The object with its properties replaced, and its attributes as they were. */
    static ObjectValue mapProperties(ObjectValue object, Replacement replacement) {
        ObjectValue.Builder mapped = ObjectValue.builder();
        for (int i = 0; i < object.size(); i++) {
            String key = object.key(i);
            Value value = object.origin().isProperty(key)
                    ? replacement.of(StringValue.of(key), object.value(i))
                    : object.value(i);
            if (value != null) {
                mapped.put(key, value);
            }
        }
        return mapped.build(object.origin());
    }
}
