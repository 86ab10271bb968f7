package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Value;
import java.util.List;

/** One of the four operators of order. */
public record Comparison(Operator operator, Node left, Node right, Span span) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value a = left.eval(frame);
        Value b = right.eval(frame);
        try {
            int order = Ordering.compare(a, b, frame.run.budget());
            return BooleanValue.of(
                    switch (operator) {
                        case LESS -> order < 0;
                        case LESS_OR_EQUAL -> order <= 0;
                        case GREATER -> order > 0;
                        default -> order >= 0;
                    });
        } catch (Fault fault) {
            throw span.failure(fault);
        } catch (LimitException e) {
            throw frame.run.limitPlace().at(span, e);
        }
    }

    @Override
    public List<Node> children() {
        return List.of(left, right);
    }
}
