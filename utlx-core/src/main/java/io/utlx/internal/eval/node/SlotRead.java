package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.List;

/** A variable: a slot in the frame of the function that is {@code hops} levels out. */
public record SlotRead(int hops, int slot, Span span) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value value = (hops == 0 ? frame : frame.out(hops)).slot(slot);
        if (value == null) {
            frame.run.noteReadTooEarly();
            throw span.failure(new Fault(
                    span.text() + " is used before it has its value",
                    "move its let above the let that calls this function"));
        }
        return value;
    }

    @Override
    public List<Node> children() {
        return List.of();
    }
}
