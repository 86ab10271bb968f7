package io.utlx.internal.stdlib.operators;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.JsonPointers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.DraftPath;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
                                + " elements or members, as `.*` does, `**` for any depth, none included, and"
                                + " `@name` for an XML attribute. A step that finds nothing is no error, but"
                                + " gives no match. Several XML elements of one name are each taken if a name,"
                                + " `@name` or `**` follows, and are otherwise one array."
                                + " After a single element, `*` means its children, or the element itself if the"
                                + " rest of the path finds nothing among them.")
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
                .typed("any, string, (any) -> any: any")
                .example("updateAt({lines: [{qty: 1}, {}]}, '/lines/*/qty', (n) -> n * 2)", "{lines: [{qty: 2}, {}]}")
                .takes(ANY.as("value"), PATH.as("path"), FUNCTION.as("change"))
                .computes(ANY, Selecting::updateAt);

        catalog.define("removeAt", "A copy of the value without all that `selectAll` finds. The empty path gives null.")
                .example("removeAt({tel: 1, boss: {tel: 2, name: 'Kim'}}, '/**/tel')", "{boss: {name: 'Kim'}}")
                .takes(ANY.as("value"), PATH.as("path"))
                .computes(ANY, Selecting::removeAt);
    }

    private static List<Value> matches(Value value, PathPattern pattern, int most, Budget budget) {
        return pattern.matches(value, most, budget).stream()
                .map(PathPattern.Match::value)
                .toList();
    }

    private static Value updateAt(Run run, Value value, PathPattern pattern, FunctionValue change) {
        Draft draft = new Draft(value, run.budget());
        List<PathPattern.Match> matches = pattern.matches(value, Integer.MAX_VALUE, run.budget());
        for (PathPattern.Match match : pattern.isDeep() ? innerFirst(matches) : matches) {
            Draft place = DraftPath.WRITTEN.made(draft, match.path(), run.budget());
            place.replace(change.call(place.finish()));
        }
        return draft.finish();
    }

    private static Value removeAt(Run run, Value value, PathPattern pattern) {
        Draft draft = new Draft(value, run.budget());
        List<PathPattern.Match> matches = new ArrayList<>(pattern.matches(value, Integer.MAX_VALUE, run.budget()));
        // From the end, so that the indexes of the others hold.
        Collections.reverse(matches);
        matches.forEach(match -> DraftPath.WRITTEN.remove(draft, match.path()));
        return draft.finish();
    }

    /** A match gets its own matches already changed, as in {@code mapTree}; the order is otherwise the document's. */
    private static List<PathPattern.Match> innerFirst(List<PathPattern.Match> matches) {
        List<PathPattern.Match> ordered = new ArrayList<>(matches);
        ordered.sort(Comparator.comparingInt(match -> -match.path().size()));
        return ordered;
    }
}
