package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.tree.DraftPath;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The built-ins that change a tree, and that tell how two differ. */
final class Changes implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "update",
                        "A copy of the tree with the value at a path of names and indexes. Where the path"
                                + " meets nothing, null or a scalar, an object is made, and a short array is padded"
                                + " with null. A step into an array must be a whole number from 0 up. To change every"
                                + " match of a pattern, see `updateAt`.")
                .typed("any, array<scalar>, any: any")
                .example("update({lines: [{qty: 1}]}, ['lines', 0, 'qty'], 5)", "{lines: [{qty: 5}]}")
                .takes(ANY.as("tree"), LIST.as("path"), ANY.as("value"))
                .computes(ANY, Changes::update);

        catalog.define(
                        "diff",
                        "How two values differ, as `{changes: [...]}`. A change has a `type` (`added`,"
                                + " `removed` or `changed`), a `path` of strings, and its `oldValue` and `newValue`"
                                + " where they exist. Objects are compared member by member, XML attributes included,"
                                + " and arrays position by position.")
                .typed("any, any: {changes: array<object>}")
                .example(
                        "diff({qty: 1}, {qty: 2})",
                        "{changes: [{type: 'changed', path: ['qty'], oldValue: 1, newValue: 2}]}")
                .takes(ANY.as("old"), ANY.as("new"))
                .computes(OBJECT, (run, before, after) -> ChangeList.between(before, after, run.budget()));

        catalog.define(
                        "patch",
                        "Applies the changes that `diff` gives, so that `patch(a, diff(a, b))` equals `b`."
                                + " They are applied in order, except that neighbouring removals go from last to"
                                + " first. `oldValue` is not checked, and unknown types of change are ignored. For RFC"
                                + " 6902, see `jsonPatch`.")
                .example("patch({a: 1, b: 2}, {changes: [{type: 'removed', path: ['b']}]})", "{a: 1}")
                .takes(ANY.as("tree"), OBJECT.as("diff"))
                .computes(ANY, Changes::patch);
    }

    private static Value update(Run run, Value tree, List<Value> path, Value value) {
        if (path.isEmpty()) {
            return value;
        }
        Draft draft = new Draft(tree, run.budget());
        DraftPath.WRITTEN.made(draft, path, run.budget()).replace(value);
        return draft.finish();
    }

    private static Value patch(Run run, Value tree, ObjectValue diff) {
        Draft draft = new Draft(tree, run.budget());
        Deque<List<Value>> removals = new ArrayDeque<>();
        for (Value element : LIST.convert(required(diff, "changes", "The diff"), run)) {
            ObjectValue change = OBJECT.convert(element, run);
            String type = SCALAR.convert(change.get("type"), run);
            if (type.equals("removed")) {
                removals.push(path(change, run));
            } else if (type.equals("added") || type.equals("changed")) {
                removals.forEach(removal -> DraftPath.RECORDED.remove(draft, removal));
                removals.clear();
                DraftPath.RECORDED.made(draft, path(change, run), run.budget()).replace(change.get("newValue"));
            }
        }
        removals.forEach(removal -> DraftPath.RECORDED.remove(draft, removal));
        return draft.finish();
    }

    private static List<Value> path(ObjectValue change, Run run) {
        return LIST.convert(required(change, "path", "A change"), run);
    }

    /** Null would count as an empty array, and so as no changes, or as the path of the whole tree. */
    private static Value required(ObjectValue object, String key, String subject) {
        if (object.get(key).isNull()) {
            throw new Fault(subject + " has no " + Wording.quote(key), "pass what diff() gives");
        }
        return object.get(key);
    }
}
