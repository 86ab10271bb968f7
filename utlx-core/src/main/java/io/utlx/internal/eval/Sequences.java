package io.utlx.internal.eval;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The operations that go through an array element by element, and so keep a streamed array streamed. */
public final class Sequences {
    /** Adds what one element becomes: nothing, one value or several. */
    public interface Expansion {
        void expand(Value element, long index, List<Value> results);
    }

    private Sequences() {}

    public static ArrayValue map(ArrayValue array, FunctionValue function, Budget budget) {
        if (array.isStreamed()) {
            return expand(array, (element, i, results) -> results.add(function.callOnElement(element, i)), budget);
        }
        FunctionValue each = function.forLoop();
        Value[] results = new Value[array.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = each.callOnElement(array.get(i), i);
        }
        return ArrayValue.wrap(results);
    }

    public static ArrayValue filter(ArrayValue array, FunctionValue test, Budget budget) {
        if (array.isStreamed()) {
            Expansion passing = (element, index, results) -> {
                if (test.accepts(element, index)) {
                    results.add(element);
                }
            };
            return expand(array, passing, budget).asCopyOf(array);
        }
        FunctionValue each = test.forLoop();
        Value[] kept = new Value[array.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (each.accepts(array.get(i), i)) {
                kept[count++] = array.get(i);
            }
        }
        return ArrayValue.wrap(count == kept.length ? kept : Arrays.copyOf(kept, count))
                .asCopyOf(array);
    }

    public static ArrayValue flatMap(ArrayValue array, FunctionValue function, Budget budget) {
        return expand(
                array,
                (element, index, results) -> {
                    Value result = function.callOnElement(element, index);
                    if (result instanceof ArrayValue several) {
                        results.addAll(several.asList());
                    } else {
                        results.add(result);
                    }
                },
                budget);
    }

    /** All that the elements become, in order. The caller charges for the array. */
    public static ArrayValue expand(ArrayValue array, Expansion expansion, Budget budget) {
        if (array.isStreamed()) {
            return ArrayValue.streamed(new Expanding(array.iterator(), expansion, budget));
        }
        List<Value> results = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            expansion.expand(array.get(i), i, results);
            budget.tick();
            budget.reserve(Sizes.ofContainer(results.size()));
        }
        return ArrayValue.copyOf(results);
    }

    private static final class Expanding implements Iterator<Value> {
        private final Iterator<Value> source;
        private final Expansion expansion;
        private final Budget budget;
        private final List<Value> pending = new ArrayList<>();
        private int taken;
        private long index;
        private long chargedForPending;

        Expanding(Iterator<Value> source, Expansion expansion, Budget budget) {
            this.source = source;
            this.expansion = expansion;
            this.budget = budget;
        }

        @Override
        public boolean hasNext() {
            while (taken == pending.size()) {
                // What the last record became has been handed on, and no longer counts as held.
                budget.release(budget.mark() - chargedForPending);
                chargedForPending = 0;
                pending.clear();
                taken = 0;
                if (!source.hasNext()) {
                    return false;
                }
                Value element = source.next();
                long mark = budget.mark();
                expansion.expand(element, index++, pending);
                chargedForPending = budget.mark() - mark;
            }
            return true;
        }

        @Override
        public Value next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return pending.get(taken++);
        }
    }
}
