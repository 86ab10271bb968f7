package io.utlx.internal.stdlib.tree;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks two values side by side. A subclass says which values it looks into, and how it writes a change. */
public abstract class Differ {
    protected final Budget budget;
    /** The names and indexes that lead to the values in hand. */
    protected final List<Value> path = new ArrayList<>();

    protected Differ(Budget budget) {
        this.budget = budget;
    }

    /** Compares the values at the path: it goes into them, notes a change, or finds them equal. */
    protected abstract void compare(Value before, Value after);

    /** Notes a change at the path. What was added has no value before, and what was removed none after. */
    protected abstract void note(@Nullable Value before, @Nullable Value after);

    /** Compares position by position. */
    protected final void compareElements(ArrayValue old, ArrayValue now) {
        for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
            compareAt(NumberValue.of(i), i < old.size() ? old.get(i) : null, i < now.size() ? now.get(i) : null);
        }
    }

    /** Compares each member of the later object with the earlier one's, if that has it. */
    protected final void compareKeptAndAdded(ObjectValue old, ObjectValue now) {
        for (int i = 0; i < now.size(); i++) {
            String key = now.key(i);
            compareAt(StringValue.of(key), old.has(key) ? old.get(key) : null, now.value(i));
        }
    }

    /** Notes the members that only the earlier object has. */
    protected final void noteRemoved(ObjectValue old, ObjectValue now) {
        for (int i = 0; i < old.size(); i++) {
            if (!now.has(old.key(i))) {
                compareAt(StringValue.of(old.key(i)), old.value(i), null);
            }
        }
    }

    private void compareAt(Value step, @Nullable Value before, @Nullable Value after) {
        budget.tick(step instanceof StringValue ? 1 + (step.text().length() >> 4) : 1);
        path.add(step);
        if (before == null || after == null) {
            note(before, after);
        } else {
            compare(before, after);
        }
        path.remove(path.size() - 1);
    }
}
