package io.utlx.internal.stdlib.json;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** Finds the JSON Patch between two values. */
final class Differences {
    private final Run run;
    private final StringBuilder path = new StringBuilder();
    private final List<Value> operations = new ArrayList<>();

    private Differences(Run run) {
        this.run = run;
    }

    static List<Value> between(Run run, Value before, Value after) {
        Differences differences = new Differences(run);
        differences.compare(before, after, 1);
        return differences.operations;
    }

    private void compare(Value before, Value after, int depth) {
        if (JsonView.of(before) instanceof ObjectValue old && JsonView.of(after) instanceof ObjectValue now) {
            compareMembers(old, now, depth);
        } else if (!Equality.equal(before, after, run.budget())) {
            add(operation("replace").put("value", after));
        }
    }

    private void compareMembers(ObjectValue before, ObjectValue after, int depth) {
        run.budget().checkDepth(depth);
        int parent = path.length();
        for (String key : before.keys()) {
            if (!after.has(key)) {
                enter(parent, key);
                add(operation("remove"));
            }
        }
        for (int i = 0; i < after.size(); i++) {
            enter(parent, after.key(i));
            if (before.has(after.key(i))) {
                compare(before.get(after.key(i)), after.value(i), depth + 1);
            } else {
                add(operation("add").put("value", after.value(i)));
            }
        }
    }

    private void enter(int parent, String key) {
        run.budget().tick(1 + (key.length() >> 4));
        path.setLength(parent);
        Texts.append(path, "/" + key.replace("~", "~0").replace("/", "~1"), run.budget());
    }

    private ObjectValue.Builder operation(String op) {
        return ObjectValue.builder().put("op", op).put("path", STRING.wrap(path.toString(), run));
    }

    private void add(ObjectValue.Builder operation) {
        operations.add(run.budget().charge(operation.build()));
    }
}
