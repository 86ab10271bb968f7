package io.utlx.internal.stdlib.object;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.tree.Differ;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import org.jspecify.annotations.Nullable;

/** The changes that make one value of another, as {@code diff} lists them. */
final class ChangeList extends Differ {
    private final GrowingArray changes;

    private ChangeList(Budget budget) {
        super(budget);
        this.changes = new GrowingArray(budget);
    }

    /** The result of {@code diff}. */
    static ObjectValue between(Value before, Value after, Budget budget) {
        ChangeList list = new ChangeList(budget);
        list.compare(before, after);
        Value changes = budget.charge(ArrayValue.copyOf(list.changes.list()));
        return ObjectValue.builder().put("changes", changes).build();
    }

    @Override
    protected void compare(Value before, Value after) {
        budget.checkDepth(path.size());
        if (before instanceof ArrayValue old && after instanceof ArrayValue now) {
            compareElements(old, now);
        } else if (before.kind() == Kind.OBJECT && after.kind() == Kind.OBJECT) {
            compareMembers(Views.members(before), Views.members(after));
        } else if (!path.isEmpty() && haveAttributesAndText(before, after)) {
            compareMembers(attributes((XmlElement) before), attributes((XmlElement) after));
            if (!Equality.equal(before, after, budget)) {
                note(before, after);
            }
        } else if (!Equality.equal(before, after, budget)) {
            note(before, after);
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
        compareKeptAndAdded(old, now);
        noteRemoved(old, now);
    }

    @Override
    protected void note(@Nullable Value before, @Nullable Value after) {
        String type = before == null ? "added" : after == null ? "removed" : "changed";
        ObjectValue.Builder change = ObjectValue.builder().put("type", type).put("path", Walk.asText(path, budget));
        if (before != null) {
            change.put("oldValue", before);
        }
        if (after != null) {
            change.put("newValue", after);
        }
        changes.addNew(change.build());
    }
}
