package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.List;

/**
 * A call of a built-in, bound at compile time.
 *
 * @param name the built-in's own name, whichever alias was written
 * @param children the arguments, which the body evaluates
 * @param pure whether equal arguments give equal results, without effects of its own
 * @param callbacks the arguments that may be functions, whose effects then are its own
 */
public record BuiltinCall(String name, List<Node> children, Body body, boolean pure, List<Node> callbacks, Span span)
        implements Node {
    /** Evaluates and converts the arguments, and computes the result. */
    public interface Body {
        Value run(Frame frame);
    }

    @Override
    public Value eval(Frame frame) {
        try {
            return body.run(frame);
        } catch (Fault fault) {
            throw span.failure(fault);
        } catch (UtlxException e) {
            throw e;
        } catch (RuntimeException e) {
            // A host's function, or a library under a built-in, may throw anything; a route still gets our kind.
            String detail = Wording.clip(String.valueOf(e.getMessage() == null ? e : e.getMessage()), 200);
            throw new EvaluationException(span.problem(name + " failed: " + detail, null), e);
        }
    }
}
