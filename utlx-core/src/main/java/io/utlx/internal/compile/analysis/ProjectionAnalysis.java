package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.ArrayLiteral;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.IndexRead;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Invariant;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Match;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.OrElse;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.Truth;
import io.utlx.internal.eval.node.TryCatch;
import io.utlx.internal.format.Projection;
import io.utlx.udm.NumberValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Works out which paths of its inputs a script can read, by following them through lets, lambdas, functions and the
 * built-ins that declare their flow. A value that goes anywhere else escapes, and is read whole.
 */
public final class ProjectionAnalysis {
    /** Each call is followed anew, which a script can make exponential; beyond this, everything is read. */
    private static final int MOST_STEPS = 200_000;

    private static final int DEEPEST_CALL = 32;

    private final Map<Integer, InputPath> inputs = new HashMap<>();
    private final Set<Lambda> active = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Flow.Callback> escaped = Collections.newSetFromMap(new IdentityHashMap<>());
    private final BuiltinFlows builtins = new BuiltinFlows(this);
    private int steps;

    private ProjectionAnalysis() {}

    /** The projection of each input that the script mentions, by its position. */
    public static Map<Integer, Projection> of(Node root) {
        ProjectionAnalysis analysis = new ProjectionAnalysis();
        analysis.findInputs(root);
        analysis.escape(analysis.flow(root, new FlowFrame<>(null, Flow.NONE)));
        Map<Integer, Projection> projections = new HashMap<>();
        analysis.inputs.forEach((index, path) ->
                projections.put(index, analysis.steps > MOST_STEPS ? Projection.ALL : path.toProjection()));
        return projections;
    }

    private void findInputs(Node node) {
        if (node instanceof InputRead input) {
            inputs.putIfAbsent(input.index(), new InputPath());
        }
        for (Node child : node.children()) {
            findInputs(child);
        }
    }

    private Flow flow(Node node, FlowFrame<Flow> frame) {
        if (++steps > MOST_STEPS) {
            return Flow.NONE;
        } else if (node instanceof InputRead input) {
            return new Flow(Set.of(Objects.requireNonNull(inputs.get(input.index()))), Flow.Form.MEMBER, null);
        } else if (node instanceof SlotRead read) {
            return frame.get(read.hops(), read.slot());
        } else if (node instanceof Lambda lambda) {
            return new Flow(Set.of(), Flow.Form.ARRAY, new Flow.Callback(lambda, frame));
        } else if (node instanceof Bindings block) {
            for (Bindings.Binding binding : block.bindings()) {
                Flow value = flow(binding.value(), frame);
                if (frame.set(binding.slot(), value)) {
                    escape(value);
                }
            }
            return flow(block.result(), frame);
        }
        List<Flow> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(flow(child, frame));
        }
        return combine(node, children);
    }

    private Flow combine(Node node, List<Flow> children) {
        if (node instanceof MemberRead member) {
            return children.get(0).member(member.name());
        } else if (node instanceof IndexRead index
                && index.key() instanceof Constant key
                && key.value() instanceof NumberValue number
                && !index.attribute()) {
            // On an object, a number reads the member with that text.
            children.get(0).paths().forEach(path -> path.member(number.text()).readWhole());
            return children.get(0).elements();
        } else if (node instanceof Truth || node instanceof KindTest) {
            return Flow.NONE;
        } else if (node instanceof Conditional) {
            return union(children.subList(1, 3));
        } else if (node instanceof OrElse || node instanceof TryCatch || node instanceof Invariant) {
            return union(children);
        } else if (node instanceof Match) {
            // The subject comes first, and then each arm's test before its result.
            return union(IntStream.range(1, children.size() / 2 + 1)
                    .mapToObj(arm -> children.get(2 * arm))
                    .toList());
        } else if (node instanceof ArrayLiteral) {
            return union(children).as(Flow.Form.ARRAY);
        } else if (node instanceof FunctionCall) {
            return call(children.get(0), children.subList(1, children.size()));
        } else if (node instanceof BuiltinCall call) {
            return builtins.call(call.flow(), children);
        }
        return escapeAll(children);
    }

    /** Follows a call into the lambda if that is known, and otherwise lets the arguments escape. */
    Flow call(Flow callee, List<Flow> arguments) {
        Flow.Callback callback = callee.callback();
        if (callback == null || active.size() > DEEPEST_CALL || !active.add(callback.lambda())) {
            escape(callee);
            return escapeAll(arguments);
        }
        Flow result = enter(callback, arguments);
        active.remove(callback.lambda());
        return result;
    }

    private Flow enter(Flow.Callback callback, List<Flow> arguments) {
        FlowFrame<Flow> frame = new FlowFrame<>(callback.outer(), Flow.NONE);
        for (int i = 0; i < Math.min(arguments.size(), callback.lambda().parameterCount()); i++) {
            frame.set(i, arguments.get(i));
        }
        return flow(callback.lambda().body(), frame);
    }

    /** A value that is one of these. Lambdas are followed only while they are certain. */
    Flow union(List<Flow> flows) {
        Set<InputPath> paths = new LinkedHashSet<>();
        Flow.Form form = Flow.Form.ARRAY;
        for (Flow flow : flows) {
            if (flow.callback() != null) {
                escape(flow);
            }
            paths.addAll(flow.paths());
            form = flow.form().compareTo(form) > 0 ? flow.form() : form;
        }
        return new Flow(paths, form, null);
    }

    /** Marks all that the value holds or, for a lambda, can give, as read whole. */
    void escape(Flow flow) {
        flow.paths().forEach(InputPath::readWhole);
        Flow.Callback callback = flow.callback();
        if (callback != null && escaped.add(callback)) {
            // Whoever calls it has let its arguments escape. While it is followed here, a call of it is recursion.
            boolean entered = active.add(callback.lambda());
            escape(enter(callback, List.of()));
            if (entered) {
                active.remove(callback.lambda());
            }
        }
    }

    Flow escapeAll(List<Flow> flows) {
        flows.forEach(this::escape);
        return Flow.NONE;
    }
}
