package io.utlx.internal.eval.node;

import io.utlx.udm.BooleanValue;
import io.utlx.udm.Value;
import java.util.List;

/** The operand's truthiness as a boolean, or its opposite. */
public record Truth(Node operand, boolean negated) implements Node {
    @Override
    public Value eval(Frame frame) {
        return BooleanValue.of(Conditions.holds(operand, operand.eval(frame), frame.run) != negated);
    }

    @Override
    public List<Node> children() {
        return List.of(operand);
    }
}
