package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.SEARCHED;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Candidates;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.collect.Fold;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The built-ins that fold an array. */
final class Folding implements Topic {
    @Override
    public void declare(Catalog catalog) {
        Parameter<Value> function = ANY.named("function").as("fn");
        catalog.define(
                        "reduce",
                        "Folds an array into one value: `fn(accumulator, element, index)` gives the next"
                                + " accumulator, from left to right. It starts with `initial`, or without one with the"
                                + " first element, and then an empty array gives null. `initial` may also stand before"
                                + " `fn`.")
                .typed(
                        "array<T>, (A | T, T, number) -> A: A | T | null",
                        "array<T>, (A, T, number) -> A, A: A",
                        "array<T>, A, (A, T, number) -> A: A")
                .example("reduce([1, 2, 3], (total, n) -> total + n, 10)", "16")
                .flow(DataFlow.FOLDS)
                .takes(ARRAY.as("array"), function, ANY.optional("initial"))
                .computes(ANY, Folding::reduce);

        catalog.define(
                        "scan",
                        "Folds as `reduce` does, and gives the accumulator after each element, such as a"
                                + " running total. `initial` is not in the result, and may also stand before `fn`.")
                .typed("array<T>, (A, T, number) -> A, A: array<A>", "array<T>, A, (A, T, number) -> A: array<A>")
                .example("scan([1, 2, 3], (total, n) -> total + n, 0)", "[1, 3, 6]")
                .takes(ARRAY.as("array"), function, ANY.as("initial"))
                .returns(LIST, Folding::scan);

        catalog.define(
                        "countBy",
                        "How many elements pass `test(element, index)`. For a count per key, use `mapGroups`.")
                .typed("array<T>, (T, number) -> any: number")
                .example("countBy([1, 5, 9], (n) -> n > 3)", "2")
                .flow(DataFlow.COUNTS_PASSING)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(LONG, Folding::countBy);
    }

    private static Value reduce(Run run, ArrayValue array, Value second, Optional<Value> third) {
        FunctionValue function = Fold.function(second, third.orElse(Value.NULL));
        Iterator<Value> elements = array.drain();
        if (third.isEmpty() && !elements.hasNext()) {
            return Value.NULL;
        }
        Value initial = third.isPresent() ? Fold.initial(second, third.get()) : elements.next();
        Fold fold = new Fold(function, initial, run);
        boolean takesIndex = function.parameterCount() > 2;
        for (long index = third.isPresent() ? 0 : 1; elements.hasNext(); index++) {
            Value element = elements.next();
            fold.advance(element, takesIndex ? NumberValue.of(index) : Value.NULL);
            if (array.isStreamed()) {
                fold.mayHold(element);
            }
        }
        return fold.result();
    }

    private static List<Value> scan(ArrayValue array, Value second, Value third) {
        FunctionValue function = Fold.function(second, third);
        Value accumulator = Fold.initial(second, third);
        List<Value> results = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            accumulator = function.call(accumulator, array.get(i), NumberValue.of(i));
            results.add(accumulator);
        }
        return results;
    }

    private static long countBy(ArrayValue array, FunctionValue test) {
        Candidates candidates = Candidates.of(array, test, true);
        if (!candidates.areAll()) {
            return candidates.passing(array, test).size();
        }
        long count = 0;
        long index = 0;
        for (Iterator<Value> rest = array.drain(); rest.hasNext(); ) {
            count += test.accepts(rest.next(), index++) ? 1 : 0;
        }
        return count;
    }
}
