package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** {@code $name}. */
public record InputRead(int index) implements Node {
    @Override
    public Value eval(Frame frame) {
        return frame.run.input(index);
    }

    @Override
    public List<Node> children() {
        return List.of();
    }
}
