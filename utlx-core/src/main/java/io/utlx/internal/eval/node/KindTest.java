package io.utlx.internal.eval.node;

import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.List;

/** Whether the operand is of a kind: {@code x == null}, and the choices that the compiler leaves to run time. */
public record KindTest(Node operand, Kind kind) implements Node {
    @Override
    public Value eval(Frame frame) {
        return BooleanValue.of(operand.eval(frame).kind() == kind);
    }

    @Override
    public List<Node> children() {
        return List.of(operand);
    }
}
