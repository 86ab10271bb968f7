package io.utlx.internal.stdlib.json;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.JsonPointers;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.util.List;

/** A document while the operations of a JSON Patch are applied to it. */
final class PatchedDocument {
    private final Budget budget;
    private Draft root;

    PatchedDocument(Value document, Budget budget) {
        this.budget = budget;
        this.root = new Draft(document);
    }

    Value result() {
        return root.value(1, budget);
    }

    void apply(PatchOperation operation) {
        String path = operation.path();
        switch (operation.op()) {
            case "add" -> add(path, new Draft(operation.value()));
            case "remove" -> remove(path);
            case "replace" -> find(path, steps(path)).replace(operation.value());
            case "move" -> move(operation.from().text(), path);
            case "copy" -> add(path, new Draft(valueAt(operation.from().text())));
            default -> test(path, operation.value());
        }
    }

    private void add(String path, Draft added) {
        List<String> steps = steps(path);
        if (steps.isEmpty()) {
            root = added;
        } else if (!parent(path, steps).add(steps.get(steps.size() - 1), added, budget)) {
            throw new Fault("the path " + Wording.quote(path)
                    + " is neither a key of an object nor a position within an array");
        }
    }

    private Draft remove(String path) {
        List<String> steps = steps(path);
        Draft removed = find(path, steps);
        if (steps.isEmpty()) {
            root = new Draft(Value.NULL);
        } else {
            parent(path, steps).remove(steps.get(steps.size() - 1), budget);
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
        long mark = budget.mark();
        Value actual = valueAt(path);
        if (!Equality.equal(actual, expected, budget)) {
            throw new Fault(
                    "the test of " + Wording.quote(path) + " failed: expected " + expected + ", but found " + actual);
        }
        budget.release(mark);
    }

    private Value valueAt(String path) {
        return find(path, steps(path)).value(1, budget);
    }

    private Draft parent(String path, List<String> steps) {
        return find(path.substring(0, path.lastIndexOf('/')), steps.subList(0, steps.size() - 1));
    }

    private Draft find(String path, List<String> steps) {
        Draft found = root;
        for (String step : steps) {
            found = found.child(step, budget)
                    .orElseThrow(() -> new Fault("the path " + Wording.quote(path) + " does not exist"));
        }
        return found;
    }

    private List<String> steps(String path) {
        budget.tick(1 + path.length());
        budget.reserveElements(path.chars().filter(c -> c == '/').count());
        return JsonPointers.parse(path);
    }
}
