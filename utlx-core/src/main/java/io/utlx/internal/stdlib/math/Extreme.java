package io.utlx.internal.stdlib.math;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.compare.SortOrder;
import io.utlx.internal.stdlib.date.Moments;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the smallest of some values, for a direction of -1, or for 1 the largest; of several, the first. */
record Extreme(int direction, Run run) {
    /** Of numbers or of dates, as the first value says. It goes through them once, since they may be streamed. */
    Value of(Iterator<Value> rest, String noun) {
        if (!rest.hasNext()) {
            return Value.NULL;
        }
        Value first = rest.next();
        TemporalValue date = first.unwrap() instanceof NumberValue ? null : Moments.find(first, run);
        return date == null ? ofNumbers(first, rest, noun) : ofDates(first, date, rest, noun);
    }

    private Value ofNumbers(Value first, Iterator<Value> rest, String noun) {
        Value source = first;
        NumberValue best = Totals.number(first, noun, 0, run);
        for (long index = 1; rest.hasNext(); index++) {
            run.budget().tick();
            Value value = rest.next();
            NumberValue number = Totals.number(value, noun, index, run);
            if (wins(number.compareTo(best))) {
                best = number;
                source = value;
            }
        }
        // Text, such as an attribute's, lost its spelling when it was converted.
        return NumberText.isCanonical(source.text()) ? NumberValue.spelled(source.text()) : best;
    }

    private Value ofDates(Value first, TemporalValue firstDate, Iterator<Value> rest, String noun) {
        Value source = first;
        TemporalValue best = firstDate;
        for (long index = 1; rest.hasNext(); index++) {
            run.budget().tick();
            Value value = rest.next();
            TemporalValue date = Moments.find(value, run);
            if (date == null || !Ordering.areComparable(date, best)) {
                throw new Fault(
                        "Expected a " + firstDate.kind().typeName() + ", as the first " + noun + " is, but the " + noun
                                + " at index " + index + " is " + value,
                        "minBy() and maxBy() pass over null and empty keys");
            }
            if (wins(Ordering.compare(date, best))) {
                best = date;
                source = value;
            }
        }
        return source.unwrap();
    }

    /** The element with the extreme key. */
    Value byKey(List<Value> elements, FunctionValue function) {
        run.budget().reserveElements(elements.size());
        List<Value> written = new ArrayList<>(elements.size());
        for (Value element : elements) {
            Value key = function.callOnElement(element, written.size());
            boolean missing = key.isUntyped() && key.text().isEmpty() && run.follows(Rule.EMPTY_KEYS_ARE_MISSING);
            written.add(missing ? Value.NULL : key);
        }
        List<Value> keys = asNumbersAndDates(written);
        SortOrder order = SortOrder.standard(run);
        int best = -1;
        for (int i = 0; i < keys.size(); i++) {
            if (!keys.get(i).isNull() && (best < 0 || wins(order.compare(keys.get(i), keys.get(best))))) {
                best = i;
            }
        }
        return best < 0 ? Value.NULL : elements.get(best);
    }

    /** The numbers and dates that the keys are or spell, and null for empty ones; the keys, if any is neither. */
    private List<Value> asNumbersAndDates(List<Value> keys) {
        if (keys.stream().allMatch(key -> key.isNull() || (isEmpty(key) && !key.isUntyped()))) {
            return keys;
        }
        List<Value> converted = new ArrayList<>(keys.size());
        for (Value key : keys) {
            Value value = isEmpty(key) ? Value.NULL : numberOrDate(key.unwrap());
            if (value == null) {
                return keys;
            }
            converted.add(value);
        }
        return converted;
    }

    private @Nullable Value numberOrDate(Value key) {
        if (!(key instanceof StringValue)) {
            return (key.isNull() || key instanceof NumberValue || key instanceof TemporalValue) ? key : null;
        }
        NumberValue number = Numbers.spelledBy(key.text().strip(), run.budget());
        try {
            return number != null ? number : Moments.find(key, run);
        } catch (Fault impossibleDate) {
            return null;
        }
    }

    private static boolean isEmpty(Value key) {
        return (key.unwrap() instanceof StringValue || key.isUntyped())
                && key.text().isEmpty();
    }

    private boolean wins(int order) {
        return Integer.signum(order) == direction;
    }
}
