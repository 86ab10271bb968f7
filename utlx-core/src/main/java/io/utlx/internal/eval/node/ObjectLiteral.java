package io.utlx.internal.eval.node;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;

/** An object whose keys are known at compile time, so that all its instances share one shape. */
public final class ObjectLiteral implements Node {
    private final Shape shape;
    private final Node[] members;

    public ObjectLiteral(Shape shape, List<Node> members) {
        this.shape = shape;
        this.members = members.toArray(new Node[0]);
    }

    @Override
    public Value eval(Frame frame) {
        Value[] values = new Value[members.length];
        for (int i = 0; i < values.length; i++) {
            // A direct call for the usual kind of member.
            values[i] = members[i] instanceof MemberRead read ? read.eval(frame) : members[i].eval(frame);
        }
        frame.run.budget().charge(Sizes.ofContainer(values.length));
        return ObjectInternals.wrap(shape, values, ObjectValue.Origin.BUILT);
    }

    @Override
    public List<Node> children() {
        return List.of(members);
    }
}
