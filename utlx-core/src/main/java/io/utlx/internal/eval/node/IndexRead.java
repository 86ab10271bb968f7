package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Navigation;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;

/** {@code x[key]} and {@code x.@[key]}, where the key is a number or is computed. */
public record IndexRead(Node target, Node key, boolean attribute, StepSite site) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value owner = target.eval(frame);
        Value wanted = key.eval(frame);
        if (attribute && wanted.isScalar() && !wanted.isNull()) {
            wanted = StringValue.of("@" + wanted.text());
        }
        try {
            Value found = Navigation.index(owner, wanted, site.safe(), frame.run.budget());
            return found == null ? site.failed(target, owner, frame) : found;
        } catch (Fault fault) {
            throw site.step().failure(fault);
        }
    }

    @Override
    public List<Node> children() {
        return List.of(target, key);
    }
}
