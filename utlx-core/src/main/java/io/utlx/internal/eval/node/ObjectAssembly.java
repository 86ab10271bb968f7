package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Overlay;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object with spreads, computed keys or repeated keys. */
public record ObjectAssembly(List<Part> parts) implements Node {
    /** A member, or without a key a spread; the span is that of the key, or else of what is spread. */
    public record Part(@Nullable Node key, Node value, Span span) {}

    @Override
    public Value eval(Frame frame) {
        Overlay object = new Overlay(frame.run);
        boolean spreads = false;
        for (Part part : parts) {
            spreads |= part.key == null;
            if (part.key == null) {
                spread(part.value.eval(frame), object, part.span);
                continue;
            }
            Value key = part.key.eval(frame);
            if (!key.isScalar()) {
                throw part.span.failure(new Fault("A key must be a scalar, but is " + key));
            }
            Value value = part.value.eval(frame);
            try {
                object.put(key.text(), value);
            } catch (Fault fault) {
                throw part.span.failure(fault);
            }
        }
        return object.literal(spreads && parts.size() > 1 ? ObjectValue.Origin.ASSEMBLED : ObjectValue.Origin.BUILT);
    }

    private static void spread(Value value, Overlay object, Span span) {
        if (value.isNull()) {
            return;
        }
        if (!Views.isObjectLike(value)) {
            throw span.failure(new Fault(
                    "Only an object can be spread into an object, but this is " + value,
                    value instanceof ArrayValue ? "fromEntries() makes an object of [key, value] pairs" : null));
        }
        try {
            object.putAll(value);
        } catch (Fault fault) {
            throw span.failure(fault);
        }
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
