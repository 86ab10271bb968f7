package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The built-ins that turn rows into columns. */
final class Zipping implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("zip", "Pairs the elements of two arrays by position, as far as the shorter one goes.")
                .typed("array<A>, array<B>: array<[A, B]>")
                .example("zip(['a', 'b', 'c'], [1, 2])", "[['a', 1], ['b', 2]]")
                .takes(ARRAY.as("a"), ARRAY.as("b"))
                .computes(
                        LIST, (run, a, b) -> columns(List.of(a, b), Math.min(a.size(), b.size()), null, run.budget()));

        catalog.define(
                        "zipWith",
                        "For each position of the shortest of several arrays, the array of their elements"
                                + " there. If the last argument is a function, each result is what it gives for those"
                                + " elements.")
                .typed("array<T>, array<T>: array<array<T>>", "array, array | function: array")
                .example("zipWith([2, 3], [10, 100], (qty, price) -> qty * price)", "[20, 300]")
                .shaped(ResultShape.ZIP)
                .takes(ARRAY.as("first"), ANY.named("array | function").rest("more"))
                .computes(LIST, Zipping::zipWith);

        catalog.define(
                        "zipAll",
                        "For each position of the longest of the arrays, the array of their elements there."
                                + " `fill` (default null) stands in where one is too short.")
                .typed("array<array<T>>, U: array<array<T | U | null>>")
                .example("zipAll([['a', 'b'], [1]], 0)", "[['a', 1], ['b', 0]]")
                .takes(LIST.as("arrays"), ANY.optional("fill", Value.NULL))
                .computes(LIST, (run, arrays, fill) -> transpose(arrays, fill, run.budget()));

        catalog.define("zipWithIndex", "An `[index, element]` pair for each element, counting from 0.")
                .typed("array<T>: array<[number, T]>")
                .example("zipWithIndex(['a', 'b'])", "[[0, 'a'], [1, 'b']]")
                .takes(ARRAY.as("array"))
                .computes(LIST, (run, array) -> withIndexes(array, run.budget()));

        catalog.define(
                        "unzip",
                        "Two arrays, of the first and of the second elements of the pairs. Any further"
                                + " elements are ignored, and a pair with fewer than two is an error.")
                .typed("array<[A, B]>: [array<A>, array<B>]")
                .example("unzip([['a', 1], ['b', 2]])", "[['a', 'b'], [1, 2]]")
                .takes(LIST.as("pairs"))
                .computes(LIST, (run, pairs) -> unzip(rows(pairs), run.budget()));

        catalog.define(
                        "unzipN",
                        "An array for each position of the tuples, with their elements there. Empty tuples"
                                + " and tuples of different lengths are errors.")
                .typed("array<array<T>>: array<array<T>>")
                .example("unzipN([['a', 1, true], ['b', 2, false]])", "[['a', 'b'], [1, 2], [true, false]]")
                .takes(LIST.as("tuples"))
                .computes(LIST, (run, tuples) -> unzipN(rows(tuples), run.budget()));

        catalog.define(
                        "transpose",
                        "Turns rows into columns. A short row adds nothing to the columns that it lacks;"
                                + " `zipAll` pads instead.")
                .typed("array<array<T>>: array<array<T>>")
                .example("transpose([[1, 2], [3]])", "[[1, 3], [2]]")
                .takes(LIST.as("rows"))
                .computes(LIST, (run, rows) -> transpose(rows, null, run.budget()));
    }

    private static List<ArrayValue> rows(List<Value> elements) {
        List<ArrayValue> rows = new ArrayList<>(elements.size());
        for (Value element : elements) {
            if (!Views.isArrayLike(element)) {
                throw Type.mismatch("an array at position " + rows.size(), element);
            }
            rows.add(Views.array(element));
        }
        return rows;
    }

    /** The first so many columns. A row that is too short gives the filler, or without one nothing. */
    private static List<Value> columns(List<ArrayValue> rows, int count, @Nullable Value filler, Budget budget) {
        GrowingArray columns = new GrowingArray(budget);
        List<ArrayValue> remaining = new ArrayList<>(rows);
        for (int i = 0; i < count; i++) {
            int position = i;
            if (filler == null) {
                remaining.removeIf(row -> row.size() <= position);
            }
            Value[] column = new Value[remaining.size()];
            Arrays.setAll(
                    column,
                    r -> position < remaining.get(r).size() ? remaining.get(r).get(position) : filler);
            columns.addNew(ArrayInternals.wrap(column));
        }
        return columns.list();
    }

    private static List<Value> transpose(List<Value> elements, @Nullable Value filler, Budget budget) {
        List<ArrayValue> rows = rows(elements);
        return columns(rows, rows.stream().mapToInt(ArrayValue::size).max().orElse(0), filler, budget);
    }

    private static List<Value> zipWith(Run run, ArrayValue first, List<Value> more) {
        List<Value> arguments = new ArrayList<>(more);
        arguments.add(0, first);
        FunctionValue fn = arguments.get(more.size()) instanceof FunctionValue last ? last : null;
        List<ArrayValue> rows = rows(fn == null ? arguments : arguments.subList(0, more.size()));
        int shortest = rows.stream().mapToInt(ArrayValue::size).min().orElse(0);
        if (fn == null) {
            return columns(rows, shortest, null, run.budget());
        }
        return IntStream.range(0, shortest)
                .mapToObj(i -> fn.call(rows.stream().map(row -> row.get(i)).toArray(Value[]::new)))
                .toList();
    }

    private static List<Value> withIndexes(ArrayValue array, Budget budget) {
        GrowingArray pairs = new GrowingArray(budget);
        for (int i = 0; i < array.size(); i++) {
            pairs.addNew(ArrayValue.of(NumberValue.of(i), array.get(i)));
        }
        return pairs.list();
    }

    private static List<Value> unzip(List<ArrayValue> pairs, Budget budget) {
        requireLengths(pairs, 2, Integer.MAX_VALUE, "a pair has two");
        return columns(pairs, 2, null, budget);
    }

    private static List<Value> unzipN(List<ArrayValue> tuples, Budget budget) {
        int length = tuples.isEmpty() ? 0 : tuples.get(0).size();
        requireLengths(tuples, Math.max(length, 1), length, length == 0 ? "it needs one" : "the first has " + length);
        return columns(tuples, length, null, budget);
    }

    private static void requireLengths(List<ArrayValue> rows, int least, int most, String expectation) {
        for (int i = 0; i < rows.size(); i++) {
            int length = rows.get(i).size();
            if (length < least || length > most) {
                throw new Fault("The array at position " + i + " has " + Wording.count(length, "element") + ", but "
                        + expectation);
            }
        }
    }
}
