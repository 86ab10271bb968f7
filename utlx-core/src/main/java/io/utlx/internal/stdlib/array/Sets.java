package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.ValueSet;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The built-ins that treat arrays as sets. All compare as {@code ==} does, and take linear time. */
final class Sets implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "distinct",
                        "The first of each set of equal elements, in order. Equal is what `==` says: 1 and"
                                + " 1.0 are, 1 and \"1\" are not.")
                .alias("unique")
                .typed("array<T>: array<T>")
                .example("distinct([2, 1, 2, '2'])", "[2, 1, '2']")
                .takes(ARRAY.as("array"))
                .computes(
                        ARRAY, (run, array) -> ArrayInternals.selection(array, distinct(array.asList(), run.budget())));

        catalog.define("distinctBy", "The first element for each different `key(element)`, in order.")
                .typed("array<T>, (T, number) -> any: array<T>")
                .example("distinctBy([{id: 1, v: 'a'}, {id: 1, v: 'b'}], (row) -> row.id)", "[{id: 1, v: 'a'}]")
                .flow(DataFlow.ARRANGES_BY_KEY)
                .takes(ARRAY.as("array"), FUNCTION.as("key"))
                .computes(
                        ARRAY,
                        (run, array, key) -> ArrayInternals.selection(array, distinctBy(array, key, run.budget())));

        catalog.define("union", "The elements of `a` and then of `b`, each only the first time that it appears.")
                .typed("array<T>, array<U>: array<T | U>")
                .example("union([1, 2], [2, 3])", "[1, 2, 3]")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(LIST, (run, a, b) -> distinct(joined(a, b), run.budget()));

        catalog.define("intersect", "The elements of `a` that `b` has too, in the order of `a`, each only once.")
                .typed("array<T>, array: array<T>")
                .example("intersect([3, 1, 3, 2], [2, 3])", "[3, 2]")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(LIST, (run, a, b) -> distinct(select(a, b, true, run.budget()), run.budget()));

        catalog.define("difference", "The elements of `a` that `b` lacks, in order and with their repeats.")
                .typed("array<T>, array: array<T>")
                .example("difference([1, 1, 2], [2])", "[1, 1]")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(LIST, (run, a, b) -> select(a, b, false, run.budget()));

        catalog.define(
                        "symmetricDifference",
                        "The elements that only `a` has, and then those that only `b` has, with their repeats.")
                .typed("array<T>, array<U>: array<T | U>")
                .example("symmetricDifference([1, 2], [2, 3])", "[1, 3]")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(
                        LIST,
                        (run, a, b) -> joined(select(a, b, false, run.budget()), select(b, a, false, run.budget())));
    }

    private static List<Value> distinct(List<Value> elements, Budget budget) {
        return keep(elements, new ValueSet(budget)::addIfAbsent);
    }

    private static List<Value> distinctBy(ArrayValue array, FunctionValue key, Budget budget) {
        ValueSet seen = new ValueSet(budget);
        List<Value> kept = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            if (seen.addIfAbsent(key.callOnElement(array.get(i), i))) {
                kept.add(array.get(i));
            }
        }
        return kept;
    }

    private static List<Value> select(List<Value> elements, List<Value> others, boolean shared, Budget budget) {
        ValueSet set = ValueSet.of(others, budget);
        return keep(elements, element -> set.contains(element) == shared);
    }

    private static List<Value> keep(List<Value> elements, Predicate<Value> test) {
        return elements.stream().filter(test).toList();
    }

    private static List<Value> joined(List<Value> a, List<Value> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }
}
