package io.utlx.internal.eval.node;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;

/** A function of a run. As a predicate it leaves no charge behind, since only its verdict is kept. */
public abstract class Callback extends FunctionValue {
    protected abstract Budget budget();

    @Override
    public boolean accepts(Value element, long index) {
        long mark = budget().mark();
        return verdict(mark, callOnElement(element, index));
    }

    @Override
    public final boolean holdsFor(Value... arguments) {
        long mark = budget().mark();
        return verdict(mark, call(arguments));
    }

    /** The truth of a result, which is then garbage, like all that was built since the mark. */
    private boolean verdict(long mark, Value result) {
        budget().release(mark);
        return isTrue(result);
    }
}
