package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Growth;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** An array, with or without spreads. */
public record ArrayLiteral(List<Part> parts) implements Node {
    /** An element, or what is spread. */
    public record Part(Node value, boolean spread, Span span) {}

    @Override
    public Value eval(Frame frame) {
        Budget budget = frame.run.budget();
        List<Value> elements = new ArrayList<>(parts.size());
        ArrayValue base = null;
        int before = 0;
        for (Part part : parts) {
            Value value = part.value.eval(frame);
            if (!part.spread) {
                elements.add(value);
            } else if (Views.isArrayLike(value)) {
                ArrayValue spread = Views.array(value);
                budget.reserve(Sizes.ofContainer((long) elements.size() + spread.size()));
                if (base == null && Growth.suits(spread, frame.run)) {
                    base = spread;
                    before = elements.size();
                } else {
                    elements.addAll(spread.asList());
                }
            } else {
                throw part.span.failure(new Fault("Only an array can be spread into an array, but this is " + value));
            }
        }
        return base == null
                ? budget.charge(ArrayValue.copyOf(elements))
                : Growth.extend(
                        elements.subList(0, before), base, elements.subList(before, elements.size()), frame.run);
    }

    @Override
    public List<Node> children() {
        return parts.stream().map(Part::value).toList();
    }
}
