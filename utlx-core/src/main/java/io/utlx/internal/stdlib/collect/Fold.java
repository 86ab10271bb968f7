package io.utlx.internal.stdlib.collect;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Growth;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;

/**
 * The accumulator of a fold. Each step makes the one before it garbage, so now and then the accumulator is measured,
 * and all other charges of the steps are taken back. That happens only once the steps have built about as much again,
 * which keeps the measuring in proportion to the building.
 */
public final class Fold {
    /** Garbage may take this fraction of the limit before a small accumulator is measured. */
    private static final int SLACK_SHARE = 32;

    private final FunctionValue step;
    private final Budget budget;
    private final Growth growth;
    private final long slack;
    private Value accumulator;

    /** What the steps are charged with: a sum and no mark, since a streamed array charges and releases between them. */
    private long charged;

    private long measured;

    public Fold(FunctionValue step, Value initial, Run run) {
        this.step = step;
        this.accumulator = initial;
        this.budget = run.budget();
        this.growth = Growth.of(run);
        this.slack = budget.limits().maxBuiltBytes() / SLACK_SHARE;
    }

    /** The function of a call that has it and the initial value in either order. */
    public static FunctionValue function(Value second, Value third) {
        if (second instanceof FunctionValue function) {
            return function;
        }
        if (third instanceof FunctionValue function) {
            return function;
        }
        throw new Fault(
                "Expected a function to fold with, but got " + second,
                "write a lambda, such as (total, x) -> total + x");
    }

    /** The initial value of such a call. */
    public static Value initial(Value second, Value third) {
        return second instanceof FunctionValue ? third : second;
    }

    /** Calls the function with the accumulator and these two. */
    public void advance(Value first, Value second) {
        long mark = budget.mark();
        growth.enterStep();
        try {
            accumulator = step.call(accumulator, first, second);
        } finally {
            growth.leaveStep();
        }
        charged += budget.mark() - mark;
        if (charged - measured > Math.max(slack, measured / 2)) {
            settle();
        }
    }

    /** Charges for a streamed record that the accumulator may have kept, since nothing else counts it as held. */
    public void mayHold(Value record) {
        if (!accumulator.isScalar()) {
            long size = Sizes.deep(record, slack);
            budget.charge(size);
            charged += size;
        }
    }

    public Value result() {
        settle();
        return accumulator;
    }

    private void settle() {
        long mark = budget.mark() - charged;
        budget.keepOnly(mark, accumulator);
        charged = budget.mark() - mark;
        measured = charged;
    }
}
