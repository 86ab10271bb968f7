package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.Navigation;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;

/** {@code x.name}, {@code x.@name} and {@code x["name"]}. It remembers where it found its key in a shared shape. */
public final class MemberRead implements Node {
    private record Found(Shape shape, int position) {}

    private static final Found NOTHING = new Found(Shape.of(), 0);
    /** After this many changes the shapes are too varied, and threads would only fight over the field. */
    private static final int MOST_CHANGES = 64;

    private final Node target;
    private final String name;
    private final StepSite site;
    private final boolean namesChildren;
    private final boolean ofFirstSlot;
    // Races are harmless: a Found is immutable and checked before use, and the count need not be exact.
    private Found last = NOTHING;
    private int changes;

    public MemberRead(Node target, String name, StepSite site) {
        this.target = target;
        this.name = name;
        this.site = site;
        this.namesChildren = Navigation.namesChildren(name);
        this.ofFirstSlot = target instanceof SlotRead variable && variable.hops() == 0 && variable.slot() == 0;
    }

    public Node target() {
        return target;
    }

    public String name() {
        return name;
    }

    @Override
    public Value eval(Frame frame) {
        // Most reads are of a lambda's parameter, and need no call for it.
        Value first = frame.first;
        Value owner = ofFirstSlot && first != null ? first : target.eval(frame);
        Found found = last;
        if (owner instanceof ObjectValue object && object.shape() == found.shape) {
            return object.value(found.position);
        }
        if (namesChildren && owner instanceof XmlElement element) {
            return element.child(name);
        }
        return lookUp(owner, frame);
    }

    private Value lookUp(Value owner, Frame frame) {
        int position = owner instanceof ObjectValue object ? positionIn(object.shape()) : -1;
        if (position >= 0) {
            return ((ObjectValue) owner).value(position);
        }
        // A member that is left out is common in JSON, and null.
        if (owner.getClass() == ObjectValue.class
                && ((ObjectValue) owner).origin() == ObjectValue.Origin.READ
                && owner.provenance() == null) {
            return Value.NULL;
        }
        try {
            Value member = Navigation.member(owner, name, site.safe(), frame.run.budget());
            return member == null ? site.failed(target, owner, frame) : frame.run.staged(member, site.step());
        } catch (Fault fault) {
            throw site.step().failure(fault);
        } catch (LimitException e) {
            throw frame.run.limitPlace().at(site.step(), e);
        }
    }

    private int positionIn(Shape shape) {
        // Objects of another shape often still have the key in the same place.
        int guess = last.position;
        int position = guess < shape.size() && shape.key(guess).equals(name) ? guess : shape.find(name);
        if (position >= 0 && changes < MOST_CHANGES && shape.isShared()) {
            last = new Found(shape, position);
            changes++;
        }
        return position;
    }

    @Override
    public List<Node> children() {
        return List.of(target);
    }
}
