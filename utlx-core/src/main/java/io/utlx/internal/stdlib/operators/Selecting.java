package io.utlx.internal.stdlib.operators;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.array.GrowingArray;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.object.Draft;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that address values by a JSON Pointer with wildcards. */
final class Selecting implements Topic {
    private static final Type<PathPattern> PATH = Type.parameter("string", (value, run) -> {
        String pointer = STRING.convert(value, run);
        run.budget().reserveElements(pointer.chars().filter(c -> c == '/').count());
        return new PathPattern(JsonPointers.parse(pointer));
    });

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "selectAll",
                        "Every value at a JSON Pointer (RFC 6901), in which the step `*` stands for all"
                                + " elements or members, as `.*` does. A step that finds nothing is no error, but"
                                + " gives no match.")
                .example("selectAll({lines: [{qty: 1}, {}, {qty: 3}]}, '/lines/*/qty')", "[1, 3]")
                .takes(ANY.as("value"), PATH.as("path"))
                .computes(LIST, (run, value, path) -> matches(value, path, Integer.MAX_VALUE, run.budget()));

        catalog.define("selectFirst", "The first value that `selectAll` finds, or null.")
                .example("selectFirst({lines: [{}, {qty: 3}]}, '/lines/*/qty')", "3")
                .takes(ANY.as("value"), PATH.as("path"))
                .computes(
                        ANY,
                        (run, value, path) -> matches(value, path, 1, run.budget()).stream()
                                .findFirst()
                                .orElse(Value.NULL));

        catalog.define("selectExists", "Whether `selectAll` finds anything, if only a null.")
                .example("selectExists({note: null}, '/note')", "true")
                .takes(ANY.as("value"), PATH.as("path"))
                .computes(
                        BOOLEAN,
                        (run, value, path) ->
                                !matches(value, path, 1, run.budget()).isEmpty());

        catalog.define(
                        "updateAt",
                        "A copy of the value in which all that `selectAll` finds is replaced by"
                                + " `change(match)`. Nothing is added where the path finds nothing.")
                .example("updateAt({lines: [{qty: 1}, {}]}, '/lines/*/qty', (n) -> n * 2)", "{lines: [{qty: 2}, {}]}")
                .takes(ANY.as("value"), PATH.as("path"), FUNCTION.as("change"))
                .computes(ANY, Selecting::updateAt);
    }

    private static List<Value> matches(Value value, PathPattern pattern, int most, Budget budget) {
        GrowingArray matches = new GrowingArray(budget);
        pattern.search(value, budget, (path, match) -> {
            matches.add(match);
            return matches.list().size() < most;
        });
        return matches.list();
    }

    private static Value updateAt(Run run, Value value, PathPattern pattern, FunctionValue change) {
        Draft draft = new Draft(value, run.budget());
        pattern.search(value, run.budget(), (path, match) -> {
            draft.set(path, Draft.Steps.WRITTEN, change.call(match));
            return true;
        });
        return draft.finish();
    }
}
