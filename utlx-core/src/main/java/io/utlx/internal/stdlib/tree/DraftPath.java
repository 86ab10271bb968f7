package io.utlx.internal.stdlib.tree;

import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways to follow a path of names and indexes into a tree that is being edited. */
public enum DraftPath {
    /** As a script navigates: a string is no index, and a local name finds a prefixed XML element. */
    WRITTEN,
    /** As {@code diff} records it: digits in a string are an index, and names are exact. */
    RECORDED;

    /** The place at the path, with objects made where it runs into none and short arrays padded with null. */
    public Draft made(Draft root, List<Value> path, Budget budget) {
        budget.checkDepth(path.size());
        Draft node = root;
        for (Value step : path) {
            int index = index(step);
            if (node.isArray() && index < 0) {
                throw Type.mismatch("a whole number from 0 up as the step into an array", step);
            }
            node = node.takesIndex(index) ? node.itemMade(index) : node.memberMade(key(node, step));
        }
        return node;
    }

    /** Removes what is at the path, if anything is. With the last XML element of a name, the name goes too. */
    public void remove(Draft root, List<Value> path) {
        if (path.isEmpty()) {
            root.replace(Value.NULL);
            return;
        }
        List<Value> way = path.subList(0, path.size() - 1);
        Draft parent = find(root, way);
        Value last = path.get(way.size());
        if (parent == null) {
            return;
        }
        int index = index(last);
        Draft holder = way.isEmpty() ? null : find(root, way.subList(0, way.size() - 1));
        if (!parent.takesIndex(index)) {
            (this == WRITTEN ? parent.keysOf(last.text()) : Set.of(last.text())).forEach(parent::removeMember);
        } else if (this == WRITTEN && index == 0 && parent.size() == 1 && holder != null && holder.isElement()) {
            remove(root, way);
        } else {
            parent.removeItem(index);
        }
    }

    private @Nullable Draft find(Draft root, List<Value> path) {
        Draft node = root;
        for (int i = 0; node != null && i < path.size(); i++) {
            int index = index(path.get(i));
            node = new Step(key(node, path.get(i)), index).exactlyFrom(node);
        }
        return node;
    }

    private int index(Value step) {
        if (!step.isScalar()) {
            throw Type.mismatch("a name or an index as a step of the path", step);
        }
        return this == WRITTEN && step.kind() == Kind.STRING && !step.isUntyped() ? -1 : Step.indexOf(step);
    }

    private String key(Draft node, Value step) {
        return this == WRITTEN ? node.keyOf(step.text()) : step.text();
    }
}
