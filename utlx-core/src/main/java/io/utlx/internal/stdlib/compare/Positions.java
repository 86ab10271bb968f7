package io.utlx.internal.stdlib.compare;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.node.Candidates;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;

/** Where an array has an element that equals a value, or -1. */
public final class Positions {
    private Positions() {}

    public static int first(ArrayValue array, Value wanted, Budget budget) {
        Candidates candidates = Candidates.equalTo(array, wanted, budget);
        for (int i = candidates.after(-1); i < array.size(); i = candidates.after(i)) {
            budget.tick();
            if (Equality.equal(array.get(i), wanted, budget)) {
                return i;
            }
        }
        return -1;
    }

    public static int last(ArrayValue array, Value wanted, Budget budget) {
        Candidates candidates = Candidates.equalTo(array, wanted, budget);
        int i = candidates.before(array.size());
        while (i >= 0 && !Equality.equal(array.get(i), wanted, budget)) {
            budget.tick();
            i = candidates.before(i);
        }
        return i;
    }
}
