package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.List;

/** The callee in {@code xs.map(f)}. Unless that member is a function, its writer has taken a built-in for a method. */
public record MethodRead(Node member, Span step, String hint) implements Node {
    @Override
    public Value eval(Frame frame) {
        try {
            Value value = member.eval(frame);
            if (value instanceof FunctionValue) {
                return value;
            }
        } catch (EvaluationException e) {
            if (!e.problem().position().equals(step.problem("", null).position())) {
                throw e;
            }
        }
        throw step.failure(new Fault("There is no method " + step.text(), hint));
    }

    @Override
    public List<Node> children() {
        return List.of(member);
    }
}
