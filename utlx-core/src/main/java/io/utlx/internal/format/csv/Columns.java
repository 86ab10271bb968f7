package io.utlx.internal.format.csv;

import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one output, in order of first appearance, and where each object's members go among them. A row from
 * CSV lacks the unnamed columns that it does not fill, so their places are kept from its heading.
 */
final class Columns {
    /** The column of a member that is not written. */
    static final int NONE = -1;

    private final Budget budget;
    private final boolean fixed;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    /** The places that are kept for a column which is written only if some row has it. */
    private final BitSet unused = new BitSet();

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
        given.forEach(name -> add(name, name));
    }

    /** The number of places, unused ones included. */
    int size() {
        return names.size();
    }

    private boolean hasUnused() {
        return !unused.isEmpty();
    }

    /** The header. */
    List<String> names() {
        return used().mapToObj(names::get).toList();
    }

    /** Of a cell for each place, those that are written. */
    @Nullable
    String[] written(@Nullable String[] cells) {
        return hasUnused() ? used().mapToObj(place -> cells[place]).toArray(String[]::new) : cells;
    }

    private IntStream used() {
        return IntStream.range(0, size()).filter(place -> !unused.get(place));
    }

    /** The column of each key. */
    @SuppressWarnings("ReferenceEquality") // Rows of one kind share the very same shape.
    int[] place(Shape shape) {
        if (shape != lastShape) {
            budget.tick(shape.size());
            lastShape = shape;
            lastPlaces = new int[shape.size()];
            for (int i = 0; i < lastPlaces.length; i++) {
                lastPlaces[i] = fixed ? positions.getOrDefault(shape.key(i), NONE) : placeOf(shape.key(i), shape);
            }
            if (fixed && shape.provenance() instanceof Heading) {
                placeInOtherCase(shape);
            }
        }
        return lastPlaces;
    }

    /** A given name finds the column that a step with it would. */
    private void placeInOtherCase(Shape shape) {
        budget.tick(positions.size());
        positions.forEach((name, place) -> {
            int member = shape.find(name);
            if (member >= 0 && lastPlaces[member] == NONE) {
                lastPlaces[member] = place;
            }
        });
    }

    private int placeOf(String key, Shape shape) {
        Integer known = positions.get(key);
        if (known != null && !unused.get(known)) {
            return known;
        }
        return shape.provenance() instanceof Heading heading && heading.keys().indexOf(key) >= 0
                ? placeColumn(heading.keys().indexOf(key), heading)
                : use(key, key);
    }

    /** Places a column of the heading, after the unnamed ones that stand before it. */
    private int placeColumn(int column, Heading heading) {
        int start = column;
        while (start > 0 && heading.isUnnamed(start - 1)) {
            start--;
        }
        budget.tick(column - start);
        for (int before = start; before < column; before++) {
            keepPlace(before, heading, heading.hasAllColumns());
        }
        int place = use(heading.keys().key(column), heading.written().get(column));
        // What a script adds to a row comes after the unnamed columns at its end, if any row fills those.
        for (int after = column + 1;
                heading.isOfCopy() && after < heading.keys().size() && heading.isUnnamed(after);
                after++) {
            keepPlace(after, heading, false);
        }
        return place;
    }

    private void keepPlace(int column, Heading heading, boolean written) {
        String key = heading.keys().key(column);
        budget.tick();
        if (written) {
            use(key, heading.written().get(column));
        } else if (!positions.containsKey(key)) {
            unused.set(add(key, heading.written().get(column)));
        }
    }

    private int use(String key, String name) {
        Integer known = positions.get(key);
        int place = known != null ? known : add(key, name);
        unused.clear(place);
        return place;
    }

    private int add(String key, String name) {
        // The name and its entry in the map: the columns of a streamed array are all that grows with it.
        budget.charge(Sizes.ofText(key.length()) + Sizes.ofContainer(1));
        positions.putIfAbsent(key, names.size());
        names.add(name);
        return names.size() - 1;
    }
}
