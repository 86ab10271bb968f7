package io.utlx.internal.eval.node;

import io.utlx.internal.eval.Run;
import io.utlx.udm.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one call. Each slot is set at most once, so a closure can keep the frame that it was made in
 * instead of copying from it.
 */
public final class Frame {
    final Value[] slots;
    final Run run;
    private final @Nullable Frame outer;

    public Frame(Value[] slots, @Nullable Frame outer, Run run) {
        this.slots = slots;
        this.outer = outer;
        this.run = run;
    }

    public Run run() {
        return run;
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
