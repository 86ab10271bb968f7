package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.List;

/** An arithmetic operator. */
public record Calculation(Operator operator, Node left, Node right, Span span) implements Node {
    @Override
    public Value eval(Frame frame) {
        // Direct calls for the usual kind of operand.
        Value a = left instanceof MemberRead read ? read.eval(frame) : left.eval(frame);
        Value b = right instanceof MemberRead read ? read.eval(frame) : right.eval(frame);
        try {
            Value result = Arithmetic.apply(operator, a, b, frame.run);
            // Only a long decimal is larger than what its container is charged for it.
            return result instanceof NumberValue number && number.isSpelledOut()
                    ? frame.run.budget().charge(result)
                    : result;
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
