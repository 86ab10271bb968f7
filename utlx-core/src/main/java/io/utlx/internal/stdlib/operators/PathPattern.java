package io.utlx.internal.stdlib.operators;

import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.object.Nodes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps of a JSON Pointer, of which {@code *} stands for every child. */
record PathPattern(List<String> steps) {
    /** Takes a match and the names and indexes that lead to it, and tells whether the search goes on. */
    interface Visitor {
        boolean visit(List<Value> path, Value match);
    }

    /** Visits the matches in document order. */
    void search(Value root, Budget budget, Visitor visitor) {
        new Search(steps, budget, visitor, new ArrayList<>()).from(root, 0);
    }

    /** Its methods tell whether the search goes on. */
    private record Search(List<String> steps, Budget budget, Visitor visitor, List<Value> path) {
        boolean from(Value node, int depth) {
            budget.checkDepth(depth);
            if (depth == steps.size()) {
                return visitor.visit(path, node);
            }
            String step = steps.get(depth);
            if (step.equals("*")) {
                return node instanceof XmlElement element ? intoElements(element, depth) : intoChildren(node, depth);
            }
            int index = JsonPointers.index(step);
            Value child = Nodes.child(node, step, index, budget);
            return child == null || into(index < 0 ? StringValue.of(step) : NumberValue.of(index), child, depth);
        }

        private boolean intoChildren(Value node, int depth) {
            boolean goesOn = true;
            if (node instanceof ArrayValue array) {
                for (int i = 0; goesOn && i < array.size(); i++) {
                    goesOn = into(NumberValue.of(i), array.get(i), depth);
                }
            } else if (node instanceof ObjectValue object) {
                for (int i = 0; goesOn && i < object.size(); i++) {
                    goesOn = !object.origin().isProperty(object.key(i))
                            || into(StringValue.of(object.key(i)), object.value(i), depth);
                }
            }
            return goesOn;
        }

        /** The path to a child element is its name and its position among those of that name. */
        private boolean intoElements(XmlElement parent, int depth) {
            Map<String, Integer> seen = new HashMap<>();
            for (XmlElement child : parent.children()) {
                String name = child.name().qualified();
                path.add(StringValue.of(name));
                boolean goesOn = into(NumberValue.of(seen.merge(name, 1, Integer::sum) - 1L), child, depth);
                path.remove(path.size() - 1);
                if (!goesOn) {
                    return false;
                }
            }
            return true;
        }

        private boolean into(Value step, Value child, int depth) {
            path.add(step);
            boolean goesOn = from(child, depth + 1);
            path.remove(path.size() - 1);
            return goesOn;
        }
    }
}
