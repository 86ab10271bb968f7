package io.utlx.internal.stdlib.object;

import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Goes through a tree depth first. It takes one Java frame a level, so that the deepest data fits a usual stack. */
final class Walk {
    /** Gives what a node becomes, or Java's null to drop it. The path holds keys, and indexes as numbers. */
    interface Rule {
        @Nullable
        Value of(Value node, List<Value> path);
    }

    private final Budget budget;
    private final List<Value> path = new ArrayList<>();

    Walk(Budget budget) {
        this.budget = budget;
    }

    /** Visits each value without children, with its path. */
    void leaves(Value node, BiConsumer<Value, List<Value>> visitor) {
        budget.checkDepth(path.size());
        Children children = Children.of(node);
        if (children.size() == 0) {
            visitor.accept(node, path);
        }
        for (int i = 0; i < children.size(); i++) {
            path.add(children.step(i));
            leaves(children.get(i), visitor);
            path.remove(path.size() - 1);
        }
    }

    /** Applies the rule to every node, children first. */
    @Nullable
    Value rebuild(Value node, Rule rule) {
        budget.checkDepth(path.size());
        long mark = budget.mark();
        Children children = Children.of(node);
        List<@Nullable Value> replacements = new ArrayList<>(children.size());
        for (int i = 0; i < children.size(); i++) {
            path.add(children.step(i));
            replacements.add(rebuild(children.get(i), rule));
            path.remove(path.size() - 1);
        }
        Value result = rule.of(children.size() == 0 ? node : withChildren(node, replacements), path);
        // The whole tree may be folded into a scalar, but a node inside it stays the element that it was.
        if (result != null && (node.isScalar() || !path.isEmpty())) {
            result = node.equals(result) ? node : Editor.inPlaceOf(node, result);
        }
        budget.keepOnly(mark, result == null ? Value.NULL : result);
        return result;
    }

    private Value withChildren(Value container, List<@Nullable Value> children) {
        if (container instanceof ArrayValue) {
            return budget.charge(ArrayInternals.asCopyOf(
                    ArrayInternals.wrap(
                            children.stream().filter(Objects::nonNull).toArray(Value[]::new)),
                    container));
        }
        Iterator<@Nullable Value> next = children.iterator();
        return Editor.of(container, budget).mapValues((key, old) -> next.next());
    }

    /** The elements or the properties of a node; at least one of the two is empty. */
    private record Children(ArrayValue elements, ObjectValue properties) {
        static Children of(Value node) {
            return new Children(
                    node instanceof ArrayValue array ? array : ArrayValue.EMPTY,
                    node.kind() == Kind.OBJECT ? Views.properties(node) : ObjectValue.EMPTY);
        }

        int size() {
            return elements.size() + properties.size();
        }

        Value step(int position) {
            return elements.isEmpty() ? StringValue.of(properties.key(position)) : NumberValue.of(position);
        }

        Value get(int position) {
            return elements.isEmpty() ? properties.value(position) : elements.get(position);
        }
    }

    /** A path as an array of strings, charged for. */
    static Value asText(List<Value> path, Budget budget) {
        budget.charge(path.size() * Sizes.ofText(0));
        return budget.charge(ArrayValue.copyOf(
                path.stream().map(step -> StringValue.of(step.text())).toList()));
    }
}
