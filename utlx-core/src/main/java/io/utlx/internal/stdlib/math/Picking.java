package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.ValueSet;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Value;
import java.util.List;
import java.util.stream.Stream;

/** The built-ins that pick one element of an array, of any type. */
final class Picking implements Topic {
    @Override
    public void declare(Catalog catalog) {
        extreme(
                catalog.define("min", """
                                The smallest number or the earliest date, as it was spelled, of one array or of \
                                several arguments; null for an empty array. All must be numbers, or all dates, or \
                                text that spells one.""")
                        .example("min([4, -1, 2])", "-1")
                        .example("min(4, 2)", "2")
                        .example("min(['2026-03-01', '2026-01-15'])", "'2026-01-15'"),
                -1);

        extreme(
                catalog.define("max", "Like `min`, for the largest number or the latest date.")
                        .example("max([4, '10', 2])", "10")
                        .example("max(4, 2)", "4"),
                1);

        catalog.define("minBy", """
                        The element whose `key(element, index)` is smallest, and of several the first. If every key \
                        is or spells a number or a date, they compare as such and an empty key is passed over; \
                        otherwise they compare as in `sort`. A null key is always passed over, and if no other is \
                        left the result is null.""")
                .typed("array<T>, (T, number) -> any: T | null")
                .example("minBy([{id: 'a', kg: 9}, {id: 'b', kg: 4}], (box) -> box.kg).id", "'b'")
                .flow(DataFlow.PICKS_BY_KEY)
                .takes(LIST.as("array"), FUNCTION.as("key"))
                .computes(ANY, (run, array, key) -> new Extreme(-1, run).byKey(array, key));

        catalog.define("maxBy", "Like `minBy`, for the largest key.")
                .typed("array<T>, (T, number) -> any: T | null")
                .example("maxBy(['9', '10'], (text) -> text)", "'10'")
                .flow(DataFlow.PICKS_BY_KEY)
                .takes(LIST.as("array"), FUNCTION.as("key"))
                .computes(ANY, (run, array, key) -> new Extreme(1, run).byKey(array, key));

        catalog.define(
                        "mode",
                        "The element that occurs most often, by `==`, and of several the one that occurs first; null"
                                + " for an empty array.")
                .typed("array<T>: T | null")
                .example("mode(['EUR', 'USD', 'USD'])", "'USD'")
                .takes(LIST.as("array"))
                .computes(ANY, (run, array) -> mode(array, run.budget()));
    }

    private static void extreme(Declaration declaration, int direction) {
        declaration
                .flow(DataFlow.FOLDS)
                .takes(
                        ANY.named("array | number | moment").as("values"),
                        ANY.named("number | moment").rest("more"))
                .computes(ANY.named("number | moment | null"), (run, first, more) -> {
                    Extreme extreme = new Extreme(direction, run);
                    return more.isEmpty()
                            ? extreme.of(Views.array(first).drain(), "element")
                            : extreme.of(
                                    Stream.concat(Stream.of(first), more.stream())
                                            .iterator(),
                                    "argument");
                });
    }

    private static Value mode(List<Value> array, Budget budget) {
        ValueSet distinct = new ValueSet(budget);
        int[] counts = new int[array.size()];
        for (Value element : array) {
            counts[distinct.classify(element)]++;
        }
        int best = 0;
        for (int i = 1; i < distinct.size(); i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return array.isEmpty() ? Value.NULL : distinct.get(best);
    }
}
