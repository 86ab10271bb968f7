package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** {@code match}, with its subject already in a slot. */
public record Match(Node subject, List<Arm> arms, Span span) implements Node {
    /** The test holds the pattern and the guard. */
    public record Arm(Node test, Node result) {}

    @Override
    public Value eval(Frame frame) {
        for (int i = 0; i < arms.size(); i++) {
            Node test = arms.get(i).test;
            if (Conditions.holds(test, test.eval(frame), frame.run)) {
                return arms.get(i).result.eval(frame);
            }
        }
        throw span.failure(new Fault("No arm of this match fits " + subject.eval(frame), "add a last arm: _ => ..."));
    }

    @Override
    public List<Node> children() {
        List<Node> children = new ArrayList<>(List.of(subject));
        arms.forEach(arm -> children.addAll(List.of(arm.test, arm.result)));
        return children;
    }
}
