package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.array.SortOrder;
import io.utlx.internal.stdlib.array.ValueSet;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The built-ins that pick one element of an array, of any type. */
final class Picking implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "minBy",
                        "The element whose `key(element, index)` is smallest, and of several the first. Elements with"
                                + " a null key are passed over, and if no other is left the result is null. If every"
                                + " key is a number or spells one they compare as numbers, and otherwise as in `sort`.")
                .example("minBy([{id: 'a', kg: 9}, {id: 'b', kg: 4}], (box) -> box.kg).id", "'b'")
                .takes(LIST.as("array"), FUNCTION.as("key"))
                .computes(ANY, (run, array, key) -> extreme(array, key, -1, run));

        catalog.define("maxBy", "Like `minBy`, for the largest key.")
                .example("maxBy(['9', '10'], (text) -> text)", "'10'")
                .takes(LIST.as("array"), FUNCTION.as("key"))
                .computes(ANY, (run, array, key) -> extreme(array, key, 1, run));

        catalog.define(
                        "mode",
                        "The element that occurs most often, by `==`, and of several the one that occurs first; null"
                                + " for an empty array.")
                .example("mode(['EUR', 'USD', 'USD'])", "'USD'")
                .takes(LIST.as("array"))
                .computes(ANY, (run, array) -> mode(array, run.budget()));
    }

    private static Value extreme(List<Value> array, FunctionValue function, int direction, Run run) {
        Budget budget = run.budget();
        budget.reserveElements(array.size());
        List<Value> keys = new ArrayList<>(array.size());
        for (Value element : array) {
            keys.add(function.callOnElement(element, keys.size()));
        }
        if (keys.stream().allMatch(key -> key.isNull() || isNumeric(key.unwrap(), budget))) {
            keys.replaceAll(key -> Objects.<Value>requireNonNullElse(Numbers.of(key, budget), Value.NULL));
        }
        SortOrder order = SortOrder.standard(run);
        int best = -1;
        for (int i = 0; i < keys.size(); i++) {
            if (!keys.get(i).isNull()
                    && (best < 0 || Integer.signum(order.compare(keys.get(i), keys.get(best))) == direction)) {
                best = i;
            }
        }
        return best < 0 ? Value.NULL : array.get(best);
    }

    private static boolean isNumeric(Value key, Budget budget) {
        return key instanceof NumberValue
                || (key instanceof StringValue
                        && Numbers.isWithinLimits(key.text().strip(), budget));
    }

    private static Value mode(List<Value> array, Budget budget) {
        ValueSet distinct = new ValueSet(budget);
        int[] counts = new int[array.size()];
        for (Value element : array) {
            counts[distinct.classify(element)]++;
        }
        int best = 0;
        for (int i = 1; i < distinct.size(); i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return array.isEmpty() ? Value.NULL : distinct.get(best);
    }
}
