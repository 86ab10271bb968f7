package io.utlx.internal.stdlib.array;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positions of one side of a join by their keys, which match if they are equal or have the same text. */
final class JoinIndex {
    private final Budget budget;
    private final ValueSet keys;

    /** For each member of {@link #keys}, the positions that have it. */
    private final List<List<Integer>> positions = new ArrayList<>();

    JoinIndex(List<Value> elements, Keys.Selector selector, Budget budget) {
        this.budget = budget;
        this.keys = new ValueSet(budget);
        budget.reserveElements(elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Value key = selector.keyOf(elements.get(i), i, budget);
            if (key != null && !key.isNull()) {
                int number = keys.add(key);
                if (number == positions.size()) {
                    positions.add(new ArrayList<>(1));
                }
                positions.get(number).add(i);
            }
        }
    }

    /** The positions whose keys match, in order; none for a null or missing key. */
    List<Integer> matching(@Nullable Value key) {
        if (key == null || key.isNull()) {
            return List.of();
        }
        List<Integer> numbers = keys.matches(key, other -> match(key, other));
        if (numbers.size() == 1) {
            return positions.get(numbers.get(0));
        }
        return numbers.stream()
                .flatMap(number -> positions.get(number).stream())
                .sorted()
                .toList();
    }

    private boolean match(Value a, Value b) {
        return Equality.equal(a, b, budget) || Texts.of(a, budget).equals(Texts.of(b, budget));
    }
}
