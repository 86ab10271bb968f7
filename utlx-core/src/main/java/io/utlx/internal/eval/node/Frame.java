package io.utlx.internal.eval.node;

import io.utlx.internal.eval.Run;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one call. Each slot is set at most once, so a closure can keep the frame that it was made in
 * instead of copying from it. Only a {@link LoopCallback} changes its frame, which no closure can keep.
 */
public final class Frame {
    private static final Value[] NO_SLOTS = {};

    final Value[] slots;
    /** The first slot, if it was set from the start. Most callbacks have no other, and then need no array. */
    @Nullable
    Value first;

    final Run run;
    private final @Nullable Frame outer;
    private @Nullable Object @Nullable [] kept;

    public Frame(Value[] slots, @Nullable Frame outer, Run run) {
        this(slots.length == 0 ? null : slots[0], slots, outer, run);
    }

    /** The frame of a {@linkplain Lambda#simple() simple} lambda. */
    Frame(Value only, Frame outer) {
        this(only, NO_SLOTS, outer, outer.run);
    }

    private Frame(@Nullable Value first, Value[] slots, @Nullable Frame outer, Run run) {
        this.first = first;
        this.slots = slots;
        this.outer = outer;
        this.run = run;
    }

    public Run run() {
        return run;
    }

    /** A variable, or null if it has no value yet. */
    @Nullable
    Value slot(int slot) {
        return slot == 0 && first != null ? first : slots[slot];
    }

    /** The outcome of an {@link Invariant}, or null. */
    @Nullable
    Object kept(int place) {
        return kept == null || place >= kept.length ? null : kept[place];
    }

    void keep(int place, Object outcome) {
        if (kept == null) {
            kept = new Object[place + 2];
        } else if (place >= kept.length) {
            kept = Arrays.copyOf(kept, 2 * place);
        }
        kept[place] = outcome;
    }

    /** The frame of the function this many levels out. */
    Frame out(int hops) {
        Frame frame = this;
        for (int i = 0; i < hops; i++) {
            frame = Objects.requireNonNull(frame.outer);
        }
        return frame;
    }
}
