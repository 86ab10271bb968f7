package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.BuiltinReference;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.eval.node.SlotRead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Whether a script could notice that a stage streams. Such a stage calls its function not where it is written, but
 * later, whenever the next record is asked for.
 */
final class Deferral {
    /** The nodes outside any function, in the order in which their evaluation ends. */
    private final List<Node> order = new ArrayList<>();

    private final IdentityHashMap<Node, Integer> positions = new IdentityHashMap<>();
    private final Map<Integer, Node> lets = new HashMap<>();
    private final Map<Integer, Integer> setAt = new HashMap<>();

    Deferral(Node root) {
        collect(root);
    }

    private void collect(Node node) {
        if (node instanceof Bindings block) {
            for (Bindings.Binding binding : block.bindings()) {
                collect(binding.value());
                lets.put(binding.slot(), binding.value());
                setAt.put(binding.slot(), order.size() - 1);
            }
            collect(block.result());
        } else if (!(node instanceof Lambda)) {
            node.children().forEach(this::collect);
        }
        positions.put(node, order.size());
        order.add(node);
    }

    /** Why the stage cannot put off its work until the consumer is done, if it cannot. */
    Optional<String> obstacle(Node stage, Node consumer) {
        int start = positions.getOrDefault(stage, 0);
        Calls calls = new Calls(stage);
        if (calls.slots.stream().anyMatch(slot -> setAt.getOrDefault(slot, 0) > start)) {
            return Optional.of("reads a let that comes after it");
        }
        boolean reordered = calls.stateful
                && order.subList(start + 1, Math.max(start, positions.getOrDefault(consumer, 0)) + 1).stream()
                        .anyMatch(later -> new Calls(later).stateful);
        return reordered
                ? Optional.of("uses the log, a timer or a host's function, as does what follows it")
                : Optional.empty();
    }

    /** What one node may do beyond evaluating its children: its own call, and the functions that it is handed. */
    private final class Calls {
        final Set<Integer> slots = new HashSet<>();
        boolean stateful;
        private final Set<Integer> followed = new HashSet<>();

        Calls(Node node) {
            if (node instanceof BuiltinCall || node instanceof FunctionCall) {
                stateful = isStateful(node);
                node.children().forEach(child -> visit(child, 0, child instanceof Lambda));
            }
        }

        /** Code that is not called has run already, and counts only for the functions that its value may hold. */
        private void visit(Node node, int level, boolean called) {
            stateful |= isStateful(node) && (called || node instanceof BuiltinReference);
            if (node instanceof SlotRead read && read.hops() == level) {
                slots.add(read.slot());
                Node value = lets.get(read.slot());
                if (value != null && followed.add(read.slot())) {
                    visit(value, 0, false);
                }
            }
            for (Node child : node.children()) {
                if (node instanceof Lambda lambda) {
                    visit(child, level + 1, called || lambda.canRecur());
                } else {
                    visit(child, level, called);
                }
            }
        }
    }

    /** Whether anything in this tree uses the log, a timer or a host's function. */
    static boolean hasEffects(Node node) {
        return isStateful(node) || node.children().stream().anyMatch(Deferral::hasEffects);
    }

    private static boolean isStateful(Node node) {
        return (node instanceof BuiltinCall call && call.purity() == Purity.STATEFUL)
                || (node instanceof BuiltinReference reference && reference.purity() == Purity.STATEFUL);
    }
}
