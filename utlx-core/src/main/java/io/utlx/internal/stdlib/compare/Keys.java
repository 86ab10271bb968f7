package io.utlx.internal.stdlib.compare;

import io.utlx.internal.eval.Navigation;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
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
    public static final Type<Selector> SELECTOR = Type.parameter("function | string", (value, run) -> {
        if (value instanceof FunctionValue function) {
            return (element, index, budget) -> function.callOnElement(element, index);
        }
        if (!(value instanceof StringValue) && !value.isUntyped()) {
            throw Type.mismatch("a function or the name of a property", value);
        }
        String name = value.text();
        return (element, index, budget) -> {
            Navigation.checkColumn(element, name, false);
            return Members.find(element, name, budget);
        };
    });

    private Keys() {}

    /** Whether the value is empty text from XML or CSV; an element with only attributes is more than that. */
    public static boolean isEmptyUntyped(Value value) {
        return value.isUntyped() && value.kind() == Kind.STRING && value.text().isEmpty();
    }
}
