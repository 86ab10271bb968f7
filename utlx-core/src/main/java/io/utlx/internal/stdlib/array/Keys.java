package io.utlx.internal.stdlib.array;

import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What elements are grouped and joined by. */
public final class Keys {
    /** Gives the key of an element. */
    public interface Selector {
        /** The key, or Java's null for an element that lacks the named property. */
        @Nullable
        Value keyOf(Value element, int index, Budget budget);
    }

    /** A function of the element, or the name of a property. */
    static final Type<Selector> SELECTOR = Type.parameter("function | string", (value, run) -> {
        if (value instanceof FunctionValue function) {
            return (element, index, budget) -> function.callOnElement(element, index);
        }
        if (!(value instanceof StringValue) && !value.isUntyped()) {
            throw Type.mismatch("a function or the name of a property", value);
        }
        String name = value.text();
        return (element, index, budget) -> Members.find(element, name, budget);
    });

    private Keys() {}

    /** The elements by the text of their keys, in order of first appearance; a missing key is "null". */
    public static Map<String, List<Value>> group(List<Value> elements, Selector selector, Budget budget) {
        Map<String, List<Value>> groups = new LinkedHashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            long mark = budget.mark();
            Value key = selector.keyOf(elements.get(i), i, budget);
            String text = key == null ? "null" : Texts.of(key, budget);
            budget.release(mark);
            budget.tick(1 + (text.length() >> 4));
            groups.computeIfAbsent(text, name -> newGroup(name, budget)).add(elements.get(i));
        }
        return groups;
    }

    /** The groups as an object of arrays; the caller charges for the object. */
    public static ObjectValue asObject(Map<String, List<Value>> groups, Budget budget) {
        ObjectValue.Builder object = ObjectValue.builder();
        groups.forEach((key, elements) -> object.put(key, budget.charge(ArrayValue.copyOf(elements))));
        return object.build();
    }

    private static List<Value> newGroup(String name, Budget budget) {
        budget.charge(Sizes.ofText(name.length()));
        return new ArrayList<>(1);
    }
}
