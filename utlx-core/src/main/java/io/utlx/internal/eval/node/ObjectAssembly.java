package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Views;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.SpreadElement;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object with spreads, computed keys or repeated keys. */
public record ObjectAssembly(List<Part> parts) implements Node {
    /** A member, or without a key a spread; the span is that of the key, or else of what is spread. */
    public record Part(@Nullable Node key, Node value, Span span) {}

    @Override
    public Value eval(Frame frame) {
        ObjectValue.Builder object = ObjectValue.builder();
        SpreadElement.Source ordered = null;
        boolean hasElementText = false;
        for (Part part : parts) {
            if (part.key == null) {
                Value value = part.value.eval(frame);
                ObjectValue members = membersToSpread(value, part.span);
                ordered = ordered == null ? SpreadElement.Source.of(value, members) : ordered;
                hasElementText |= members.origin() == ObjectValue.Origin.XML && members.has(XmlElement.TEXT_KEY);
                object.putAll(members);
                continue;
            }
            Value key = part.key.eval(frame);
            if (!key.isScalar()) {
                throw part.span.failure(new Fault("A key must be a scalar, but is " + key));
            }
            // An element's text has two names, and {...price, _text: 5} replaces it.
            boolean replacesText = hasElementText && key.text().equals("_text");
            object.put(replacesText ? XmlElement.TEXT_KEY : key.text(), part.value.eval(frame));
        }
        ObjectValue built = object.build();
        return frame.run.budget().charge(ordered == null ? built : new SpreadElement(built, ordered));
    }

    private static ObjectValue membersToSpread(Value value, Span span) {
        if (value.isNull()) {
            return ObjectValue.EMPTY;
        }
        if (!Views.isObjectLike(value)) {
            throw span.failure(new Fault(
                    "Only an object can be spread into an object, but this is " + value,
                    value instanceof ArrayValue ? "fromEntries() makes an object of [key, value] pairs" : null));
        }
        return Views.members(value);
    }

    @Override
    public List<Node> children() {
        List<Node> children = new ArrayList<>();
        for (Part part : parts) {
            if (part.key != null) {
                children.add(part.key);
            }
            children.add(part.value);
        }
        return children;
    }
}
