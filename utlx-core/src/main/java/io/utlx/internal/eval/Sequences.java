package io.utlx.internal.eval;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stream.Pipeline;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.StreamedArray;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations that go through an array element by element, and so keep a streamed array streamed. */
public final class Sequences {
    /** What one element becomes; Java's null is nothing. */
    public interface Expansion {
        @Nullable
        Value expand(Value element, long index);
    }

    private Sequences() {}

    public static ArrayValue map(ArrayValue array, FunctionValue function, Budget budget) {
        if (array instanceof StreamedArray records) {
            return records.derive(new Expanding(records.drain(), function.forLoop()::callOnElement, false, budget));
        }
        FunctionValue each = function.forLoop();
        Value[] results = new Value[array.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = each.callOnElement(array.get(i), i);
        }
        return ArrayInternals.wrap(results);
    }

    public static ArrayValue filter(ArrayValue array, FunctionValue test, Budget budget) {
        if (array instanceof StreamedArray records) {
            FunctionValue each = test.forLoop();
            Expansion passing = (element, index) -> each.accepts(element, index) ? element : null;
            return ArrayInternals.asCopyOf(
                    records.derive(new Expanding(records.drain(), passing, false, budget)), array);
        }
        FunctionValue each = test.forLoop();
        Value[] kept = new Value[array.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (each.accepts(array.get(i), i)) {
                kept[count++] = array.get(i);
            }
        }
        return ArrayInternals.asCopyOf(
                ArrayInternals.wrap(count == kept.length ? kept : Arrays.copyOf(kept, count)), array);
    }

    public static ArrayValue flatMap(ArrayValue array, FunctionValue function, Budget budget) {
        return splice(array, function::callOnElement, budget);
    }

    /** The elements, with those that are arrays spliced in. The caller charges for the array. */
    public static ArrayValue flatten(ArrayValue array, Budget budget) {
        return splice(array, (element, index) -> element, budget);
    }

    /** The elements from one position to just before another, as far as there are any. */
    public static ArrayValue range(ArrayValue array, int from, int to) {
        int end = Math.min(to, array.size());
        int start = Math.min(from, end);
        if (array instanceof StreamedArray records) {
            Iterator<Value> run =
                    IntStream.range(start, end).mapToObj(array::get).iterator();
            return ArrayInternals.asCopyOf(records.derive(run), array);
        }
        return ArrayInternals.selection(array, array.asList().subList(start, end));
    }

    public static long count(ArrayValue array) {
        if (!(array instanceof Pipeline)) {
            return array.size();
        }
        long count = 0;
        for (Iterator<Value> records = array.drain(); records.hasNext(); records.next()) {
            count++;
        }
        return count;
    }

    /** All that the elements become, in order, with arrays spliced in. The caller charges for the array. */
    static ArrayValue splice(ArrayValue array, Expansion expansion, Budget budget) {
        if (array instanceof StreamedArray records) {
            return records.derive(new Expanding(records.drain(), expansion, true, budget));
        }
        List<Value> results = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            Value result = expansion.expand(array.get(i), i);
            if (result instanceof StreamedArray many) {
                // The results so far go where these are, and so do those of the other elements.
                Iterator<Value> parts = Stream.concat(
                                Stream.of(ArrayValue.copyOf(results), many),
                                array.asList().stream().skip(i + 1L))
                        .iterator();
                long done = i;
                return many.derive(new Expanding(
                        parts, (part, at) -> at < 2 ? part : expansion.expand(part, done + at - 1), true, budget));
            } else if (result instanceof ArrayValue several) {
                budget.reserve(Sizes.ofContainer((long) results.size() + several.size()));
                results.addAll(several.asList());
            } else if (result != null) {
                results.add(result);
            }
            budget.tick();
            budget.reserve(Sizes.ofContainer(results.size()));
        }
        return ArrayValue.copyOf(results);
    }

    private static final class Expanding implements Iterator<Value> {
        private final Iterator<Value> source;
        private final Expansion expansion;
        private final boolean splices;
        private final Budget budget;
        private @Nullable Value pending;
        private Iterator<Value> spliced = Collections.emptyIterator();
        private long index;
        private long chargedForPending;

        Expanding(Iterator<Value> source, Expansion expansion, boolean splices, Budget budget) {
            this.source = source;
            this.expansion = expansion;
            this.splices = splices;
            this.budget = budget;
        }

        @Override
        public boolean hasNext() {
            while (pending == null && !spliced.hasNext()) {
                // What the last record became has been handed on, and no longer counts as held.
                budget.release(budget.mark() - chargedForPending);
                chargedForPending = 0;
                spliced = Collections.emptyIterator();
                if (!source.hasNext()) {
                    return false;
                }
                Value element = source.next();
                long mark = budget.mark();
                Value result = expansion.expand(element, index++);
                chargedForPending = budget.mark() - mark;
                if (splices && result instanceof ArrayValue several) {
                    spliced = several.iterator();
                } else {
                    pending = result;
                }
            }
            return true;
        }

        @Override
        public Value next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Value next = pending == null ? spliced.next() : pending;
            pending = null;
            return next;
        }
    }
}
