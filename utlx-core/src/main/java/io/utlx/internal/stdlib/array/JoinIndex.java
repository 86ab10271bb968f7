package io.utlx.internal.stdlib.array;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.Keys;
import io.utlx.internal.stdlib.compare.ValueSet;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positions of one side of a join by their keys. */
final class JoinIndex {
    private final KeyMatch match;
    private final ValueSet keys;

    /** For each member of {@link #keys}, the positions that have it. */
    private final List<List<Integer>> positions = new ArrayList<>();

    JoinIndex(List<Value> elements, Keys.Selector selector, KeyMatch match) {
        Budget budget = match.budget();
        this.match = match;
        this.keys = new ValueSet(budget);
        budget.reserveElements(elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Value key = match.prepared(selector.keyOf(elements.get(i), i, budget));
            if (key != null) {
                int number = keys.add(key);
                if (number == positions.size()) {
                    positions.add(new ArrayList<>(1));
                }
                positions.get(number).add(i);
            }
        }
    }

    /** The numbers of the different keys that match this one. */
    List<Integer> keysMatching(@Nullable Value wanted) {
        Value key = match.prepared(wanted);
        return key == null ? List.of() : keys.matches(key, other -> match.test(key, other));
    }

    /** The positions that have one of those keys, in order. */
    List<Integer> positionsOf(List<Integer> numbers) {
        if (numbers.size() < 2) {
            return numbers.isEmpty() ? List.of() : positions.get(numbers.get(0));
        }
        return numbers.stream()
                .flatMap(number -> positions.get(number).stream())
                .sorted()
                .toList();
    }
}
