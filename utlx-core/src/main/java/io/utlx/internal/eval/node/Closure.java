package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.List;

/** A lambda and the frame that it was made in. */
final class Closure extends Callback {
    private final Lambda lambda;
    private final Frame outer;

    Closure(Lambda lambda, Frame outer) {
        this.lambda = lambda;
        this.outer = outer;
    }

    @Override
    protected Budget budget() {
        return outer.run.budget();
    }

    @Override
    public int parameterCount() {
        return lambda.parameterCount();
    }

    @Override
    public Value apply(List<Value> arguments) {
        checkCount(arguments.size());
        return run(frameWith(arguments.toArray(newSlots())));
    }

    @Override
    public Value call(Value... arguments) {
        checkCount(Math.min(arguments.length, lambda.parameterCount()));
        Value[] slots = newSlots();
        System.arraycopy(arguments, 0, slots, 0, lambda.parameterCount());
        return run(frameWith(slots));
    }

    @Override
    public Value call(Value argument) {
        return lambda.parameterCount() == 1 ? callOnElement(argument, 0) : call(new Value[] {argument});
    }

    @Override
    public Value callOnElement(Value element, long index) {
        if (lambda.simple()) {
            return run(new Frame(element, outer));
        }
        if (lambda.parameterCount() != 1) {
            return call(element, NumberValue.of(index));
        }
        Value[] slots = newSlots();
        slots[0] = element;
        return run(frameWith(slots));
    }

    @Override
    protected boolean isTrue(Value result) {
        return Conditions.holds(lambda.body(), result, outer.run);
    }

    @Override
    public FunctionValue forLoop() {
        return lambda.simple() ? new LoopCallback(this, lambda.body(), new Frame(Value.NULL, outer)) : this;
    }

    Frame outer() {
        return outer;
    }

    Searches searches() {
        return lambda.searches();
    }

    Value[] newSlots() {
        return new Value[lambda.frameSize()];
    }

    void checkCount(int given) {
        if (given != lambda.parameterCount()) {
            throw new Fault("The function takes " + Wording.count(lambda.parameterCount(), "argument")
                    + ", but is given " + given);
        }
    }

    /** The frame of a call whose arguments are in the first slots. */
    Frame frameWith(Value[] slots) {
        return new Frame(slots, outer, outer.run);
    }

    private Value run(Frame frame) {
        return run(frame, budget().mark());
    }

    /** Of all that was built since the mark, only what the result holds stays charged. */
    Value run(Frame frame, long mark) {
        Budget budget = budget();
        Value result;
        if (lambda.canRecur()) {
            result = runCounted(frame, budget);
        } else {
            budget.tick();
            result = lambda.body().eval(frame);
        }
        budget.keepOnly(mark, result);
        return result;
    }

    private Value runCounted(Frame frame, Budget budget) {
        try {
            budget.enterCall();
            return budget.needsLargeStack()
                    ? budget.onLargeStack(() -> lambda.body().eval(frame))
                    : lambda.body().eval(frame);
        } catch (LimitException e) {
            throw outer.run.limitPlace().in(lambda.name(), e);
        } finally {
            budget.leaveCall();
        }
    }
}
