package io.utlx.internal.eval.edit;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tree that gets many edits. Each container on the way to an edit is copied once, however many edits follow, and the
 * rest is shared with the original. A single XML element is an array of itself to every method that takes an index.
 */
public final class Draft {
    /** What a child's draft and its place in a list or map take, until the tree is finished. */
    private static final long CHILD_BYTES = 96;

    private final Budget budget;
    private Value value;
    private @Nullable List<Draft> items;
    private @Nullable Map<String, Draft> members;
    private ObjectValue.Origin origin = ObjectValue.Origin.BUILT;
    /** The object whose members are open, and after it the elements that were merged into it. */
    private List<Editor> opened = List.of();
    /** Whether several values took the place of one XML element, and so stand beside its siblings. */
    private boolean spliced;

    public Draft(Value value, Budget budget) {
        this.value = value;
        this.budget = budget;
    }

    public boolean isArray() {
        return value instanceof ArrayValue;
    }

    public boolean isObject() {
        return members != null || value.kind() == Kind.OBJECT;
    }

    /** Whether it is one XML element, be it one that acts as its text. */
    public boolean isElement() {
        return Views.isElement(value);
    }

    /** Puts a value here; a scalar in place of an XML element becomes its text. */
    public void replace(Value replacement) {
        spliced = isElement() && replacement instanceof ArrayValue;
        reset(Editor.inPlaceOf(value, replacement));
    }

    /** The key that a step of this name means here. */
    public String keyOf(String name) {
        return members != null && members.containsKey(name) ? name : MemberKeys.one(value, name);
    }

    /** The keys of all that a step of this name finds here. */
    public Set<String> keysOf(String name) {
        return members != null && members.containsKey(name) ? Set.of(name) : MemberKeys.of(value, name);
    }

    /** The member with exactly this key, if there is one. */
    public @Nullable Draft member(String key) {
        return isObject() || isElement() ? members().get(key) : null;
    }

    /** The member with this key, which is null if it is new. Whatever had no members makes way for an object. */
    public Draft memberMade(String key) {
        budget.tick(1 + (key.length() >> 4));
        if (!isObject() && value instanceof XmlElement leaf && XmlElement.isChildKey(key)) {
            reset(ElementInternals.edited(leaf, leaf.isNull() ? List.of() : leaf.attributes(), Value.NULL));
        }
        return members().computeIfAbsent(key, added -> {
            budget.charge(CHILD_BYTES);
            return new Draft(Value.NULL, budget);
        });
    }

    public void removeMember(String key) {
        if (member(key) != null) {
            members().remove(key);
        }
    }

    /** Whether a step is an index here; it is -1 if it spells none. */
    public boolean takesIndex(int step) {
        return isArray() || (isElement() && step >= 0);
    }

    /** How many items an index can reach. */
    public int size() {
        return isArray() ? items().size() : isElement() ? 1 : 0;
    }

    /** The item at an index, if there is one. */
    public @Nullable Draft item(int index) {
        if (index < 0 || index >= size()) {
            return null;
        }
        return isArray() ? items().get(index) : this;
    }

    /** The item at an index of an array or element; nulls fill the gap before it. */
    public Draft itemMade(int index) {
        Draft item = item(index);
        if (item != null) {
            return item;
        }
        List<Draft> padded = items();
        budget.charge((index + 1L - padded.size()) * CHILD_BYTES);
        while (padded.size() <= index) {
            padded.add(new Draft(Value.NULL, budget));
        }
        return padded.get(index);
    }

    /** Inserts into an array or beside an element, at an index up to {@link #size()}. */
    public void insertItem(int index, Value item) {
        budget.tick((items().size() - index) >> 4);
        budget.charge(CHILD_BYTES);
        items().add(index, new Draft(item, budget));
    }

    public void removeItem(int index) {
        if (item(index) != null) {
            budget.tick((items().size() - index) >> 4);
            items().remove(index);
        }
    }

    /** Lays an object's members over these: objects are merged in turn, arrays are joined, and the rest replaced. */
    public void mergeMembers(Value object, Run run) {
        mergeMembers(object, run, 1);
    }

    /** The tree as it stands now, charged for. */
    public Value finish() {
        return finish(1);
    }

    private void merge(Value other, Run run, int depth) {
        budget.tick();
        if (joins(other, run)) {
            for (Value item : other instanceof ArrayValue several ? several : List.of(other)) {
                insertItem(items().size(), item);
            }
        } else if (other.kind() == Kind.OBJECT && isObject()) {
            mergeMembers(other, run, depth);
        } else {
            replace(other);
        }
    }

    private void mergeMembers(Value other, Run run, int depth) {
        budget.checkDepth(depth);
        Editor layer = Editor.of(other, budget);
        ObjectValue object = layer.members();
        members();
        Value base = opened.get(0).original();
        boolean asSteps = !layer.isElement() && run.follows(Rule.NAMES_FIND_WHAT_STEPS_FIND);
        for (int i = 0; i < object.size(); i++) {
            String key = asSteps && member(object.key(i)) == null ? MemberKeys.one(base, object.key(i)) : object.key(i);
            memberMade(key).merge(object.value(i), run, depth + 1);
        }
        origin = origin.with(object.origin());
        if (value.equals(ObjectValue.EMPTY)
                && opened.size() == 1
                && other.provenance() != null
                && base.provenance() == null) {
            opened.set(0, layer);
        } else if (layer.isElement()) {
            opened.add(opened.get(0).isElement() ? opened.size() : 0, layer);
        }
    }

    private boolean joins(Value other, Run run) {
        if (isArray() == other instanceof ArrayValue) {
            return isArray();
        }
        // Several elements would join any array, so one does too.
        return run.follows(Rule.MERGES_ONE_WITH_SEVERAL) && EditedElement.sourceOf(isArray() ? other : value) != null;
    }

    private Value finish(int depth) {
        if (items == null && members == null) {
            return value;
        }
        budget.checkDepth(depth);
        if (items != null) {
            List<Value> array = new ArrayList<>(items.size());
            for (Draft item : items) {
                Value finished = item.finish(depth + 1);
                array.addAll(
                        item.spliced && finished instanceof ArrayValue several ? several.asList() : List.of(finished));
            }
            budget.release(budget.mark() - items.size() * CHILD_BYTES);
            return reset(budget.charge(ArrayInternals.asCopyOf(ArrayValue.copyOf(array), value)));
        }
        ObjectValue.Builder object = ObjectValue.builder();
        for (Map.Entry<String, Draft> member : members().entrySet()) {
            object.put(member.getKey(), member.getValue().finish(depth + 1));
        }
        budget.release(budget.mark() - members().size() * CHILD_BYTES);
        return reset(opened.get(0).with(ObjectInternals.build(object, origin), donors()));
    }

    private List<Editor> donors() {
        return opened.stream().skip(1).filter(Editor::isElement).toList();
    }

    private Value reset(Value replacement) {
        value = replacement;
        items = null;
        members = null;
        opened = List.of();
        return replacement;
    }

    private List<Draft> items() {
        if (items == null) {
            ArrayValue array = value instanceof ArrayValue several ? several : ArrayValue.of(finish());
            reset(array);
            budget.charge(array.size() * CHILD_BYTES);
            items = new ArrayList<>(array.size());
            for (Value item : array.asList()) {
                items.add(new Draft(item, budget));
            }
        }
        return items;
    }

    private Map<String, Draft> members() {
        if (members == null) {
            reset(value instanceof ObjectValue || value instanceof XmlElement ? value : ObjectValue.EMPTY);
            Editor editor = Editor.of(value, budget);
            ObjectValue object = editor.members();
            budget.charge(object.size() * CHILD_BYTES);
            opened = new ArrayList<>(List.of(editor));
            origin = object.origin();
            members = new LinkedHashMap<>();
            for (int i = 0; i < object.size(); i++) {
                members.put(object.key(i), new Draft(object.value(i), budget));
            }
        }
        return members;
    }
}
