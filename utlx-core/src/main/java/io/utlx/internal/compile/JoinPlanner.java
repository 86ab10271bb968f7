package io.utlx.internal.compile;

import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Equals;
import io.utlx.internal.eval.node.Invariant;
import io.utlx.internal.eval.node.KeyedSearch;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Turns {@code find} and {@code filter} with an equality on a key into a search that can use a hash index. */
record JoinPlanner(Context context, Layout frame) {

    /** The call that the binder makes of the arguments, or a search that gives the same results. */
    Node plan(List<Node> arguments, Function<List<Node>, Node> binder) {
        Node plain = binder.apply(arguments);
        if (!context.settings().optimise()
                || !(plain instanceof BuiltinCall call)
                || !call.pure()
                || !(call.name().equals("find") || call.name().equals("filter"))
                || !(arguments.get(1) instanceof Lambda test)
                || test.parameterCount() != 1
                || !(firstCondition(test.body()) instanceof Equals equality)) {
            return plain;
        }
        boolean leftIsKey = isKey(equality.left());
        Node key = leftIsKey ? equality.left() : equality.right();
        Node probe = leftIsKey ? equality.right() : equality.left();
        if (!isKey(key) || !isProbe(probe)) {
            return plain;
        }
        int slot = frame.newSlot(0);
        BuiltinCall scan = (BuiltinCall) binder.apply(List.of(new SlotRead(0, slot, call.span()), test));
        return new KeyedSearch(call.name().equals("find"), hoisted(arguments.get(0)), slot, test, key, probe, scan);
    }

    /** In {@code a && b}, b is never evaluated for the elements that a rules out. */
    private static Node firstCondition(Node test) {
        Node first = test;
        while (first instanceof Conditional and
                && and.otherwise() instanceof Constant otherwise
                && !otherwise.value().isTruthy()) {
            first = and.condition();
        }
        return first;
    }

    /** A key depends on the element alone, so that its index stays right for as long as the array lives. */
    private static boolean isKey(Node side) {
        Dependencies uses = new Dependencies(side);
        return uses.isPure()
                && uses.ownSlots().equals(Set.of(0))
                && uses.nearestOuterFrame() == Integer.MAX_VALUE
                && !uses.readsInput();
    }

    private static boolean isProbe(Node side) {
        Dependencies uses = new Dependencies(side);
        return uses.isPure() && uses.ownSlots().isEmpty();
    }

    /** An index is kept on the array, so an array that the enclosing loop does not change must be made only once. */
    private Node hoisted(Node array) {
        if (frame.level() == 0 || array.children().isEmpty()) {
            return array;
        }
        Dependencies uses = new Dependencies(array);
        if (!uses.isPure() || !uses.ownSlots().isEmpty()) {
            return array;
        }
        int hops = Math.min(uses.nearestOuterFrame(), frame.level());
        return new Invariant(array, hops, frame.newSlot(hops));
    }
}
