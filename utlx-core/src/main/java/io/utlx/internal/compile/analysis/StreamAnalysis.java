package io.utlx.internal.compile.analysis;

import io.utlx.config.Format;
import io.utlx.internal.eval.Navigation;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Match;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.ObjectLiteral;
import io.utlx.internal.eval.node.OrElse;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.TryCatch;
import io.utlx.internal.format.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether an input is consumed exactly once and in order: along a path of members, through map, filter and
 * flatMap, and into an aggregate or the result. Its array can then be a pipeline, which needs no spool.
 */
final class StreamAnalysis {
    /** A node at its place in the tree, inside so many lambdas. */
    private record Place(Node node, @Nullable Place parent, int level) {}

    private final List<Place> places = new ArrayList<>();

    private final Deferral deferral;

    StreamAnalysis(Node root) {
        deferral = new Deferral(root);
        collect(new Place(root, null, 0));
    }

    private void collect(Place place) {
        places.add(place);
        int level = place.node instanceof Lambda ? place.level + 1 : place.level;
        for (Node child : place.node.children()) {
            collect(new Place(child, place, level));
        }
    }

    /** The plan for one input, given why the result cannot be written record by record, if it cannot. */
    StreamPlan plan(int input, String name, Format format, @Nullable String unwritten) {
        List<Place> reads = where(place -> place.node instanceof InputRead read && read.index() == input);
        if (reads.size() != 1) {
            return StreamPlan.none("$" + name + (reads.isEmpty() ? " is not read" : " is read in more than one place"));
        }
        return new Walk(input, "$" + name, format, unwritten).from(reads.get(0));
    }

    private List<Place> where(Predicate<Place> test) {
        return places.stream().filter(test).toList();
    }

    /** Whether the node is evaluated exactly once whenever the script runs to its end. */
    private static boolean isAlwaysEvaluated(Place place) {
        for (Place at = place; at.parent != null; at = at.parent) {
            Node parent = at.parent.node;
            boolean branches = parent instanceof Conditional || parent instanceof OrElse || parent instanceof Match;
            if (parent instanceof Lambda || parent instanceof TryCatch || (branches && !isFirstChild(at))) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // Equal nodes can stand in different places.
    private static boolean isFirstChild(Place place) {
        return place.parent != null && place.parent.node.children().get(0) == place.node;
    }

    /** The slot that the node's value is bound to, or -1. */
    @SuppressWarnings("ReferenceEquality") // As above.
    private static int slotOf(Node node, Bindings block) {
        return block.bindings().stream()
                .filter(binding -> binding.value() == node)
                .mapToInt(Bindings.Binding::slot)
                .findFirst()
                .orElse(-1);
    }

    /** Follows the input's value from where it is read to where it ends. */
    private final class Walk {
        private final int input;
        private final String name;
        private final Format format;
        private final @Nullable String unwritten;
        private final List<String> path = new ArrayList<>();
        private final List<Node> stages = new ArrayList<>();
        private boolean pathEnded;
        private boolean wrapped;

        Walk(int input, String name, Format format, @Nullable String unwritten) {
            this.input = input;
            this.name = name;
            this.format = format;
            this.unwritten = unwritten;
        }

        StreamPlan from(Place start) {
            Place at = start;
            while (at.parent != null) {
                if (!isAlwaysEvaluated(at)) {
                    return StreamPlan.none(records() + " is used inside a function, a branch or a try");
                }
                Node parent = at.parent.node;
                String function = function(parent);
                if (parent instanceof Bindings block && slotOf(at.node, block) >= 0) {
                    int slot = slotOf(at.node, block);
                    List<Place> uses = where(use ->
                            use.node instanceof SlotRead read && read.hops() == use.level && read.slot() == slot);
                    if (uses.size() != 1) {
                        return StreamPlan.none("the let that holds " + records()
                                + (uses.isEmpty() ? " is not used" : " is used more than once"));
                    }
                    at = uses.get(0);
                } else if (!wrapped && flow(parent).isAggregate() && isFirstChild(at)) {
                    return unlessNoticed(parent)
                            .orElse(new StreamPlan(
                                    input, List.copyOf(path), false, false, false, streams("into " + function)));
                } else if (passesOn(at, parent)) {
                    at = at.parent;
                } else {
                    String consumer = parent instanceof FunctionCall ? "a function of the script" : "an expression";
                    return StreamPlan.none(records() + " goes into " + (function.isEmpty() ? consumer : function)
                            + ", which cannot take it as it is read");
                }
            }
            return unlessNoticed(at.node).orElseGet(this::intoOutput);
        }

        /** The refusal, if the script could tell that the stages wait for the consumer. */
        private Optional<StreamPlan> unlessNoticed(Node consumer) {
            return stages.stream()
                    .flatMap(stage -> deferral.obstacle(stage, consumer).stream()
                            .map(obstacle ->
                                    StreamPlan.none("the " + function(stage) + " over " + records() + " " + obstacle)))
                    .findFirst();
        }

        private boolean passesOn(Place at, Node parent) {
            if (parent instanceof ObjectLiteral) {
                wrapped = true;
                return true;
            }
            if (!wrapped && parent instanceof MemberRead member) {
                pathEnded |= !stages.isEmpty() || !Navigation.namesChildren(member.name());
                if (!pathEnded) {
                    path.add(member.name());
                }
                return true;
            }
            boolean stage = !wrapped && flow(parent).isStage() && isFirstChild(at);
            if (stage) {
                stages.add(parent);
            }
            return stage || parent instanceof Bindings;
        }

        private StreamPlan intoOutput() {
            if (unwritten != null) {
                return unwritten.equals(Streaming.SEVERAL_OUTPUTS)
                        ? StreamPlan.none(unwritten)
                        : recordsOnly(unwritten);
            }
            // Whether XML gives one element or an array is not known before the second record, or the end.
            if (stages.isEmpty() && (format == Format.XML || (format == Format.AUTO && !path.isEmpty()))) {
                return recordsOnly("no map, filter or flatMap says that " + records() + " is an array");
            }
            return new StreamPlan(input, List.copyOf(path), true, !wrapped, false, streams("to the output"));
        }

        /** The result cannot be written record by record, but a host can still take its records one by one. */
        private StreamPlan recordsOnly(String reason) {
            return wrapped || (format == Format.XML && path.isEmpty())
                    ? StreamPlan.none(reason)
                    : new StreamPlan(input, List.copyOf(path), true, true, true, reason);
        }

        private static DataFlow flow(Node node) {
            return node instanceof BuiltinCall builtin ? builtin.flow() : DataFlow.OPAQUE;
        }

        private static String function(Node node) {
            return node instanceof BuiltinCall builtin && builtin.pure() ? builtin.name() : "";
        }

        private String records() {
            return name + path.stream().map(Projection::step).collect(Collectors.joining());
        }

        private String streams(String destination) {
            return "the records of " + records() + " go one by one " + destination;
        }
    }
}
