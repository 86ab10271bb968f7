package io.utlx.internal.eval.node;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.util.List;

/** A {@linkplain Lambda#simple() simple} closure in one loop, with one frame for all elements. */
final class LoopCallback extends Callback {
    private final Closure closure;
    private final Node body;
    private final Frame frame;

    LoopCallback(Closure closure, Node body, Frame frame) {
        this.closure = closure;
        this.body = body;
        this.frame = frame;
    }

    @Override
    protected Budget budget() {
        return frame.run.budget();
    }

    @Override
    public int parameterCount() {
        return 1;
    }

    @Override
    public Value apply(List<Value> arguments) {
        return closure.apply(arguments);
    }

    @Override
    protected boolean isTrue(Value result) {
        return closure.isTrue(result);
    }

    /** A call of its own, since the JIT compiler then sees only the few kinds of node that tests are. */
    @Override
    public boolean accepts(Value element, long index) {
        Budget budget = budget();
        long mark = budget.mark();
        budget.tick();
        frame.first = element;
        Value result = body.eval(frame);
        budget.release(mark);
        return Conditions.holds(body, result, frame.run);
    }

    @Override
    public Value callOnElement(Value element, long index) {
        Budget budget = frame.run.budget();
        long mark = budget.mark();
        budget.tick();
        frame.first = element;
        Value result = body.eval(frame);
        budget.keepOnly(mark, result);
        return result;
    }
}
