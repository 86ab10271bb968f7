package io.utlx.internal.stdlib.string;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** Collects an array of new values, charging for each as it is added. The caller charges for the array. */
final class Pieces {
    private final List<Value> values = new ArrayList<>();
    private final Budget budget;

    Pieces(Budget budget) {
        this.budget = budget;
    }

    void add(String text) {
        add(StringValue.of(text));
    }

    void add(Value value) {
        values.add(budget.charge(value));
        budget.tick();
        budget.reserve(Sizes.ofContainer(values.size()));
    }

    ArrayValue toArray() {
        return ArrayValue.copyOf(values);
    }
}
