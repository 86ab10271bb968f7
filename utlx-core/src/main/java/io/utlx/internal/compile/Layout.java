package io.utlx.internal.compile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The frame of one function while its slots are handed out; level 0 is the script itself, with its modules. */
final class Layout {
    private final @Nullable Layout outer;
    private final int level;
    private int size;
    private int invariants;
    private int varying;
    private boolean hasInnerFunctions;
    private boolean hasNamedFunctions;

    Layout() {
        this(null);
    }

    private Layout(@Nullable Layout outer) {
        this.outer = outer;
        this.level = outer == null ? 0 : outer.level + 1;
        this.varying = level;
    }

    /** The frame of a function that is written in this one. */
    Layout function() {
        hasInnerFunctions = true;
        return new Layout(this);
    }

    int level() {
        return level;
    }

    int size() {
        return size;
    }

    /** Whether a function is written in this frame's, and may keep the frame after the call has ended. */
    boolean hasInnerFunctions() {
        return hasInnerFunctions;
    }

    /** Whether it has a function that is visible in all of its block, and so can be called above its definition. */
    boolean hasNamedFunctions() {
        return hasNamedFunctions;
    }

    void noteNamedFunction() {
        hasNamedFunctions = true;
    }

    int newSlot() {
        return size++;
    }

    /** The innermost level that what is being compiled is evaluated anew for: less than its own inside an invariant. */
    int varying() {
        return varying;
    }

    void varyWith(int innermost) {
        varying = innermost;
    }

    /** A new place for an invariant, in the frame of the function this many levels out. */
    int newInvariant(int hops) {
        Layout layout = this;
        for (int i = 0; i < hops; i++) {
            layout = Objects.requireNonNull(layout.outer);
        }
        return layout.invariants++;
    }
}
