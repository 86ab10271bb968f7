package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Counts;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that flatten an array or cut it into pieces. */
final class Reshaping implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "compact",
                        "The array without its nulls and empty strings. Everything else stays, 0, false and"
                                + " [] too, and nested arrays are not looked into.")
                .typed("array<T>: array<T>")
                .example("compact(['a', null, '', 0])", "['a', 0]")
                .takes(LIST.as("array"))
                .returns(
                        LIST,
                        list -> list.stream().filter(Reshaping::holdsSomething).toList());

        catalog.define(
                        "flatten",
                        "Splices in the elements that are arrays, one level deep. Other elements, null too, stay.")
                .typed("array<array<T> | T>: array<T>")
                .example("flatten([[1], 2, [3, [4]]])", "[1, 2, 3, [4]]")
                .flow(DataFlow.FLATTENS)
                .takes(ARRAY.as("array"))
                .computes(ARRAY, (run, array) -> Sequences.flatten(array, run.budget()));

        catalog.define("flattenDeep", "Splices in nested arrays at any depth. It does not look inside objects.")
                .example("flattenDeep([[1], 2, [3, [4]]])", "[1, 2, 3, 4]")
                .shaped(ResultShape.FLATTEN)
                .takes(ARRAY.as("array"))
                .computes(LIST, (run, array) -> flattenDeep(array, run.budget()));

        Type<Integer> positive = Counts.atLeast(1);
        catalog.define(
                        "chunk",
                        "Cuts an array into batches of `size` elements, of which the last may be smaller. A"
                                + " size below 1 is an error.")
                .typed("array<T>, number: array<array<T>>")
                .example("chunk([1, 2, 3], 2)", "[[1, 2], [3]]")
                .flow(DataFlow.ARRANGES)
                .takes(LIST.as("array"), positive.as("size"))
                .computes(LIST, (run, list, size) -> runs(list, size, size, 1, run.budget()));

        catalog.define(
                        "chunkBy",
                        "Cuts an array before each element for which `startsChunk(element, index)` is"
                                + " `true`; no other result, truthy or not, makes a cut. It groups the detail records"
                                + " of a flat file with their header.")
                .typed("array<T>, (T, number) -> any: array<array<T>>")
                .example("chunkBy(['H', 1, 2, 'H', 3], (x) -> x == 'H')", "[['H', 1, 2], ['H', 3]]")
                .takes(LIST.as("array"), FUNCTION.as("startsChunk"))
                .computes(LIST, (run, list, test) -> chunkBy(list, test, run.budget()));

        catalog.define(
                        "windowed",
                        "Each run of `size` neighbouring elements, moving on by `step` (default 1). A run"
                                + " that would be too short is left out. A size or step below 1 is an error.")
                .typed("array<T>, number, number: array<array<T>>")
                .example("windowed([1, 2, 3], 2)", "[[1, 2], [2, 3]]")
                .takes(LIST.as("array"), positive.as("size"), positive.optional("step", 1))
                .computes(LIST, (run, list, size, step) -> runs(list, size, step, size, run.budget()));
    }

    private static boolean holdsSomething(Value value) {
        return !value.isNull() && (value.kind() != Kind.STRING || !value.text().isEmpty());
    }

    private static List<Value> flattenDeep(ArrayValue array, Budget budget) {
        GrowingArray flat = new GrowingArray(budget);
        splice(array, 1, flat, budget);
        return flat.list();
    }

    private static void splice(ArrayValue array, int depth, GrowingArray flat, Budget budget) {
        budget.checkDepth(depth);
        for (Value element : array) {
            if (element instanceof ArrayValue nested) {
                splice(nested, depth + 1, flat, budget);
            } else {
                flat.add(element);
            }
        }
    }

    private static List<Value> runs(List<Value> list, int size, int step, int shortest, Budget budget) {
        GrowingArray runs = new GrowingArray(budget);
        for (long start = 0; start + shortest <= list.size(); start += step) {
            runs.addNew(ArrayValue.copyOf(list.subList((int) start, (int) Math.min(start + size, list.size()))));
        }
        return runs.list();
    }

    private static List<Value> chunkBy(List<Value> list, FunctionValue startsChunk, Budget budget) {
        GrowingArray chunks = new GrowingArray(budget);
        int start = 0;
        for (int end = 1; end <= list.size(); end++) {
            if (end == list.size()
                    || (startsChunk.callOnElement(list.get(end), end) instanceof BooleanValue cut && cut.value())) {
                chunks.addNew(ArrayValue.copyOf(list.subList(start, end)));
                start = end;
            }
        }
        return chunks.list();
    }
}
