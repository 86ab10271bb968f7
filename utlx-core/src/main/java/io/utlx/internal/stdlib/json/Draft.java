package io.utlx.internal.stdlib.json;

import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that can be edited. A container is copied when it is first entered and not for each edit, so that a long
 * patch of a large object takes linear time.
 */
final class Draft {
    private Value original;
    private @Nullable Map<String, Draft> members;
    private @Nullable List<Draft> items;

    Draft(Value original) {
        this.original = original;
    }

    void replace(Value value) {
        original = value;
        members = null;
        items = null;
    }

    Optional<Draft> child(String step, Budget budget) {
        open(budget);
        if (members != null) {
            return Optional.ofNullable(members.get(step));
        }
        int index = JsonPointers.index(step);
        return items != null && index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    /** Sets a member or inserts an item; false if the step is no place for either. */
    boolean add(String step, Draft added, Budget budget) {
        open(budget);
        if (members != null) {
            members.put(step, added);
            return true;
        }
        if (items == null) {
            return false;
        }
        int index = step.equals("-") ? items.size() : JsonPointers.index(step);
        if (index < 0 || index > items.size()) {
            return false;
        }
        budget.tick((items.size() - index) >> 6);
        items.add(index, added);
        return true;
    }

    /** Removes what {@link #child} has found. */
    void remove(String step, Budget budget) {
        if (members != null) {
            members.remove(step);
        } else if (items != null) {
            budget.tick(items.size() >> 6);
            items.remove(JsonPointers.index(step));
        }
    }

    /** The value as it stands now. */
    Value value(int depth, Budget budget) {
        if (members != null) {
            budget.checkDepth(depth);
            ObjectValue.Builder object = ObjectValue.builder();
            for (Map.Entry<String, Draft> member : members.entrySet()) {
                object.put(member.getKey(), member.getValue().value(depth + 1, budget));
            }
            return budget.charge(object.build(((ObjectValue) original).origin()));
        }
        if (items != null) {
            budget.checkDepth(depth);
            Value[] elements = new Value[items.size()];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = items.get(i).value(depth + 1, budget);
            }
            return budget.charge(ArrayValue.wrap(elements));
        }
        return original;
    }

    private void open(Budget budget) {
        if (members != null || items != null) {
            return;
        }
        Value view = JsonView.of(original);
        if (view instanceof ObjectValue object) {
            budget.charge(3 * Sizes.ofContainer(object.size()));
            original = object;
            members = new LinkedHashMap<>();
            for (int i = 0; i < object.size(); i++) {
                members.put(object.key(i), new Draft(object.value(i)));
            }
        } else if (view instanceof ArrayValue array) {
            budget.charge(Sizes.ofContainer(array.size()));
            items = new ArrayList<>(array.size());
            for (Value element : array) {
                items.add(new Draft(element));
            }
        }
    }
}
