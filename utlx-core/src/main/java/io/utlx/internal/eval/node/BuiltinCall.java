package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.List;

/**
 * A call of a built-in, bound at compile time. Of all that its arguments, callbacks and body build, only what the
 * result holds stays charged.
 *
 * @param name the built-in's own name, whichever alias was written
 * @param children the arguments, which the body evaluates
 * @param purity that of the built-in itself
 * @param flow what its declaration promises; {@link DataFlow#OPAQUE} unless it is pure
 * @param callbacks the arguments that may be functions, whose effects then are its own
 */
public record BuiltinCall(
        String name, List<Node> children, Body body, Purity purity, DataFlow flow, List<Node> callbacks, Span span)
        implements Node {
    /** Evaluates and converts the arguments, and computes the result. */
    public interface Body {
        Value run(Frame frame);
    }

    public boolean pure() {
        return purity == Purity.PURE;
    }

    @Override
    public Value eval(Frame frame) {
        Budget budget = frame.run.budget();
        long mark = budget.mark();
        try {
            Value result = body.run(frame);
            budget.keepOnly(mark, result);
            return frame.run.staged(result, span);
        } catch (RuntimeException e) {
            throw failure(e, frame);
        } catch (StackOverflowError e) {
            throw frame.run.limitPlace().at(span, e);
        }
    }

    private UtlxException failure(RuntimeException e, Frame frame) {
        if (e instanceof Fault fault) {
            return span.failure(fault);
        }
        if (e instanceof UtlxException ours) {
            return e instanceof LimitException ? frame.run.limitPlace().at(span, ours) : ours;
        }
        // A host's function, or a library under a built-in, may throw anything; a route still gets our kind.
        String detail = Wording.clip(String.valueOf(e.getMessage() == null ? e : e.getMessage()), 200);
        return new EvaluationException(span.problem(name + " failed: " + detail, null), e);
    }
}
