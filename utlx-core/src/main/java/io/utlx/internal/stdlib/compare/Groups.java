package io.utlx.internal.stdlib.compare;

import io.utlx.config.Format;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Equality.Sameness;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Elements by their keys, in the order in which the keys first appear. Unless the dialect groups by {@code ==}, scalar
 * keys go by their text, and other keys must be both equal and spelt alike; how a typed number is spelt never counts.
 */
public final class Groups {
    /** The key is that of the first element, or Java's null if that lacks the named property. */
    private record Group(@Nullable Value firstKey, List<Value> elements) {
        Value key() {
            return firstKey == null ? Value.NULL : firstKey;
        }
    }

    private final Run run;
    private final Budget budget;
    private final boolean byEquality;
    private final List<Group> groups = new ArrayList<>();
    private final Map<String, Group> byText = new HashMap<>();
    private final Map<String, Group> byNumber = new HashMap<>();
    private final ValueSet values;

    /** The group of each member of {@link #values}. */
    private final List<Group> byValue = new ArrayList<>();

    public Groups(List<Value> elements, Keys.Selector selector, Run run) {
        this.run = run;
        this.budget = run.budget();
        this.byEquality = run.follows(Rule.GROUPS_BY_EQUALITY);
        this.values = new ValueSet(budget);
        for (int i = 0; i < elements.size(); i++) {
            long mark = budget.mark();
            int known = groups.size();
            groupOf(selector.keyOf(elements.get(i), i, budget)).elements.add(elements.get(i));
            if (groups.size() == known) {
                budget.release(mark);
            }
        }
    }

    /** An array of elements under each group's name; the caller charges for the object. */
    public ObjectValue asObject() {
        List<String> names = names();
        ObjectValue.Builder object = ObjectValue.builder();
        for (int i = 0; i < groups.size(); i++) {
            object.put(names.get(i), budget.charge(ArrayValue.copyOf(elements(i))));
        }
        return object.build();
    }

    /** Each group's key itself if the dialect groups by equality, and else its name. */
    public List<Value> keys() {
        return byEquality
                ? groups.stream().map(Group::key).toList()
                : names().stream().<Value>map(StringValue::of).toList();
    }

    public List<Value> elements(int group) {
        return groups.get(group).elements;
    }

    private Group groupOf(@Nullable Value key) {
        if (byEquality) {
            return numbered(values.classify(key == null ? Value.NULL : key), key);
        }
        if (key != null && !key.isScalar()) {
            return numbered(values.classify(key, other -> areEqualAndSpeltAlike(key, other)), key);
        }
        String text = textOf(key);
        budget.tick(1 + (text.length() >> 4));
        if (key == null || !(key.unwrap() instanceof NumberValue number) || number.isUntyped()) {
            return named(text, key);
        }
        String value = number.isLong()
                ? Long.toString(number.longValue())
                : number.decimalValue().stripTrailingZeros().toString();
        Group group = byNumber.computeIfAbsent(value, unseen -> named(text, key));
        byText.putIfAbsent(text, group);
        return group;
    }

    private boolean areEqualAndSpeltAlike(Value a, Value b) {
        return Equality.equal(a, b, budget) && Equality.same(a, b, Sameness.TEXT, budget);
    }

    private Group named(String text, @Nullable Value key) {
        Group known = byText.get(text);
        return known != null ? known : byText.computeIfAbsent(text, unseen -> newGroup(key));
    }

    private Group numbered(int number, @Nullable Value key) {
        if (number == byValue.size()) {
            byValue.add(newGroup(key));
        }
        return byValue.get(number);
    }

    private Group newGroup(@Nullable Value key) {
        Group group = new Group(key, new ArrayList<>(1));
        groups.add(group);
        return group;
    }

    private String textOf(@Nullable Value key) {
        return key == null ? "null" : Texts.of(key, budget);
    }

    /** A key's text; where those clash its JSON, if need be with attributes; and where even those clash, a number. */
    private List<String> names() {
        List<String> names = new ArrayList<>(groups.size());
        groups.forEach(group -> names.add(charged(textOf(group.firstKey))));
        if (byValue.isEmpty() || !renameClashes(names, false) || !renameClashes(names, true)) {
            return names;
        }
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            while (!taken.add(names.get(i))) {
                names.set(i, charged(names.get(i) + " #" + (i + 1)));
            }
        }
        return names;
    }

    private boolean renameClashes(List<String> names, boolean withAttributes) {
        Set<String> seen = new HashSet<>();
        Set<String> clashing = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                clashing.add(name);
            }
        }
        ObjectValue options = ObjectValue.builder()
                .put("pretty", BooleanValue.FALSE)
                .put("writeAttributes", BooleanValue.of(withAttributes))
                .build();
        for (int i = 0; !clashing.isEmpty() && i < names.size(); i++) {
            if (clashing.contains(names.get(i))) {
                names.set(
                        i,
                        charged(Documents.render(
                                Format.JSON, options, groups.get(i).key(), run)));
            }
        }
        return !clashing.isEmpty();
    }

    private String charged(String name) {
        budget.tick(1 + (name.length() >> 4));
        budget.charge(Sizes.ofText(name.length()));
        return name;
    }
}
