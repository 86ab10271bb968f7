package io.utlx.internal.eval.node;

import io.utlx.internal.eval.Equality;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Value;
import java.util.List;

/** {@code ==}. */
public record Equals(Node left, Node right) implements Node {
    @Override
    public Value eval(Frame frame) {
        return BooleanValue.of(Equality.equal(left.eval(frame), right.eval(frame), frame.run.budget()));
    }

    @Override
    public List<Node> children() {
        return List.of(left, right);
    }
}
