package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** {@code if}, the ternary operator, and what {@code match}, {@code &&} and {@code ||} compile to. */
public record Conditional(Node condition, Node then, Node otherwise) implements Node {
    @Override
    public Value eval(Frame frame) {
        return Conditions.holds(condition, condition.eval(frame), frame.run) ? then.eval(frame) : otherwise.eval(frame);
    }

    @Override
    public List<Node> children() {
        return List.of(condition, then, otherwise);
    }
}
