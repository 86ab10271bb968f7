package io.utlx.internal.stdlib.json;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.stdlib.tree.Differ;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the JSON Patch between two values. */
final class PatchMaker extends Differ {
    private final Run run;
    private final List<Value> operations = new ArrayList<>();

    private PatchMaker(Run run) {
        super(run.budget());
        this.run = run;
    }

    static List<Value> between(Run run, Value before, Value after) {
        PatchMaker maker = new PatchMaker(run);
        maker.compare(before, after);
        return maker.operations;
    }

    @Override
    protected void compare(Value before, Value after) {
        if (JsonView.of(before) instanceof ObjectValue old && JsonView.of(after) instanceof ObjectValue now) {
            budget.checkDepth(path.size() + 1);
            noteRemoved(old, now);
            compareKeptAndAdded(old, now);
        } else if (!Equality.equal(before, after, budget)) {
            note(before, after);
        }
    }

    @Override
    protected void note(@Nullable Value before, @Nullable Value after) {
        StringBuilder pointer = new StringBuilder();
        for (Value step : path) {
            Texts.append(pointer, "/" + step.text().replace("~", "~0").replace("/", "~1"), budget);
        }
        ObjectValue.Builder operation = ObjectValue.builder()
                .put("op", before == null ? "add" : after == null ? "remove" : "replace")
                .put("path", STRING.wrap(pointer.toString(), run));
        if (after != null) {
            operation.put("value", after);
        }
        operations.add(budget.charge(operation.build()));
    }
}
