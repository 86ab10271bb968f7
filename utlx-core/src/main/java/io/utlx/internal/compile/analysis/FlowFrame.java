package io.utlx.internal.compile.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The counterpart of a frame at compile time. */
final class FlowFrame<T> {
    private final T unset;
    private final @Nullable FlowFrame<T> outer;
    private final Map<Integer, T> slots = new HashMap<>();
    private final Set<Integer> readBeforeSet = new HashSet<>();

    FlowFrame(@Nullable FlowFrame<T> outer, T unset) {
        this.outer = outer;
        this.unset = unset;
    }

    T get(int hops, int slot) {
        if (hops > 0) {
            return Objects.requireNonNull(outer).get(hops - 1, slot);
        }
        if (!slots.containsKey(slot)) {
            readBeforeSet.add(slot);
        }
        return slots.getOrDefault(slot, unset);
    }

    FlowFrame<T> out(int hops) {
        return hops == 0 ? this : Objects.requireNonNull(outer).out(hops - 1);
    }

    /** Sets a slot, and says whether a function that was followed earlier reads it, in ways that were not seen. */
    boolean set(int slot, T flow) {
        slots.put(slot, flow);
        return readBeforeSet.contains(slot);
    }
}
