package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.ArrayLiteral;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.IndexRead;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Invariant;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Match;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.ObjectAssembly;
import io.utlx.internal.eval.node.ObjectLiteral;
import io.utlx.internal.eval.node.OrElse;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.Truth;
import io.utlx.internal.eval.node.TryCatch;
import io.utlx.internal.stream.Delivery;
import io.utlx.udm.NumberValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arrays of the inputs that may wait in the spool. A spooled array gives the same results as one in memory
 * whatever is done with it, so the question is only whether that helps: not where the array, or one made from it, is
 * needed all at once, or is gone through again for each element of another. And none may outlive the run.
 */
final class SpoolAnalysis {
    /** Each call is followed anew, which a script can make exponential; beyond this, nothing is spooled. */
    private static final int MOST_STEPS = 50_000;

    private static final int DEEPEST_CALL = 32;
    private static final String REPEATED = "is gone through again for each element of an array";
    private static final String UNFOLLOWED = "goes into a function that is recursive or is passed around";

    private final List<ArrayPlace> inputs;
    private final Set<Lambda> active = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Holding.Callback> unfollowed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The arrays whose elements the enclosing callbacks get. */
    private List<Holding> loops = new ArrayList<>();

    /** Those that each call was made in. They repeat what is hoisted only as far as its frame. */
    private final IdentityHashMap<FlowFrame<Holding>, List<Holding>> loopsAround = new IdentityHashMap<>();

    private int steps;

    private SpoolAnalysis(List<ArrayPlace> inputs) {
        this.inputs = inputs;
    }

    /**
     * Notes in the places under these, one for each input, what the script does with them.
     *
     * @param unwritten why the result cannot be written record by record, if it cannot
     */
    static void follow(Node root, List<ArrayPlace> inputs, @Nullable String unwritten) {
        SpoolAnalysis analysis = new SpoolAnalysis(inputs);
        Holding result = analysis.plain(analysis.holding(root, new FlowFrame<>(null, Holding.NOTHING)));
        if (unwritten != null) {
            analysis.refuse(result, "is part of the result, and " + unwritten);
        }
        result.own().forEach(place -> place.spoolUpTo(Delivery.RECORDS));
        result.inner().forEach(place -> place.spoolUpTo(Delivery.DOCUMENT));
        result.at().forEach(place -> place.copied = true);
        if (analysis.steps > MOST_STEPS) {
            inputs.forEach(input -> input.all().forEach(place -> place.spooledUpTo = null));
        }
    }

    private Holding holding(Node node, FlowFrame<Holding> variables) {
        if (++steps > MOST_STEPS) {
            return Holding.NOTHING;
        } else if (node instanceof InputRead input) {
            return Holding.of(inputs.get(input.index()));
        } else if (node instanceof SlotRead read) {
            return variables.get(read.hops(), read.slot());
        } else if (node instanceof Lambda lambda) {
            return Holding.of(new Holding.Callback(lambda, variables));
        } else if (node instanceof Bindings block) {
            for (Bindings.Binding binding : block.bindings()) {
                Holding value = holding(binding.value(), variables);
                if (variables.set(binding.slot(), value)) {
                    refuse(value, UNFOLLOWED);
                }
            }
            return holding(block.result(), variables);
        } else if (node instanceof Invariant invariant) {
            List<Holding> around = loops;
            loops = new ArrayList<>(loopsAround.getOrDefault(variables.out(invariant.hops()), List.of()));
            Holding once = holding(invariant.value(), variables);
            loops = around;
            return once;
        }
        List<Holding> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(holding(child, variables));
        }
        return combine(node, children);
    }

    private Holding combine(Node node, List<Holding> children) {
        if (node instanceof MemberRead member) {
            return stepped(children.get(0)).member(member.name());
        } else if (node instanceof IndexRead index
                && index.key() instanceof Constant key
                && key.value() instanceof NumberValue
                && !index.attribute()) {
            return passed(children.get(0)).element();
        } else if (node instanceof Truth || node instanceof KindTest) {
            return Holding.NOTHING;
        } else if (node instanceof Conditional) {
            return union(children.subList(1, 3));
        } else if (node instanceof OrElse || node instanceof TryCatch || node instanceof Match) {
            return union(children);
        } else if (node instanceof ObjectLiteral || node instanceof ObjectAssembly) {
            return union(children).wrapped();
        } else if (node instanceof ArrayLiteral array) {
            return union(IntStream.range(0, children.size())
                    .mapToObj(i -> array.parts().get(i).spread()
                            ? iterated(children.get(i))
                            : plain(children.get(i)).wrapped())
                    .toList());
        } else if (node instanceof FunctionCall) {
            return call(children.get(0), children.subList(1, children.size()));
        } else if (node instanceof BuiltinCall call && !children.isEmpty()) {
            return builtin(call, children);
        }
        return refuseAll(children, needsAll("an expression"));
    }

    private Holding builtin(BuiltinCall call, List<Holding> arguments) {
        Holding array = plain(arguments.get(0));
        List<Holding> rest = arguments.subList(1, arguments.size());
        String reason = needsAll(call.name());
        return switch (call.flow()) {
            case MAPS -> array.mappedTo(plain(onElements(iterated(array), rest)).wrapped());
            case FLAT_MAPS -> array.mappedTo(passed(onElements(iterated(array), rest)));
            case FILTERS, FINDS -> {
                plain(onElements(iterated(array), rest));
                yield call.flow() == DataFlow.FINDS ? array.element() : array;
            }
            case TESTS, COUNTS_PASSING, FOLDS_RESULTS -> {
                plain(onElements(iterated(array), rest));
                yield Holding.NOTHING;
            }
            case FOLDS -> {
                if (!rest.isEmpty() && call.callbacks().isEmpty()) {
                    yield refuseAll(arguments, reason);
                }
                walk(array, call.callbacks().isEmpty() ? place -> place.folded = true : place -> place.iterated = true);
                refuse(array.element(), reason);
                loops.add(array);
                refuseAll(rest, reason);
                loops.remove(loops.size() - 1);
                yield Holding.NOTHING;
            }
            case COUNTS -> {
                passed(array).at().forEach(place -> place.iterated = true);
                yield Holding.NOTHING;
            }
            case PICKS -> passed(array).element();
            case PICKS_BY_KEY, ARRANGES_BY_KEY -> {
                refuse(onElements(array, rest), reason);
                yield refuseAll(List.of(array), reason);
            }
            case SLICES -> {
                refuseAll(rest, reason);
                yield iterated(array);
            }
            case FLATTENS -> iterated(array).mappedTo(passed(array.element()));
            case JOINS -> union(arguments.stream().map(this::stepped).toList());
            case CHOOSES -> union(arguments);
            case INSPECTS -> refuseAll(rest, reason);
            default -> refuseAll(arguments, reason);
        };
    }

    private static String needsAll(String consumer) {
        return "goes into " + consumer + ", which needs all of it at once";
    }

    private Holding passed(Holding value) {
        value.own().forEach(place -> place.passed = true);
        return plain(value);
    }

    /** A value that is gone through if it is an array, which mostly it is not. */
    private Holding stepped(Holding value) {
        Holding target = passed(value);
        if (isRepeated(target)) {
            // Mostly the way to a header's field, so it says nothing against the arrays below.
            refuse(new Holding(Set.of(), target.own(), Set.of(), null), REPEATED);
        }
        return target;
    }

    private Holding iterated(Holding value) {
        return walk(value, place -> place.iterated = true);
    }

    private Holding walk(Holding value, Consumer<ArrayPlace> note) {
        Holding array = passed(value);
        array.at().stream().filter(array.own()::contains).forEach(note);
        if (isRepeated(array)) {
            refuse(array, REPEATED);
        }
        return array;
    }

    /** Whether the array stays the same while an enclosing callback gets one element after another. */
    private boolean isRepeated(Holding array) {
        return loops.stream().anyMatch(loop -> !array.own().stream().allMatch(loop::hasInEachElement));
    }

    private Holding onElements(Holding array, List<Holding> callback) {
        loops.add(array);
        Holding result = call(callback.get(0), List.of(array.element(), Holding.NOTHING));
        loops.remove(loops.size() - 1);
        return result;
    }

    private Holding call(Holding callee, List<Holding> arguments) {
        Holding.Callback callback = callee.callback();
        if (callback == null || active.size() > DEEPEST_CALL || !active.add(callback.lambda())) {
            refuse(callee, UNFOLLOWED);
            return refuseAll(arguments, UNFOLLOWED);
        }
        Holding result = body(callback, arguments);
        active.remove(callback.lambda());
        return result;
    }

    private Holding body(Holding.Callback callback, List<Holding> arguments) {
        FlowFrame<Holding> variables = callback.variablesWith(arguments);
        loopsAround.put(variables, List.copyOf(loops));
        return holding(callback.lambda().body(), variables);
    }

    private Holding union(List<Holding> values) {
        return values.stream().map(this::plain).reduce(Holding.NOTHING, Holding::or);
    }

    /** The value where it is not called. A lambda is followed only while it is certain. */
    private Holding plain(Holding value) {
        Holding.Callback callback = value.callback();
        if (callback == null) {
            return value;
        }
        if (unfollowed.add(callback)) {
            // It may be called any number of times, by code that lets nothing spooled into it or out of it.
            boolean entered = active.add(callback.lambda());
            loops.add(Holding.NOTHING);
            refuse(body(callback, List.of()), UNFOLLOWED);
            loops.remove(loops.size() - 1);
            if (entered) {
                active.remove(callback.lambda());
            }
        }
        return Holding.NOTHING;
    }

    private void refuse(Holding value, String reason) {
        Holding arrays = plain(value).wrapped();
        for (ArrayPlace place : arrays.inner()) {
            place.spooledUpTo = null;
            if (place.refusal == null && (place.isMeantAsArray() || arrays.at().contains(place))) {
                place.refusal = place.path() + " " + reason;
            }
        }
    }

    /** What comes of the values where all their arrays are in memory. It may still be any of their elements. */
    private Holding refuseAll(List<Holding> values, String reason) {
        values.forEach(value -> refuse(value, reason));
        return union(values).inMemory();
    }
}
