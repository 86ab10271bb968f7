package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pure expression that the innermost functions around it do not affect. It is evaluated when it is first needed, and
 * a frame further out keeps its value or its error.
 *
 * @param place where in that frame
 * @param operand whether its value is only looked into. One that goes into a result is charged each time, as if it
 *     were built anew, so that the limit still bounds the result.
 */
public record Invariant(Node value, int hops, int place, boolean operand) implements Node {
    /** No call is charged for what is kept, so from this size on the collector may take it when the heap is full. */
    private static final long LARGE = 64 << 10;

    private record Kept(Value value, long bytes) {}

    @Override
    public Value eval(Frame frame) {
        Frame owner = frame.out(hops);
        Object outcome = owner.kept(place);
        if (outcome instanceof SoftReference<?> large) {
            outcome = large.get();
        }
        if (outcome instanceof Kept kept) {
            if (!operand && kept.bytes > 0) {
                frame.run.budget().charge(kept.bytes);
            }
            return kept.value;
        }
        if (outcome instanceof EvaluationException failure) {
            throw failure;
        }
        return compute(frame, owner);
    }

    private Value compute(Frame frame, Frame owner) {
        Budget budget = frame.run.budget();
        long mark = budget.mark();
        try {
            Value result = value.eval(frame);
            Kept kept = new Kept(result, Sizes.deep(result, Math.max(0, budget.mark() - mark)));
            // Each evaluation gives a function of its own, which equals no other.
            keep(owner, result instanceof FunctionValue ? null : kept.bytes < LARGE ? kept : new SoftReference<>(kept));
            return result;
        } catch (EvaluationException e) {
            keep(owner, e);
            throw e;
        }
    }

    private void keep(Frame owner, @Nullable Object outcome) {
        if (outcome != null && !owner.run.hasReadTooEarly()) {
            owner.keep(place, outcome);
        }
    }

    /** The node as it is written. */
    static Node unwrap(Node node) {
        return node instanceof Invariant invariant ? unwrap(invariant.value) : node;
    }

    @Override
    public List<Node> children() {
        return List.of(value);
    }
}
