package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Counts;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The built-ins that pick or place elements by position. */
final class Slicing implements Topic {
    /** An array, or else a value whose text is meant. */
    static final Type<Value> ARRAY_OR_TEXT = Type.parameter("array | string", (value, run) -> {
        if (value instanceof StringValue || (value.isUntyped() && value.kind() != Kind.OBJECT)) {
            run.budget().tick(value.text().length() >> 4);
            return value;
        }
        if (!Views.isArrayLike(value)) {
            throw Type.mismatch("an array or a string", value);
        }
        return Views.array(value);
    });

    @Override
    public void declare(Catalog catalog) {
        catalog.define("first", "The first element, or null for an empty array.")
                .alias("head")
                .typed("array<T>: T | null")
                .example("first(['a', 'b'])", "'a'")
                .flow(DataFlow.PICKS)
                .takes(ARRAY.as("array"))
                .returns(ANY, array -> array.isEmpty() ? Value.NULL : array.get(0));

        catalog.define("last", "The last element, or null for an empty array.")
                .typed("array<T>: T | null")
                .example("last(['a', 'b'])", "'b'")
                .flow(DataFlow.PICKS)
                .takes(ARRAY.as("array"))
                .returns(ANY, array -> array.isEmpty() ? Value.NULL : array.get(array.size() - 1));

        catalog.define("tail", "The elements after the first; an empty array stays empty.")
                .typed("array<T>: array<T>")
                .example("tail([1, 2, 3])", "[2, 3]")
                .flow(DataFlow.SLICES)
                .takes(ARRAY.as("array"))
                .returns(ARRAY, array -> Sequences.range(array, 1, Integer.MAX_VALUE));

        catalog.define("take", "The first `n` elements, or as many as there are. A negative `n` is an error.")
                .typed("array<T>, number: array<T>")
                .example("take([1, 2, 3], 2)", "[1, 2]")
                .flow(DataFlow.SLICES)
                .takes(ARRAY.as("array"), Counts.atLeast(0).as("n"))
                .returns(ARRAY, (array, n) -> Sequences.range(array, 0, n));

        catalog.define("drop", "What is left without the first `n` elements. A negative `n` is an error.")
                .typed("array<T>, number: array<T>")
                .example("drop([1, 2, 3], 2)", "[3]")
                .flow(DataFlow.SLICES)
                .takes(ARRAY.as("array"), Counts.atLeast(0).as("n"))
                .returns(ARRAY, (array, n) -> Sequences.range(array, n, Integer.MAX_VALUE));

        catalog.define(
                        "slice",
                        "The elements or characters from `start`, counted from 0, to just before `end`, or"
                                + " without one to the end. A position that is negative or past the end is an error,"
                                + " and so is an `end` before `start`; `take` and `drop` forgive a short array. An XML"
                                + " attribute, or a single element that holds only text, is cut as a string. As in"
                                + " `substring`, no character is cut in two.")
                .typed("array<T>, number, number: array<T>", "string, number, number: string")
                .example("slice([1, 2, 3, 4], 1, 3)", "[2, 3]")
                .example("slice('INV-2041', 4)", "'2041'")
                .takes(ARRAY_OR_TEXT.as("source"), INT.as("start"), INT.optional("end"))
                .computes(ANY.named("array | string"), Slicing::slice);

        catalog.define(
                        "insertBefore",
                        "A copy with the value as a new element at `index`, which runs from 0 to the"
                                + " length; any other index is an error.")
                .typed("array<T>, number, U: array<T | U>")
                .example("insertBefore(['a', 'c'], 1, 'b')", "['a', 'b', 'c']")
                .takes(LIST.as("array"), INT.as("index"), ANY.as("value"))
                .returns(LIST, (list, index, value) -> insert(list, index, false, value));

        catalog.define(
                        "insertAfter",
                        "A copy with the value as a new element after the one at `index`. It is an error if"
                                + " there is no such element.")
                .typed("array<T>, number, U: array<T | U>")
                .example("insertAfter(['a', 'c'], 0, 'b')", "['a', 'b', 'c']")
                .takes(LIST.as("array"), INT.as("index"), ANY.as("value"))
                .returns(LIST, (list, index, value) -> insert(list, index, true, value));
    }

    private static Value slice(Run run, Value source, int start, Optional<Integer> givenEnd) {
        int length = source instanceof ArrayValue array
                ? array.size()
                : source.text().length();
        int end = givenEnd.orElse(length);
        if (start < 0 || start > end || end > length) {
            throw new Fault(
                    "Cannot slice from " + start + " to " + end + " where the length is " + length,
                    "positions run from 0 to the length, and the end does not come before the start");
        }
        return source instanceof ArrayValue array
                ? ARRAY.wrap(ArrayInternals.selection(array, array.asList().subList(start, end)), run)
                : STRING.wrap(Surrogates.cut(source.text(), start, end), run);
    }

    private static List<Value> insert(List<Value> list, int index, boolean after, Value value) {
        int offset = after ? 1 : 0;
        if (index < 0 || index > list.size() - offset) {
            throw new Fault("Cannot insert " + (after ? "after" : "before") + " index " + index + " in an array of "
                    + Wording.count(list.size(), "element"));
        }
        List<Value> result = new ArrayList<>(list);
        result.add(index + offset, value);
        return result;
    }
}
