package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.List;

/** Unary minus. */
public record Negation(Node operand, Span span) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value value = operand.eval(frame);
        try {
            return Arithmetic.negate(value, frame.run);
        } catch (Fault fault) {
            throw span.failure(fault);
        }
    }

    @Override
    public List<Node> children() {
        return List.of(operand);
    }
}
