package io.utlx.internal.stdlib.operators;

import io.utlx.internal.base.text.JsonPointers;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.MemberKeys;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.tree.Step;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The steps of a JSON Pointer, of which {@code *} stands for every child and {@code **} for any depth. */
record PathPattern(List<String> steps) {
    private static final String EVERY = "*";
    private static final String ANY_DEPTH = "**";

    /** A value, and the names and indexes that lead to it. */
    record Match(List<Value> path, Value value) {}

    /** Whether one match can lie inside another. */
    boolean isDeep() {
        return steps.contains(ANY_DEPTH);
    }

    /** The first so many matches, in document order. */
    List<Match> matches(Value root, int most, Budget budget) {
        Search search = new Search(budget, isDeep() ? Integer.MAX_VALUE : most);
        search.from(root, 0, true);
        return search.found.values().stream().limit(most).toList();
    }

    /** A child, with the steps to it and its position among all the children. */
    private record Child(List<Value> steps, int position, Value value) {}

    private final class Search {
        private final Budget budget;
        private final int most;
        private final List<Value> path = new ArrayList<>();
        private final List<Integer> positions = new ArrayList<>();
        /** By their positions, which puts them in order, and leaves one of those that two ways lead to. */
        private final Map<int[], Match> found = new TreeMap<>(Arrays::compare);

        private long hits;

        Search(Budget budget, int most) {
            this.budget = budget;
            this.most = most;
        }

        /** The flag tells whether the node may be one of its name, where another document has several. */
        void from(Value node, int next, boolean named) {
            budget.checkDepth(Math.max(next, positions.size()));
            if (next == steps.size()) {
                hits++;
                budget.reserveElements((found.size() + 1L) * (2 + path.size() / 4));
                found.putIfAbsent(
                        positions.stream().mapToInt(Integer::intValue).toArray(), new Match(List.copyOf(path), node));
            } else if (steps.get(next).equals(ANY_DEPTH)) {
                from(node, next + 1, false);
                intoEach(children(node, key -> true), next);
            } else if (steps.get(next).equals(EVERY)) {
                long before = hits;
                intoEach(children(node, key -> true), next + 1);
                if (hits == before && named && isOneElement(node)) {
                    from(node, next + 1, false);
                }
            } else {
                byName(node, next);
            }
        }

        private void byName(Value node, int next) {
            String name = steps.get(next);
            int index = JsonPointers.index(name);
            Value child = new Step(name, index).from(node, budget);
            if (child == null) {
                return;
            }
            if (index >= 0 && (node instanceof ArrayValue || child.equals(node))) {
                into(new Child(List.of(NumberValue.of(index)), index, child), next + 1, false);
                return;
            }
            Set<String> keys = MemberKeys.of(node, name);
            List<Child> named = children(node, keys::contains);
            if (Views.isElement(node) && child instanceof ArrayValue && takesEach(next + 1)) {
                intoEach(named, next + 1);
                return;
            }
            // An attribute comes before all children.
            int position = named.isEmpty() ? -1 : named.get(0).position();
            if (child instanceof ArrayValue && keys.size() > 1 && next + 1 < steps.size()) {
                among(named, next + 1);
            } else {
                into(new Child(List.of(StringValue.of(name)), position, child), next + 1, true);
            }
        }

        /** An index or {@code *} among elements that share a local name but not a key, so that no one path has all. */
        private void among(List<Child> named, int next) {
            int index = JsonPointers.index(steps.get(next));
            intoEach(index < 0 ? named : named.stream().skip(index).limit(1).toList(), next + 1);
        }

        /** Whether the step applies to each of several elements, and not to their array. */
        private boolean takesEach(int step) {
            return step < steps.size() && !steps.get(step).equals(EVERY) && JsonPointers.index(steps.get(step)) < 0;
        }

        private void intoEach(List<Child> children, int next) {
            for (int i = 0; i < children.size() && found.size() < most; i++) {
                into(children.get(i), next, false);
            }
        }

        private void into(Child child, int next, boolean named) {
            path.addAll(child.steps);
            positions.add(child.position);
            from(child.value, next, named);
            positions.remove(positions.size() - 1);
            path.subList(path.size() - child.steps.size(), path.size()).clear();
        }

        private List<Child> children(Value node, Predicate<String> wanted) {
            List<Child> children = new ArrayList<>();
            if (node instanceof ArrayValue array) {
                for (int i = 0; i < array.size(); i++) {
                    children.add(new Child(List.of(NumberValue.of(i)), i, array.get(i)));
                }
            } else if (Views.isElement(node)) {
                addElements(node, wanted, children);
            } else if (node instanceof ObjectValue object) {
                budget.tick(object.size());
                for (int i = 0; i < object.size(); i++) {
                    if (object.origin().isProperty(object.key(i)) && wanted.test(object.key(i))) {
                        children.add(new Child(List.of(StringValue.of(object.key(i))), i, object.value(i)));
                    }
                }
            }
            budget.tick(children.size());
            return children;
        }

        /** The path to a child element is its name and its position among those of that name. */
        private void addElements(Value parent, Predicate<String> wanted, List<Child> children) {
            Map<String, Integer> seen = new HashMap<>();
            List<EditedElement.Part> parts =
                    parent instanceof EditedElement edited ? edited.children() : EditedElement.partsOf(parent);
            budget.tick(parts.size());
            for (int i = 0; i < parts.size(); i++) {
                EditedElement.Part part = parts.get(i);
                if (part.isText() || !wanted.test(part.key())) {
                    continue;
                }
                Value key = StringValue.of(part.key());
                boolean alone = parent instanceof EditedElement edited
                        && edited.get(part.key()).equals(part.value());
                Value index = NumberValue.of(seen.merge(part.key(), 1, Integer::sum) - 1L);
                children.add(new Child(alone ? List.of(key) : List.of(key, index), i, part.value()));
            }
        }
    }

    private static boolean isOneElement(Value node) {
        XmlElement source = EditedElement.sourceOf(node);
        return source != null && !source.isDocument();
    }
}
