package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.BuiltinReference;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.TryCatch;
import java.util.HashSet;
import java.util.Set;

/** What the value of a node depends on, seen from the frame that it is evaluated in. */
final class Dependencies {
    private final Set<Integer> ownSlots = new HashSet<>();
    private final Set<Integer> boundSlots = new HashSet<>();
    private int nearestOuterFrame = Integer.MAX_VALUE;
    private boolean readsInput;
    private boolean pure = true;

    Dependencies(Node node) {
        visit(node, 0);
        ownSlots.removeAll(boundSlots);
    }

    /** The slots of that frame that it reads but does not set. */
    Set<Integer> ownSlots() {
        return ownSlots;
    }

    /** How many levels out the nearest other frame is that it reads, or the largest int. */
    int nearestOuterFrame() {
        return nearestOuterFrame;
    }

    boolean readsInput() {
        return readsInput;
    }

    /** False if it may have an effect, or give another value the next time. */
    boolean isPure() {
        return pure;
    }

    private void visit(Node node, int depth) {
        if (node instanceof SlotRead read && read.hops() >= depth) {
            if (read.hops() == depth) {
                ownSlots.add(read.slot());
            } else {
                nearestOuterFrame = Math.min(nearestOuterFrame, read.hops() - depth);
            }
        }
        if (depth == 0 && node instanceof Bindings block) {
            block.bindings().forEach(binding -> boundSlots.add(binding.slot()));
        } else if (depth == 0 && node instanceof TryCatch attempt) {
            boundSlots.add(attempt.messageSlot());
        }
        readsInput |= node instanceof InputRead;
        pure &= isPureItself(node);
        for (Node child : node.children()) {
            visit(child, node instanceof Lambda ? depth + 1 : depth);
        }
    }

    private static boolean isPureItself(Node node) {
        if (node instanceof BuiltinCall call) {
            return call.pure() && call.callbacks().stream().allMatch(Dependencies::isKnownCallback);
        }
        return node instanceof BuiltinReference reference
                ? reference.purity() == Purity.PURE
                : !(node instanceof FunctionCall);
    }

    private static boolean isKnownCallback(Node argument) {
        return argument instanceof Lambda || argument instanceof BuiltinReference || argument instanceof Constant;
    }
}
