package io.utlx.internal.check;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The types of the variables of one block or call. */
final class Frame {
    private final @Nullable Frame outer;
    private final IdentityHashMap<Referent.Variable, ValueType> types = new IdentityHashMap<>(4);

    Frame(@Nullable Frame outer) {
        this.outer = outer;
    }

    void set(Referent.Variable variable, ValueType type) {
        types.put(variable, type);
    }

    /** The frame that has the variable, from this one outwards. */
    @Nullable
    Frame holding(Referent.Variable variable) {
        Frame frame = this;
        while (frame != null && !frame.types.containsKey(variable)) {
            frame = frame.outer;
        }
        return frame;
    }

    ValueType get(Referent.Variable variable) {
        return types.getOrDefault(variable, Basic.ANY);
    }
}
