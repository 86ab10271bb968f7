package io.utlx.internal.eval.node;

import org.jspecify.annotations.Nullable;

/** A lambda's plans. They are set when the whole script is lowered, since it may call a function further down. */
public final class Searches {
    private @Nullable SearchPlan passing;
    private @Nullable SearchPlan failing;
    private @Nullable SearchPlan byResult;

    /** The plans to find the elements that pass it, those that fail it, and those for which it gives some value. */
    public void set(@Nullable SearchPlan passing, @Nullable SearchPlan failing, @Nullable SearchPlan byResult) {
        this.passing = passing;
        this.failing = failing;
        this.byResult = byResult;
    }

    @Nullable
    SearchPlan forVerdict(boolean verdict) {
        return verdict ? passing : failing;
    }

    @Nullable
    SearchPlan byResult() {
        return byResult;
    }
}
