package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.SEARCHED;

import io.utlx.internal.eval.Literal;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Candidates;
import io.utlx.internal.eval.node.Conditions;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.compare.LooseTruth;
import io.utlx.internal.stdlib.compare.Positions;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.Optional;

/** The built-ins that look for an element. */
final class Searching implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("find", "The first element that passes `test(element, index)`, or null if none does.")
                .typed("array<T>, (T, number) -> any: T | null")
                .example("find([1, 5, 9], (n) -> n > 3)", "5")
                .flow(DataFlow.FINDS)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(ANY, (array, test) -> elementAt(array, position(array, test, true)));

        catalog.define(
                        "findIndex",
                        "The position, from 0, of the first element that passes `test(element, index)`, or -1.")
                .typed("array<T>, (T, number) -> any: number")
                .example("findIndex([1, 5, 9], (n) -> n > 3)", "1")
                .flow(DataFlow.TESTS)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(INT, (array, test) -> position(array, test, true));

        catalog.define(
                        "findLastIndex",
                        "The position, from 0, of the last element that passes `test(element, index)`, or -1.")
                .typed("array<T>, (T, number) -> any: number")
                .example("findLastIndex([1, 5, 9], (n) -> n > 3)", "2")
                .flow(DataFlow.TESTS)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(INT, Searching::lastPosition);

        catalog.define(
                        "indexOf",
                        "The position, from 0, of the first element that equals `wanted`, or in a string of"
                                + " the first occurrence of that text; -1 if there is none. An XML attribute, or a"
                                + " single element that holds only text, is searched as a string.")
                .example("indexOf(['a', 'b'], 'b')", "1")
                .example("indexOf('INV-2041', '-')", "3")
                .takes(Slicing.ARRAY_OR_TEXT.as("source"), ANY.as("wanted"))
                .computes(
                        INT,
                        (run, source, wanted) -> source instanceof ArrayValue array
                                ? Positions.first(array, wanted, run.budget())
                                : new Literal(SCALAR.convert(wanted, run), run.budget()).firstIn(source.text(), 0));

        catalog.define("includes", "Whether an element equals the value, as `==` sees it: 1 is not \"1\".")
                .example("includes(['EUR', 'USD'], 'EUR')", "true")
                .takes(SEARCHED.as("array"), ANY.as("value"))
                .computes(BOOLEAN, (run, array, value) -> Positions.first(array, value, run.budget()) >= 0);

        catalog.define(
                        "lookupBy",
                        "The first element whose `key(element)` has the same text as `value`, or null. So 7"
                                + " finds \"7\", null finds \"\", and the JSON number 21 finds 21.0. The strict dialect"
                                + " looks up by `==`, and there null and empty text from XML or CSV find nothing."
                                + " Note that the value comes first.")
                .typed("any, array<T>, (T, number) -> any: T | null")
                .example("lookupBy('7', [{id: 6}, {id: 7}], (row) -> row.id)", "{id: 7}")
                .takes(ANY.as("value"), SEARCHED.as("array"), FUNCTION.as("key"))
                .computes(ANY, (run, value, array, key) -> lookUp(value, array, key, KeyMatch.ofLookups(run)));

        declareQuantifiers(catalog);
    }

    private static void declareQuantifiers(Catalog catalog) {
        catalog.define(
                        "every",
                        "Whether all elements pass `test(element, index)`; true for an empty array. It"
                                + " stops at the first that fails.")
                .typed("array<T>, (T, number) -> any: boolean")
                .example("every([2, 4], (n) -> n % 2 == 0)", "true")
                .flow(DataFlow.TESTS)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(BOOLEAN, (array, test) -> position(array, test, false) < 0);

        catalog.define(
                        "some",
                        "Whether an element passes `test(element, index)`; false for an empty array. It"
                                + " stops at the first that does.")
                .typed("array<T>, (T, number) -> any: boolean")
                .example("some([1, 4], (n) -> n % 2 == 0)", "true")
                .flow(DataFlow.TESTS)
                .takes(SEARCHED.as("array"), FUNCTION.as("test"))
                .returns(BOOLEAN, (array, test) -> position(array, test, true) >= 0);

        catalog.define(
                        "all",
                        "With a test, the same as `every`. Without one, whether no element counts as false"
                                + " in the sense of `not`.")
                .typed("array<T>, (T, number) -> any: boolean")
                .example("all([true, 'yes', 1])", "true")
                .takes(SEARCHED.as("array"), FUNCTION.optional("test"))
                .computes(BOOLEAN, (run, array, test) -> !has(array, test, false, run));

        catalog.define(
                        "any",
                        "With a test, the same as `some`. Without one, whether an element counts as true in"
                                + " the sense of `not`.")
                .typed("array<T>, (T, number) -> any: boolean")
                .example("any([false, 'no', 0])", "false")
                .takes(SEARCHED.as("array"), FUNCTION.optional("test"))
                .computes(BOOLEAN, (run, array, test) -> has(array, test, true, run));

        catalog.define("none", "The opposite of `any`, so true for an empty array.")
                .typed("array<T>, (T, number) -> any: boolean")
                .example("none([1, 2], (n) -> n < 0)", "true")
                .takes(SEARCHED.as("array"), FUNCTION.optional("test"))
                .computes(BOOLEAN, (run, array, test) -> !has(array, test, true, run));
    }

    private static Value elementAt(ArrayValue array, int position) {
        return position < 0 ? Value.NULL : array.get(position);
    }

    private static int position(ArrayValue array, FunctionValue test, boolean verdict) {
        Candidates candidates = Candidates.of(array, test, verdict);
        for (int i = candidates.after(-1); i < array.size(); i = candidates.after(i)) {
            if (test.accepts(array.get(i), i) == verdict) {
                return i;
            }
        }
        return -1;
    }

    private static int lastPosition(ArrayValue array, FunctionValue test) {
        Candidates candidates = Candidates.of(array, test, true);
        int i = candidates.before(array.size());
        while (i >= 0 && !test.accepts(array.get(i), i)) {
            i = candidates.before(i);
        }
        return i;
    }

    private static boolean has(ArrayValue array, Optional<FunctionValue> test, boolean verdict, Run run) {
        if (test.isPresent()) {
            return position(array, test.get(), verdict) >= 0;
        }
        run.budget().tick(array.size());
        return array.asList().stream().anyMatch(element -> LooseTruth.of(Conditions.asked(element, run)) == verdict);
    }

    private static Value lookUp(Value value, ArrayValue array, FunctionValue key, KeyMatch match) {
        Value wanted = match.prepared(value);
        if (wanted == null) {
            return Value.NULL;
        }
        Candidates candidates = Candidates.withKey(array, key, value);
        for (int i = candidates.after(-1); i < array.size(); i = candidates.after(i)) {
            Value candidate = match.prepared(key.callOnElement(array.get(i), i));
            if (candidate != null && match.test(wanted, candidate)) {
                return array.get(i);
            }
        }
        return Value.NULL;
    }
}
