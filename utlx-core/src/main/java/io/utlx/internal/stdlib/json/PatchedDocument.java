package io.utlx.internal.stdlib.json;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.JsonPointers;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.tree.Step;
import io.utlx.udm.Value;
import java.util.List;

/** A document while the operations of a JSON Patch are applied to it. */
final class PatchedDocument {
    private final Budget budget;
    private Draft root;

    PatchedDocument(Value document, Budget budget) {
        this.budget = budget;
        this.root = new Draft(document, budget);
    }

    Value result() {
        return root.finish();
    }

    void apply(PatchOperation operation) {
        String path = operation.path();
        switch (operation.op()) {
            case "add" -> add(path, operation.value());
            case "remove" -> remove(path);
            case "replace" -> find(path, steps(path)).replace(operation.value());
            case "move" -> move(operation.from().text(), path);
            case "copy" -> add(path, valueAt(operation.from().text()));
            default -> test(path, operation.value());
        }
    }

    private void add(String path, Value added) {
        List<String> steps = steps(path);
        if (steps.isEmpty()) {
            root = new Draft(added, budget);
            return;
        }
        Draft parent = parent(path, steps);
        String step = steps.get(steps.size() - 1);
        int index = step.equals("-") ? parent.size() : JsonPointers.index(step);
        boolean isItem = parent.takesIndex(index);
        if (isItem && index >= 0 && index <= parent.size()) {
            parent.insertItem(index, added);
        } else if (!isItem && (parent.isObject() || (parent.isElement() && step.startsWith("@")))) {
            parent.memberMade(step).replace(added);
        } else {
            throw new Fault("the path " + Wording.quote(path)
                    + " is neither a key of an object nor a position within an array");
        }
    }

    private Value remove(String path) {
        List<String> steps = steps(path);
        Value removed = find(path, steps).finish();
        if (steps.isEmpty()) {
            root = new Draft(Value.NULL, budget);
            return removed;
        }
        Draft parent = parent(path, steps);
        String step = steps.get(steps.size() - 1);
        if (parent.takesIndex(JsonPointers.index(step))) {
            parent.removeItem(JsonPointers.index(step));
        } else {
            parent.removeMember(step);
        }
        return removed;
    }

    private void move(String from, String path) {
        if (path.startsWith(from + "/")) {
            throw new Fault("the value at " + Wording.quote(from) + " cannot be moved into itself");
        }
        if (path.equals(from)) {
            find(from, steps(from));
        } else {
            add(path, remove(from));
        }
    }

    private void test(String path, Value expected) {
        Value actual = valueAt(path);
        if (!Equality.equal(actual, expected, budget)) {
            throw new Fault(
                    "the test of " + Wording.quote(path) + " failed: expected " + expected + ", but found " + actual);
        }
    }

    private Value valueAt(String path) {
        return find(path, steps(path)).finish();
    }

    private Draft parent(String path, List<String> steps) {
        return find(path.substring(0, path.lastIndexOf('/')), steps.subList(0, steps.size() - 1));
    }

    private Draft find(String path, List<String> steps) {
        Draft found = root;
        for (String step : steps) {
            found = Step.ofPointer(step).exactlyFrom(found);
            if (found == null) {
                throw new Fault("the path " + Wording.quote(path) + " does not exist");
            }
        }
        return found;
    }

    private List<String> steps(String path) {
        budget.tick(1 + path.length());
        budget.reserveElements(path.chars().filter(c -> c == '/').count());
        return JsonPointers.parse(path);
    }
}
