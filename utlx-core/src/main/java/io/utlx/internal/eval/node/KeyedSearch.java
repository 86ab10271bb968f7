package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.ValueHash;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * {@code find} or {@code filter} whose test starts with {@code key(element) == probe}. Once an array has been searched
 * a few times it gets a hash index, and only the elements with the probe's hash are tested.
 *
 * @param array evaluated into {@code arraySlot}, where {@code scan} reads it
 * @param key the side of the equality that depends on the element alone, in the test's frame
 * @param probe the side that does not depend on the element, in the test's frame
 * @param scan the plain call, for whatever the index cannot serve; it also raises every error
 */
public record KeyedSearch(
        boolean firstOnly, Node array, int arraySlot, Lambda test, Node key, Node probe, BuiltinCall scan)
        implements Node {
    private static final int SMALLEST_INDEXED = 16;

    @Override
    public Value eval(Frame frame) {
        Value searched = array.eval(frame);
        frame.slots[arraySlot] = searched;
        if (searched instanceof ArrayValue elements && !elements.isStreamed() && elements.size() >= SMALLEST_INDEXED) {
            HashIndex index = HashIndex.of(elements, key, element -> hash(key, element, frame));
            OptionalInt wanted = index == null ? OptionalInt.empty() : hash(probe, Value.NULL, frame);
            if (index != null && wanted.isPresent()) {
                return search(elements, index, wanted.getAsInt(), frame);
            }
        }
        return scan.eval(frame);
    }

    /** Empty where only a scan tells what happens: it may fail, or stop before the element that would. */
    private OptionalInt hash(Node side, Value element, Frame frame) {
        Value[] slots = new Value[test.frameSize()];
        slots[0] = element;
        Budget budget = frame.run.budget();
        long mark = budget.mark();
        try {
            Value value = side.eval(new Frame(slots, frame, frame.run));
            return Equality.hasOnlyAttributes(value)
                    ? OptionalInt.empty()
                    : OptionalInt.of(ValueHash.general(budget).of(value));
        } catch (EvaluationException | Fault e) {
            return OptionalInt.empty();
        } catch (LimitException e) {
            if (e.option().equals(Limit.TIME.option())) {
                throw e;
            }
            return OptionalInt.empty();
        } finally {
            budget.release(mark);
        }
    }

    private Value search(ArrayValue elements, HashIndex index, int hash, Frame frame) {
        Closure matches = new Closure(test, frame);
        List<Value> found = new ArrayList<>();
        for (int i = index.first(hash); i >= 0; i = index.next(i)) {
            if (matches.accepts(elements.get(i), i)) {
                if (firstOnly) {
                    return elements.get(i);
                }
                found.add(elements.get(i));
            }
        }
        return firstOnly
                ? Value.NULL
                : frame.run.budget().charge(ArrayValue.copyOf(found).asCopyOf(elements));
    }

    @Override
    public List<Node> children() {
        return List.of(array, test);
    }
}
