package io.utlx.internal.stdlib.yaml;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.function.Predicate;

/** Values seen as the mappings of YAML. */
final class Mappings {
    private Mappings() {}

    /** Whether the value is an object, or an XML element that acts as one. */
    static boolean is(Value value) {
        return value.kind() == Kind.OBJECT;
    }

    /** The properties of a mapping; any other value has none. */
    static ObjectValue propertiesOf(Value value, Run run) {
        return is(value) ? Types.OBJECT.convert(value, run) : ObjectValue.EMPTY;
    }

    /** Whether each mapping at any depth passes the test, which sees a mapping before what is inside it. */
    static boolean all(Value value, Budget budget, Predicate<Value> test) {
        return all(value, 1, budget, test);
    }

    private static boolean all(Value value, int depth, Budget budget, Predicate<Value> test) {
        budget.tick();
        boolean passes = true;
        if (value instanceof ArrayValue array) {
            budget.checkDepth(depth);
            for (int i = 0; passes && i < array.size(); i++) {
                passes = all(array.get(i), depth + 1, budget, test);
            }
        } else if (is(value)) {
            budget.checkDepth(depth);
            passes = test.test(value);
            ObjectValue properties = Views.properties(value);
            for (int i = 0; passes && i < properties.size(); i++) {
                passes = all(properties.value(i), depth + 1, budget, test);
            }
        }
        return passes;
    }

    /** A mapping with only the members whose keys pass, charged to the run; any other value as it is. */
    static Value keep(Value value, Predicate<String> test, Run run) {
        return is(value) ? Editor.of(value, run.budget()).keep(test) : value;
    }
}
