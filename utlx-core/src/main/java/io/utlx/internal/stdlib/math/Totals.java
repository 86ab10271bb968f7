package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.syntax.Operator.DIVIDE;
import static io.utlx.internal.syntax.Operator.PLUS;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The built-ins that reduce an array to a number. They only iterate it, once, since it may be streamed. */
final class Totals implements Topic {
    private static final NumberValue ZERO = NumberValue.of(0);

    /** The number that an element stands for, or Java's null to leave it out. */
    private interface Term {
        @Nullable
        NumberValue of(Value element, long index);
    }

    private record Total(NumberValue sum, long count) {
        Optional<NumberValue> mean(Run run) {
            return count == 0
                    ? Optional.empty()
                    : Optional.of(Arithmetic.apply(DIVIDE, sum, NumberValue.of(count), run));
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "sum",
                        "Adds the elements in order; 0 if there are none. Each must be a number or, unlike with `+`,"
                                + " any text that spells one. A null is an error.")
                .example("sum([4, '2.5', -1])", "5.5")
                .flow(DataFlow.FOLDS)
                .takes(ARRAY.as("numbers"))
                .computes(NUMBER, (run, numbers) -> total(numbers, run).sum());

        catalog.define("avg", "The `sum` of the elements divided by their number; null if there are none.")
                .example("avg([1, 2, 6])", "3")
                .flow(DataFlow.FOLDS)
                .takes(ARRAY.as("numbers"))
                .computes(NUMBER.orNull(), (run, numbers) -> total(numbers, run).mean(run));

        catalog.define(
                        "sumBy",
                        "Adds `fn(element, index)` for all elements; 0 if there are none. Besides numbers and text"
                                + " that spells one, `fn` may give null or false for 0, and true for 1.")
                .typed("array<T>, (T, number) -> any: number")
                .example("sumBy([{qty: 2}, {qty: 3}, {}], (line) -> line.qty)", "5")
                .flow(DataFlow.FOLDS_RESULTS)
                .takes(ARRAY.as("array"), FUNCTION.as("fn"))
                .computes(
                        NUMBER,
                        (run, array, fn) -> totalBy(array, fn, false, run).sum());

        catalog.define("avgBy", """
                        The result of `sumBy` divided by the number of elements; null if there are none. An element \
                        that gives null counts as 0. The strict dialect leaves it out, and also one that gives empty \
                        text from XML or CSV.""")
                .typed("array<T>, (T, number) -> any: number | null")
                .example("avgBy([{qty: 2}, {qty: 4}], (line) -> line.qty)", "3")
                .flow(DataFlow.FOLDS_RESULTS)
                .takes(ARRAY.as("array"), FUNCTION.as("fn"))
                .computes(
                        NUMBER.orNull(),
                        (run, array, fn) -> totalBy(array, fn, run.follows(Rule.EMPTY_KEYS_ARE_MISSING), run)
                                .mean(run));
    }

    private static Total total(ArrayValue numbers, Run run) {
        return add(numbers, (element, index) -> number(element, "element", index, run), run);
    }

    private static Total totalBy(ArrayValue array, FunctionValue function, boolean skipsMissing, Run run) {
        FunctionValue each = function.forLoop();
        return add(array, (element, index) -> result(each, element, index, skipsMissing, run), run);
    }

    private static Total add(ArrayValue array, Term term, Run run) {
        NumberValue sum = ZERO;
        long count = 0;
        long index = 0;
        for (Iterator<Value> rest = array.drain(); rest.hasNext(); ) {
            Value element = rest.next();
            run.budget().tick();
            NumberValue number = term.of(element, index++);
            if (number != null) {
                sum = Arithmetic.apply(PLUS, sum, number, run);
                count++;
            }
        }
        return new Total(sum, count);
    }

    private static @Nullable NumberValue result(
            FunctionValue function, Value element, long index, boolean skipsMissing, Run run) {
        long mark = run.budget().mark();
        Value result = function.callOnElement(element, index);
        run.budget().release(mark);
        if (skipsMissing
                && (result.isNull() || (result.isUntyped() && result.text().isEmpty()))) {
            return null;
        }
        if (result.isNull() || result instanceof BooleanValue) {
            return NumberValue.of(result.isTruthy() ? 1 : 0);
        }
        return number(result, "result for the element", index, run);
    }

    static NumberValue number(Value value, String noun, long index, Run run) {
        NumberValue number = Numbers.of(value, run);
        if (number == null) {
            throw new Fault(
                    "Expected a number, but the " + noun + " at index " + index + " is " + value, Numbers.hint(value));
        }
        return number;
    }
}
