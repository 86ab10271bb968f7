package io.utlx.internal.stdlib.collect;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** An array that may grow far beyond the arguments that it is made from, and so asks the budget for each element. */
public final class GrowingArray {
    private final List<Value> elements = new ArrayList<>();
    private final Budget budget;

    public GrowingArray(Budget budget) {
        this.budget = budget;
    }

    /** Adds a value that is paid for. */
    public void add(Value element) {
        budget.tick();
        budget.reserve(Sizes.ofContainer(elements.size() + 1L));
        elements.add(element);
    }

    /** Adds a value that was just made, and charges for it. */
    public void addNew(Value element) {
        add(budget.charge(element));
    }

    /** The elements; the caller charges for their array. */
    public List<Value> list() {
        return elements;
    }
}
