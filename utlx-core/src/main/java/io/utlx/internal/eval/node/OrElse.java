package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** {@code ??}. */
public record OrElse(Node value, Node fallback) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value first = value.eval(frame);
        return first.isNull() ? fallback.eval(frame) : first;
    }

    @Override
    public List<Node> children() {
        return List.of(value, fallback);
    }
}
