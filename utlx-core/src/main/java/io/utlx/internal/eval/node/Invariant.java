package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** An expression that the innermost functions around it do not affect: evaluated once, into a slot further out. */
public record Invariant(Node value, int hops, int slot) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value[] slots = frame.out(hops).slots;
        if (slots[slot] == null) {
            slots[slot] = value.eval(frame);
        }
        return slots[slot];
    }

    @Override
    public List<Node> children() {
        return List.of(value);
    }
}
