package io.utlx.internal.format.objects;

import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;

/** Finds at once what a lazy view would otherwise meet much later, in the host's code: functions and excess. */
final class ResultCheck {
    /** What the host's copy of a value takes at least. One value that is shared many times counts each time. */
    private static final int REFERENCE_BYTES = 8;

    private final Budget budget;
    private final OutputPath path;
    private long seen;

    ResultCheck(Budget budget) {
        this.budget = budget;
        this.path = new OutputPath(budget);
    }

    void check(Value value) {
        budget.reserve(++seen * REFERENCE_BYTES);
        if (value instanceof ObjectValue object) {
            path.enter();
            for (int i = 0; i < object.size(); i++) {
                path.at(object.key(i));
                check(object.value(i));
            }
            path.leave();
        } else if (value instanceof ArrayValue array) {
            checkEach(array.asList());
        } else if (value instanceof XmlElement element && element.hasChildren()) {
            checkEach(element.content());
        } else if (value instanceof FunctionValue) {
            throw path.error("a Java object", "it is a function; call it, or leave it out");
        }
    }

    private void checkEach(List<Value> values) {
        path.enter();
        for (int i = 0; i < values.size(); i++) {
            path.at(i);
            check(values.get(i));
        }
        path.leave();
    }
}
