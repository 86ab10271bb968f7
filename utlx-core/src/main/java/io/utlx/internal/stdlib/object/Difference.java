package io.utlx.internal.stdlib.object;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.array.GrowingArray;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the changes that make one value of another. */
final class Difference {
    private final Budget budget;
    private final GrowingArray changes;
    private final List<Value> path = new ArrayList<>();

    private Difference(Budget budget) {
        this.budget = budget;
        this.changes = new GrowingArray(budget);
    }

    /** The result of {@code diff}. */
    static ObjectValue between(Value before, Value after, Budget budget) {
        Difference difference = new Difference(budget);
        difference.compare(before, after);
        Value changes = budget.charge(ArrayValue.copyOf(difference.changes.list()));
        return ObjectValue.builder().put("changes", changes).build();
    }

    private void compare(Value before, Value after) {
        budget.checkDepth(path.size());
        if (before instanceof ArrayValue old && after instanceof ArrayValue now) {
            for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
                compareAt(NumberValue.of(i), i < old.size() ? old.get(i) : null, i < now.size() ? now.get(i) : null);
            }
        } else if (before.kind() == Kind.OBJECT && after.kind() == Kind.OBJECT) {
            compareMembers(Views.members(before), Views.members(after));
        } else if (!path.isEmpty() && haveAttributesAndText(before, after)) {
            compareMembers(attributes((XmlElement) before), attributes((XmlElement) after));
            if (!Equality.equal(before, after, budget)) {
                note("changed", before, after);
            }
        } else if (!Equality.equal(before, after, budget)) {
            note("changed", before, after);
        }
    }

    /** Whether both are elements that act as their text, which leaves their attributes to be compared apart. */
    private static boolean haveAttributesAndText(Value before, Value after) {
        return before instanceof XmlElement old
                && after instanceof XmlElement now
                && old.kind() != Kind.OBJECT
                && now.kind() != Kind.OBJECT
                && old.isNull() == now.isNull()
                && !(old.attributes().isEmpty() && now.attributes().isEmpty());
    }

    private static ObjectValue attributes(XmlElement element) {
        ObjectValue.Builder attributes = ObjectValue.builder();
        element.attributes().forEach(own -> attributes.put("@" + own.name().qualified(), own.value()));
        return attributes.build();
    }

    private void compareMembers(ObjectValue old, ObjectValue now) {
        for (int i = 0; i < now.size(); i++) {
            String key = now.key(i);
            compareAt(StringValue.of(key), old.has(key) ? old.get(key) : null, now.value(i));
        }
        for (int i = 0; i < old.size(); i++) {
            if (!now.has(old.key(i))) {
                compareAt(StringValue.of(old.key(i)), old.value(i), null);
            }
        }
    }

    private void compareAt(Value step, @Nullable Value before, @Nullable Value after) {
        path.add(step);
        if (before == null || after == null) {
            note(before == null ? "added" : "removed", before, after);
        } else {
            compare(before, after);
        }
        path.remove(path.size() - 1);
    }

    private void note(String type, @Nullable Value before, @Nullable Value after) {
        ObjectValue.Builder change = ObjectValue.builder().put("type", type).put("path", Nodes.asText(path, budget));
        if (before != null) {
            change.put("oldValue", before);
        }
        if (after != null) {
            change.put("newValue", after);
        }
        changes.addNew(change.build());
    }
}
