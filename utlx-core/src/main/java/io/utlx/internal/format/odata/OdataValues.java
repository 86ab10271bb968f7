package io.utlx.internal.format.odata;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gives a JSON value the meaning that it has in OData. */
final class OdataValues {
    /** The member that holds a collection. */
    static final String VALUE = "value";

    private OdataValues() {}

    /** The value with its annotations hidden from {@code keys}, and without a wrapper that holds only an array. */
    static Value of(Value json, Budget budget) {
        boolean wrapped =
                json instanceof ObjectValue object && object.size() == 1 && object.get(VALUE) instanceof ArrayValue;
        return marked(wrapped ? ((ObjectValue) json).value(0) : json, budget);
    }

    static boolean isAnnotation(String key) {
        return !ObjectValue.Origin.ODATA.isProperty(key);
    }

    /** Copies only what holds an annotation. The reader has limited the depth. */
    private static Value marked(Value value, Budget budget) {
        budget.tick();
        if (value instanceof ArrayValue array) {
            Value[] elements = markedParts(array.size(), array::get, false, budget);
            return elements == null ? array : ArrayInternals.wrap(elements);
        }
        if (value instanceof ObjectValue object) {
            boolean annotated = object.keys().stream().anyMatch(OdataValues::isAnnotation);
            Value[] members = markedParts(object.size(), object::value, annotated, budget);
            return members == null
                    ? object
                    : ObjectInternals.wrap(
                            object.shape(), members, annotated ? ObjectValue.Origin.ODATA : object.origin());
        }
        return value;
    }

    /** The marked parts; null if none has changed and no copy is needed anyway. */
    private static Value @Nullable [] markedParts(int size, IntFunction<Value> part, boolean copy, Budget budget) {
        Value[] parts = new Value[size];
        boolean changed = copy;
        for (int i = 0; i < size; i++) {
            parts[i] = marked(part.apply(i), budget);
            changed |= !parts[i].equals(part.apply(i));
        }
        return changed ? parts : null;
    }
}
