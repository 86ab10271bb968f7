package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Growth;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array, with or without spreads. */
public record ArrayLiteral(List<Part> parts) implements Node {
    /** An element, or what is spread. */
    public record Part(Node value, boolean spread, Span span) {
        private ArrayValue elements(Frame frame) {
            Value array = value.eval(frame);
            if (!Views.isArrayLike(array)) {
                throw span.failure(new Fault("Only an array can be spread into an array, but this is " + array));
            }
            return Views.array(array);
        }
    }

    @Override
    public Value eval(Frame frame) {
        Budget budget = frame.run.budget();
        List<Value> elements = new ArrayList<>(parts.size());
        ArrayValue base = null;
        int before = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (!part.spread) {
                elements.add(part.value.eval(frame));
                continue;
            }
            ArrayValue spread = part.elements(frame);
            if (spread.isStreamed()) {
                return streamed(joined(elements, before, base, frame), spread, i + 1, frame);
            }
            budget.reserve(Sizes.ofContainer((long) elements.size() + spread.size()));
            if (base == null && Growth.suits(spread, frame.run)) {
                base = spread;
                before = elements.size();
            } else {
                elements.addAll(spread.asList());
            }
        }
        return joined(elements, before, base, frame);
    }

    /** The elements, with those of the base, if there is one, at that position. */
    private static ArrayValue joined(List<Value> elements, int at, @Nullable ArrayValue base, Frame frame) {
        return base == null
                ? frame.run.budget().charge(ArrayValue.copyOf(elements))
                : Growth.extend(elements.subList(0, at), base, elements.subList(at, elements.size()), frame.run);
    }

    /** The whole array, which stays out of memory as these records do. */
    private ArrayValue streamed(ArrayValue start, ArrayValue records, int nextPart, Frame frame) {
        List<Value> pieces = new ArrayList<>(List.of(start, records));
        for (Part part : parts.subList(nextPart, parts.size())) {
            pieces.add(part.spread ? part.elements(frame) : ArrayValue.of(part.value.eval(frame)));
        }
        return Sequences.flatten(ArrayValue.copyOf(pieces), frame.run.budget());
    }

    @Override
    public List<Node> children() {
        return parts.stream().map(Part::value).toList();
    }
}
