package io.utlx.internal.stdlib.xml;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.XmlElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/** The paths of elements. It numbers the children of a large element once, so that asking for each is not quadratic. */
final class ElementPaths {
    private static final int SMALL = 32;
    private static final int REMEMBERED_PARENTS = 16;

    private final IdentityHashMap<XmlElement, IdentityHashMap<XmlElement, Integer>> numbered = new IdentityHashMap<>();

    String of(XmlElement element, Budget budget) {
        Deque<String> steps = new ArrayDeque<>();
        long length = 0;
        for (XmlElement at = element; at != null; at = at.parent()) {
            XmlElement parent = at.parent();
            Integer position = parent == null ? null : positions(parent, budget).get(at);
            steps.addFirst(at.name().qualified() + (position == null ? "" : "[" + position + "]"));
            length += steps.getFirst().length();
            budget.reserveText(length);
        }
        return "/" + String.join("/", steps);
    }

    /** The position of each child that shares its name. */
    private IdentityHashMap<XmlElement, Integer> positions(XmlElement parent, Budget budget) {
        IdentityHashMap<XmlElement, Integer> positions = numbered.get(parent);
        if (positions != null) {
            return positions;
        }
        int size = parent.content().size();
        budget.tick(size);
        budget.reserveElements(size);
        positions = new IdentityHashMap<>();
        ObjectValue byName = parent.properties();
        for (int name = 0; name < byName.size(); name++) {
            if (byName.value(name) instanceof ArrayValue siblings && siblings.size() > 1) {
                for (int i = 0; i < siblings.size(); i++) {
                    positions.put((XmlElement) siblings.get(i), i + 1);
                }
            }
        }
        if (size > SMALL) {
            if (numbered.size() == REMEMBERED_PARENTS) {
                numbered.clear();
            }
            numbered.put(parent, positions);
        }
        return positions;
    }
}
