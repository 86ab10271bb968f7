package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;

/** A template. */
public record Interpolation(List<Node> children, List<Span> spans) implements Node {
    @Override
    public Value eval(Frame frame) {
        Budget budget = frame.run.budget();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < children.size(); i++) {
            Value part = children.get(i).eval(frame);
            if (!part.isScalar()) {
                throw spans.get(i)
                        .failure(new Fault(
                                "A template takes scalars, but got " + part,
                                "make text of it with join(), renderJson() or toString()"));
            }
            try {
                Texts.append(text, part.text(), budget);
            } catch (LimitException e) {
                throw frame.run.limitPlace().at(spans.get(i), e);
            }
        }
        return budget.charge(StringValue.of(text.toString()));
    }
}
