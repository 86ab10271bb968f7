package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** A value known at compile time. */
public record Constant(Value value) implements Node {
    @Override
    public Value eval(Frame frame) {
        return value;
    }

    @Override
    public List<Node> children() {
        return List.of();
    }
}
