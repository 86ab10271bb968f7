package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.compare.Keys;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.BinaryOperator;

/** The built-ins that join two arrays by key, or the elements of one into a text. */
final class Joins implements Topic {
    private static final String SIDES_AND_KEYS =
            "array<L>, array<R>, string | (L, number) -> any, string | (R, number) -> any";

    private static final Shape PAIR = Shape.shared("l", "r");

    /** Which unmatched elements a join keeps, and whose order it follows. */
    private enum Side {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }

    @Override
    public void declare(Catalog catalog) {
        declareText(
                catalog.define(
                                "join",
                                "The elements as text, with the separator between them. A null is empty"
                                        + " text, and an array or object among them is an error.")
                        .typed("array<scalar>, scalar: string")
                        .example("join(['a', 1, null], '-')", "'a-1-'"),
                SCALAR);

        declareText(
                catalog.define("joinBy", "The same as `join` with two arguments, for a separator that is a string.")
                        .typed("array<scalar>, string: string")
                        .example("joinBy(['a', 'b'], ', ')", "'a, b'"),
                STRING);

        declareJoin(
                catalog.define(
                                "join",
                                "An inner join: `{l, r}` for each left and right element whose keys"
                                        + " match, in the order of `left` and then of `right`. Each key is a"
                                        + " function or the name of a property. Keys match if they are equal or have"
                                        + " the same text, as 7 and \"7\" have; a null or missing key matches"
                                        + " nothing, and in the strict dialect nor does empty text from XML or CSV.")
                        .typed(SIDES_AND_KEYS + ": array<{l: L, r: R}>")
                        .example("join([{id: 1}, {id: 2}], [{of: '2'}], 'id', 'of')", "[{l: {id: 2}, r: {of: '2'}}]"),
                Side.INNER);

        catalog.define("joinWith", "An inner join as `join` makes it, with `combine(l, r)` in place of each" + " pair.")
                .typed(SIDES_AND_KEYS + ", (L, R) -> U: array<U>")
                .example(
                        "joinWith([{id: 1, qty: 2}], [{id: 1, price: 5}], 'id', 'id', (l, r) -> l.qty * r.price)",
                        "[10]")
                .takes(
                        LIST.as("left"),
                        LIST.as("right"),
                        Keys.SELECTOR.as("leftKey"),
                        Keys.SELECTOR.as("rightKey"),
                        FUNCTION.as("combine"))
                .computes(
                        LIST,
                        (run, left, right, leftKey, rightKey, combine) ->
                                join(left, right, leftKey, rightKey, Side.INNER, (l, r) -> combine.call(l, r), run));

        declareJoin(
                catalog.define(
                                "leftJoin",
                                "As `join`, but a left element without a match stays in its place, with" + " `r` null.")
                        .typed(SIDES_AND_KEYS + ": array<{l: L, r: R | null}>")
                        .example("leftJoin([{id: 1}], [{id: 2}], 'id', 'id')", "[{l: {id: 1}, r: null}]"),
                Side.LEFT);

        declareJoin(
                catalog.define(
                                "rightJoin",
                                "As `join`, but in the order of `right`, and a right element without a"
                                        + " match stays in its place, with `l` null.")
                        .typed(SIDES_AND_KEYS + ": array<{l: L | null, r: R}>")
                        .example("rightJoin([{id: 1}], [{id: 2}], 'id', 'id')", "[{l: null, r: {id: 2}}]"),
                Side.RIGHT);

        declareJoin(
                catalog.define(
                                "fullOuterJoin",
                                "What `leftJoin` gives, and after it each right element without a match,"
                                        + " with `l` null.")
                        .typed(SIDES_AND_KEYS + ": array<{l: L | null, r: R | null}>")
                        .example(
                                "fullOuterJoin([{id: 1}], [{id: 2}], 'id', 'id')",
                                "[{l: {id: 1}, r: null}, {l: null, r: {id: 2}}]"),
                Side.FULL);

        catalog.define(
                        "crossJoin",
                        "`{l, r}` for every combination: the first left element with each right" + " one, and so on.")
                .typed("array<L>, array<R>: array<{l: L, r: R}>")
                .example("crossJoin([1], ['a', 'b'])", "[{l: 1, r: 'a'}, {l: 1, r: 'b'}]")
                .takes(LIST.as("left"), LIST.as("right"))
                .computes(LIST, (run, left, right) -> crossJoin(left, right, run.budget()));
    }

    private static void declareText(Declaration declaration, Type<String> separator) {
        declaration.takes(ARRAY.as("array"), separator.as("separator")).computes(STRING, Joins::text);
    }

    private static void declareJoin(Declaration declaration, Side side) {
        declaration
                .takes(LIST.as("left"), LIST.as("right"), Keys.SELECTOR.as("leftKey"), Keys.SELECTOR.as("rightKey"))
                .computes(LIST, (run, left, right, leftKey, rightKey) -> {
                    Budget budget = run.budget();
                    return side == Side.RIGHT
                            ? join(right, left, rightKey, leftKey, side, (r, l) -> pair(l, r, budget), run)
                            : join(left, right, leftKey, rightKey, side, (l, r) -> pair(l, r, budget), run);
                });
    }

    private static String text(Run run, ArrayValue array, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < array.size(); i++) {
            Value element = array.get(i);
            if (!element.isScalar()) {
                throw new Fault(
                        "Only scalars can be joined into a text, but element " + i + " is " + element,
                        "use map() to make a text of each element first");
            }
            Texts.append(text, i == 0 ? "" : separator, run.budget());
            Texts.append(text, element.text(), run.budget());
        }
        return text.toString();
    }

    /** Goes through the outer elements in order, and looks up the inner ones. */
    private static List<Value> join(
            List<Value> outer,
            List<Value> inner,
            Keys.Selector outerKey,
            Keys.Selector innerKey,
            Side side,
            BinaryOperator<Value> combine,
            Run run) {
        Budget budget = run.budget();
        JoinIndex index = new JoinIndex(inner, innerKey, KeyMatch.ofJoins(run));
        boolean[] matched = new boolean[inner.size()];
        GrowingArray rows = new GrowingArray(budget);
        for (int i = 0; i < outer.size(); i++) {
            long mark = budget.mark();
            List<Integer> positions = index.positionsOf(index.keysMatching(outerKey.keyOf(outer.get(i), i, budget)));
            budget.release(mark);
            for (int position : positions) {
                matched[position] = true;
                rows.add(combine.apply(outer.get(i), inner.get(position)));
            }
            if (positions.isEmpty() && side != Side.INNER) {
                rows.add(combine.apply(outer.get(i), Value.NULL));
            }
        }
        for (int i = 0; side == Side.FULL && i < matched.length; i++) {
            if (!matched[i]) {
                rows.add(combine.apply(Value.NULL, inner.get(i)));
            }
        }
        return rows.list();
    }

    private static List<Value> crossJoin(List<Value> left, List<Value> right, Budget budget) {
        budget.reserveElements((long) left.size() * right.size());
        GrowingArray rows = new GrowingArray(budget);
        for (Value l : left) {
            right.forEach(r -> rows.add(pair(l, r, budget)));
        }
        return rows.list();
    }

    private static Value pair(Value left, Value right, Budget budget) {
        return budget.charge(ObjectInternals.wrap(PAIR, new Value[] {left, right}, ObjectValue.Origin.BUILT));
    }
}
