package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LONG;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.eval.node.Candidates;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;

/** The built-ins that go through an array once, and so work on a streamed one. */
final class Mapping implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("map", "The result of `fn(element, index)` for each element, in order.")
                .typed("array<T>, (T, number) -> U: array<U>")
                .example("map([1, 2], (n) -> n * 10)", "[10, 20]")
                .flow(DataFlow.MAPS)
                .takes(ARRAY.as("array"), FUNCTION.as("fn"))
                .computes(ARRAY, (run, array, fn) -> Sequences.map(array, fn, run.budget()));

        catalog.define(
                        "flatMap",
                        "Maps each element, and splices the results that are arrays into one array. Any other result,"
                                + " null too, stays one element.")
                .typed("array<T>, (T, number) -> array<U> | U: array<U>")
                .example("flatMap([{tags: ['a', 'b']}, {tags: ['c']}], (item) -> item.tags)", "['a', 'b', 'c']")
                .flow(DataFlow.FLAT_MAPS)
                .takes(ARRAY.as("array"), FUNCTION.as("fn"))
                .computes(ARRAY, (run, array, fn) -> Sequences.flatMap(array, fn, run.budget()));

        Type<Value> filterable = ANY.named("array | object | string");
        catalog.define(
                        "filter",
                        "The elements for which `test(element, index)` is truthy. Of an object it keeps the properties"
                                + " that pass `test(value)` or `test(key, value)`, and of a string the characters."
                                + " A single XML element counts as an array of one.")
                .typed(
                        "array<T>, (T, number) -> any: array<T>",
                        "object<V>, function: object<V>",
                        "string, (string, number) -> any: string")
                .example("filter([1, 5, 9], (n) -> n > 3)", "[5, 9]")
                .example("filter({a: 1, b: null}, (value) -> value != null)", "{a: 1}")
                .flow(DataFlow.FILTERS)
                .takes(filterable.as("source"), FUNCTION.as("test"))
                .computes(filterable, (run, source, test) -> filter(source, test, run));

        catalog.define("count", "The number of elements, nulls included. For strings and objects use `length`.")
                .alias("size")
                .example("count(['a', null])", "2")
                .flow(DataFlow.COUNTS)
                .takes(ARRAY.as("array"))
                .returns(LONG, Sequences::count);
    }

    private static Value filter(Value source, FunctionValue test, Run run) {
        if (source instanceof ObjectValue && !Views.isElement(source)) {
            return filterProperties(Editor.of(source, run.budget()), test);
        }
        if (Views.isArrayLike(source)) {
            ArrayValue array = Views.array(source);
            Candidates candidates = Candidates.of(array, test, true);
            return run.budget()
                    .charge(
                            candidates.areAll()
                                    ? Sequences.filter(array, test, run.budget())
                                    : ArrayInternals.selection(array, candidates.passing(array, test)));
        }
        if (!(source instanceof StringValue) && !source.isUntyped()) {
            throw Type.mismatch("an array, an object or a string to filter", source);
        }
        String text = source.text();
        StringBuilder kept = new StringBuilder();
        long index = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            String character = Character.toString(text.codePointAt(i));
            if (test.accepts(StringValue.of(character), index++)) {
                kept.append(character);
            }
        }
        return run.budget().charge(StringValue.of(kept.toString()));
    }

    private static Value filterProperties(Editor object, FunctionValue test) {
        return object.keepProperties(key -> {
            Value value = object.members().get(key);
            return test.parameterCount() < 2 ? test.holdsFor(value) : test.holdsFor(StringValue.of(key), value);
        });
    }
}
