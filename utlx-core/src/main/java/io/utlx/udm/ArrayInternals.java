package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.util.List;

/** The engine's way to build and change arrays; no API. Each method is described at the one it calls. */
@Internal
public final class ArrayInternals {
    private ArrayInternals() {}

    public static ArrayValue wrap(Value[] elements) {
        return ArrayValue.wrap(elements);
    }

    public static ArrayValue with(ArrayValue array, Provenance remembered) {
        return array.with(remembered);
    }

    public static ArrayValue asCopyOf(ArrayValue array, Value original) {
        return array.asCopyOf(original);
    }

    public static ArrayValue selection(ArrayValue array, List<Value> selected) {
        return array.selection(selected);
    }

    public static void remember(ArrayValue array, Object derived) {
        array.remember(derived);
    }
}
