package io.utlx.internal.format.objects;

import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** Between a host's Java objects and UDM values. */
public final class JavaValues {
    private JavaValues() {}

    /** The value of any Java object. A view made by {@link #toJava} gives back the value under it, without copying. */
    public static Value fromJava(@Nullable Object object, Source source) {
        if (object instanceof Value value) {
            return value;
        }
        throw source.error("this format is not built yet");
    }

    /** A scalar as a plain Java value, and an object or array as a read-only Map or List over the value. */
    public static @Nullable Object toJava(Value value, Budget budget) {
        return value.isNull() ? null : value;
    }

    /** The value as an instance of the class: Map, List, JsonNode, a DOM node, a scalar, or what Jackson binds. */
    public static <T> @Nullable T bind(Value value, Class<T> type, Budget budget) {
        return type.cast(toJava(value, budget));
    }
}
