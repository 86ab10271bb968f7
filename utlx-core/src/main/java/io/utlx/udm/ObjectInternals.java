package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Shape;
import java.util.function.Function;

/** The engine's way to build and change objects; no API. Each method is described at the one it calls. */
@Internal
public final class ObjectInternals {
    private ObjectInternals() {}

    public static ObjectValue wrap(Shape shape, Value[] values, ObjectValue.Origin origin) {
        return ObjectValue.wrap(shape, values, origin);
    }

    public static ObjectValue lazy(Shape shape, Function<String, Value> valueOfKey) {
        return ObjectValue.lazy(shape, valueOfKey);
    }

    public static ObjectValue asCopyOf(ObjectValue object, Value original, boolean mayRemove) {
        return object.asCopyOf(original, mayRemove);
    }

    public static ObjectValue as(ObjectValue object, ObjectValue.Origin other) {
        return object.as(other);
    }

    public static ObjectValue build(ObjectValue.Builder members, ObjectValue.Origin origin) {
        return members.build(origin);
    }
}
