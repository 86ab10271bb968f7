package io.utlx.internal.format.csv;

import io.utlx.internal.base.Shape;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The columns of one output, in order of first appearance, and where each object's members go among them. */
final class Columns {
    /** The column of a member that is not written. */
    static final int NONE = -1;

    private final Budget budget;
    private final boolean fixed;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private Shape lastShape = Shape.EMPTY;
    private int[] lastPlaces = {};

    /** Columns that grow with each new key. */
    Columns(Budget budget) {
        this.budget = budget;
        this.fixed = false;
    }

    /** These columns and no others. */
    Columns(List<String> given, Budget budget) {
        this.budget = budget;
        this.fixed = true;
        given.forEach(this::add);
    }

    List<String> names() {
        return names;
    }

    /** The column of each key. */
    @SuppressWarnings("ReferenceEquality") // Rows of one kind share the very same shape.
    int[] place(Shape shape) {
        if (shape != lastShape) {
            budget.tick(shape.size());
            lastShape = shape;
            lastPlaces = new int[shape.size()];
            for (int i = 0; i < lastPlaces.length; i++) {
                Integer known = positions.get(shape.key(i));
                lastPlaces[i] = known != null ? known : fixed ? NONE : add(shape.key(i));
            }
        }
        return lastPlaces;
    }

    private int add(String name) {
        // The name and its entry in the map: the columns of a streamed array are all that grows with it.
        budget.charge(Sizes.ofText(name.length()) + Sizes.ofContainer(1));
        positions.putIfAbsent(name, names.size());
        names.add(name);
        return names.size() - 1;
    }
}
