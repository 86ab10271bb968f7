package io.utlx.internal.stdlib.json;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** JSON Patch (RFC 6902) and JSON Merge Patch (RFC 7396). */
final class Patches implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "jsonPatch",
                        "The document after the operations of a JSON Patch: `add`, `remove`, `replace`, `move`, `copy`"
                                + " and `test`. New keys go to the end. If an operation is malformed, finds no target"
                                + " or fails its test, the error gives its position, counted from 0.")
                .example("jsonPatch({n: [1]}, [{op: 'add', path: '/n/-', value: 2}])", "{n: [1, 2]}")
                .takes(ANY.as("document"), ARRAY.as("operations"))
                .computes(ANY, Patches::patch);
        catalog.define(
                        "jsonMergePatch",
                        "The target after a JSON Merge Patch. An object in the patch is merged in, and its null"
                                + " members remove keys; any other value, an array too, takes the old one's place.")
                .example("jsonMergePatch({a: 1, b: {c: 2}}, {a: null, b: {d: 3}})", "{b: {c: 2, d: 3}}")
                .takes(ANY.as("target"), ANY.as("patch"))
                .computes(ANY, (run, target, patch) -> merge(target, patch, 1, run.budget()));
        catalog.define(
                        "jsonDiff",
                        "The JSON Patch that makes `after` of `before`; empty if they are equal. Objects are compared"
                                + " key by key, with removals first. Arrays that differ are replaced whole.")
                .example(
                        "jsonDiff({a: 1, b: 2}, {b: 3})",
                        "[{op: 'remove', path: '/a'}, {op: 'replace', path: '/b', value: 3}]")
                .takes(ANY.as("before"), ANY.as("after"))
                .computes(LIST, PatchMaker::between);
        catalog.define(
                        "validateJsonPatch",
                        "Whether each operation of a JSON Patch has a known `op` and the members that it needs:"
                                + " `{valid: true}`, or `{valid: false, errors}` with a message for each fault.")
                .example("validateJsonPatch([{op: 'remove'}]).errors", "['Operation 0: \"path\" must be a string']")
                .verdictIn("valid")
                .takes(ANY.as("operations"))
                .computes(OBJECT, Patches::validate);
    }

    private static Value patch(Run run, Value document, ArrayValue operations) {
        PatchedDocument patched = new PatchedDocument(document, run.budget());
        for (int i = 0; i < operations.size(); i++) {
            try {
                patched.apply(PatchOperation.of(operations.get(i)));
            } catch (Fault fault) {
                throw new Fault(numbered(i, fault.reason()), fault.hint());
            }
        }
        return patched.result();
    }

    private static Value merge(Value target, Value patch, int depth, Budget budget) {
        if (!(JsonView.of(patch) instanceof ObjectValue changes)) {
            return patch;
        }
        budget.checkDepth(depth);
        // An element that acts as its text keeps it, if the patch is only about attributes.
        boolean opens = JsonView.of(target) instanceof ObjectValue
                || (target instanceof XmlElement && changes.keys().stream().noneMatch(XmlElement::isChildKey));
        Editor editor = Editor.of(opens ? target : ObjectValue.EMPTY, budget);
        ObjectValue old = editor.members();
        budget.tick((long) old.size() + changes.size());
        ObjectValue.Builder merged = ObjectValue.builder();
        for (int i = 0; i < old.size(); i++) {
            if (!changes.has(old.key(i)) || !changes.get(old.key(i)).isNull()) {
                merged.put(old.key(i), old.value(i));
            }
        }
        for (int i = 0; i < changes.size(); i++) {
            if (!changes.value(i).isNull()) {
                merged.put(changes.key(i), merge(old.get(changes.key(i)), changes.value(i), depth + 1, budget));
            }
        }
        return editor.with(ObjectInternals.build(merged, old.origin()));
    }

    private static ObjectValue validate(Run run, Value operations) {
        List<Value> errors = new ArrayList<>();
        if (operations instanceof ArrayValue array) {
            run.budget().tick(array.size());
            for (int i = 0; i < array.size(); i++) {
                for (String fault : PatchOperation.faults(array.get(i))) {
                    errors.add(STRING.wrap(numbered(i, fault), run));
                }
            }
        } else {
            errors.add(StringValue.of("A JSON Patch must be an array, but this is " + operations));
        }
        ObjectValue.Builder verdict = ObjectValue.builder().put("valid", BooleanValue.of(errors.isEmpty()));
        return (errors.isEmpty() ? verdict : verdict.put("errors", LIST.wrap(errors, run))).build();
    }

    private static String numbered(int index, String fault) {
        return "Operation " + index + ": " + fault;
    }
}
