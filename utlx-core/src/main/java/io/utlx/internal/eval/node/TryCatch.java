package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;

/** {@code try}; the handler finds the message in a slot. */
public record TryCatch(Node body, int messageSlot, Node handler) implements Node {
    /** Making an exception takes as long as many ordinary steps. */
    private static final int STEPS_PER_FAILURE = 256;

    @Override
    public Value eval(Frame frame) {
        try {
            return body.eval(frame);
        } catch (EvaluationException e) {
            frame.run.budget().tick(STEPS_PER_FAILURE);
            frame.slots[messageSlot] = StringValue.of(e.problem().message());
            return handler.eval(frame);
        }
    }

    @Override
    public List<Node> children() {
        return List.of(body, handler);
    }
}
