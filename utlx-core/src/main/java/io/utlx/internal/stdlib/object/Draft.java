package io.utlx.internal.stdlib.object;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Navigation;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.array.Members;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tree that is being edited. Each container on the way to an edit is copied once, however many edits follow, and
 * the rest is shared with the original.
 */
public final class Draft {
    /** How the steps of a path are read. */
    public enum Steps {
        /** As a script navigates: a string is no index, and a local name finds a prefixed XML element. */
        WRITTEN,
        /** As {@code diff} records them: digits in a string are an index, and names are exact. */
        RECORDED
    }

    /** What a child's draft and its place in a list or map take, until the tree is finished. */
    private static final long CHILD_BYTES = 96;

    private final Budget budget;
    private Value value;
    private @Nullable List<Draft> elements;
    private @Nullable Map<String, Draft> members;
    private ObjectValue.Origin origin = ObjectValue.Origin.BUILT;

    public Draft(Value value, Budget budget) {
        this.value = value;
        this.budget = budget;
    }

    /** Puts a value at the path, making objects where it runs into none and padding short arrays with null. */
    public void set(List<Value> path, Steps steps, Value replacement) {
        budget.checkDepth(path.size());
        Draft node = this;
        for (Value step : path) {
            node = node.childMade(step, steps);
        }
        node.replace(replacement);
    }

    /** Removes what is at a recorded path, if anything is. */
    void remove(List<Value> path) {
        if (path.isEmpty()) {
            replace(Value.NULL);
            return;
        }
        Draft parent = this;
        for (int i = 0; parent != null && i < path.size() - 1; i++) {
            parent = parent.child(path.get(i));
        }
        if (parent != null) {
            parent.removeChild(path.get(path.size() - 1));
        }
    }

    /** Merges objects, appends arrays to arrays, and replaces anything else. */
    void merge(Value other) {
        merge(other, 1);
    }

    /** The edited tree, charged for. */
    public Value finish() {
        return finish(1);
    }

    private void merge(Value other, int depth) {
        budget.tick();
        if (other instanceof ArrayValue array && isArray()) {
            budget.charge(array.size() * CHILD_BYTES);
            array.forEach(element -> elements().add(new Draft(element, budget)));
        } else if (other.kind() == Kind.OBJECT && isObject()) {
            budget.checkDepth(depth);
            ObjectValue object = Views.members(other);
            for (int i = 0; i < object.size(); i++) {
                member(object.key(i)).merge(object.value(i), depth + 1);
            }
            origin = Members.combined(origin, object.origin());
        } else {
            replace(other);
        }
    }

    private Value finish(int depth) {
        if (elements == null && members == null) {
            return value;
        }
        budget.checkDepth(depth);
        if (elements != null) {
            List<Value> array = new ArrayList<>(elements.size());
            for (Draft element : elements) {
                array.add(element.finish(depth + 1));
            }
            return settle(ArrayValue.copyOf(array), array.size());
        }
        ObjectValue.Builder object = ObjectValue.builder();
        for (Map.Entry<String, Draft> member : members().entrySet()) {
            object.put(member.getKey(), member.getValue().finish(depth + 1));
        }
        return settle(object.build(origin), members().size());
    }

    private Value settle(Value container, int children) {
        replace(container);
        budget.release(budget.mark() - children * CHILD_BYTES);
        return budget.charge(container);
    }

    private void replace(Value replacement) {
        value = replacement;
        elements = null;
        members = null;
    }

    private boolean isArray() {
        return value instanceof ArrayValue;
    }

    private boolean isObject() {
        return members != null || value.kind() == Kind.OBJECT;
    }

    private Draft childMade(Value step, Steps steps) {
        if (!step.isScalar()) {
            throw Type.mismatch("a name or an index as a step of the path", step);
        }
        int index = steps == Steps.WRITTEN && step.kind() == Kind.STRING && !step.isUntyped() ? -1 : Nodes.index(step);
        if (value instanceof XmlElement && index >= 0) {
            // A single element is an array of itself, and stays single while no other is added.
            if (index == 0) {
                return this;
            }
            replace(ArrayValue.of(finish()));
        }
        if (!isArray()) {
            if (!isObject() && Navigation.namesChildren(step.text())) {
                // A scalar makes way for an object. An XML element stays for a step to its attributes or text.
                replace(Value.NULL);
            }
            return member(steps == Steps.WRITTEN ? writtenKey(step.text()) : step.text());
        }
        if (index < 0) {
            throw Type.mismatch("a whole number from 0 up as the step into an array", step);
        }
        List<Draft> padded = elements();
        budget.charge(Math.max(0, index + 1L - padded.size()) * CHILD_BYTES);
        while (padded.size() <= index) {
            padded.add(new Draft(Value.NULL, budget));
        }
        return padded.get(index);
    }

    private String writtenKey(String name) {
        if (members != null && members.containsKey(name)) {
            return name;
        }
        Set<String> keys = Members.keysOf(value, name);
        if (keys.size() > 1) {
            throw new Fault(
                    Wording.quote(name) + " stands for several names: " + Wording.list(keys),
                    "write the one that is meant");
        }
        return keys.iterator().next();
    }

    private @Nullable Draft child(Value step) {
        if (isArray()) {
            int index = Nodes.index(step);
            return index >= 0 && index < elements().size() ? elements().get(index) : null;
        }
        return isObject() && step.isScalar() ? members().get(step.text()) : null;
    }

    private void removeChild(Value step) {
        if (child(step) == null) {
            return;
        }
        if (isArray()) {
            int index = Nodes.index(step);
            budget.tick((elements().size() - index) >> 4);
            elements().remove(index);
        } else {
            members().remove(step.text());
        }
    }

    private Draft member(String key) {
        budget.tick(1 + (key.length() >> 4));
        return members().computeIfAbsent(key, added -> {
            budget.charge(CHILD_BYTES);
            return new Draft(Value.NULL, budget);
        });
    }

    private List<Draft> elements() {
        if (elements == null) {
            ArrayValue array = Views.array(value);
            budget.charge(array.size() * CHILD_BYTES);
            elements = array.asList().stream()
                    .map(element -> new Draft(element, budget))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return elements;
    }

    private Map<String, Draft> members() {
        if (members == null) {
            ObjectValue object = Views.isObjectLike(value) ? Views.members(value) : ObjectValue.EMPTY;
            budget.charge(object.size() * CHILD_BYTES);
            origin = object.origin();
            members = new LinkedHashMap<>();
            for (int i = 0; i < object.size(); i++) {
                members.put(object.key(i), new Draft(object.value(i), budget));
            }
        }
        return members;
    }
}
