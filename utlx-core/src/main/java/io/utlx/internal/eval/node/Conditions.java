package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FailedCheck;
import io.utlx.udm.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * The truth of an expression's value. That is the value's own, except for a {@link FailedCheck}: straight from its call
 * it is false, and otherwise an object like any other, or an error where the dialect says so.
 */
public final class Conditions {
    private static final Rule REFUSES = Rule.REFUSES_TRUTH_OF_FAILED_VERIFICATION;

    private Conditions() {}

    /** Whether the value, which the node gave, counts as true. */
    static boolean holds(Node node, Value value, Run run) {
        return value instanceof FailedCheck failed ? holds(node, failed, run.follows(REFUSES)) : value.isTruthy();
    }

    private static boolean holds(Node node, FailedCheck failed, boolean refuses) {
        if (sources(node).anyMatch(source -> isCall(source, failed))) {
            return false;
        }
        if (refuses) {
            Fault fault = refusal(failed);
            throw node instanceof SlotRead variable
                    ? variable.span().failure(fault)
                    : failed.call().failure().apply(fault);
        }
        return true;
    }

    /** The node as an argument whose truth a built-in asks: it gives a boolean in place of a failed check. */
    public static Node asked(Node node) {
        return node instanceof Constant ? node : new Asked(node);
    }

    /** A value whose truth a built-in asks, and which it found in an array: false in place of a failed check. */
    public static Value asked(Value element, Run run) {
        if (!(element instanceof FailedCheck failed)) {
            return element;
        }
        if (run.follows(REFUSES)) {
            throw refusal(failed);
        }
        return BooleanValue.FALSE;
    }

    /** The result of a script, whose truth the host may ask after the run. */
    public static Value ofScript(Node root, Value result, Run run) {
        boolean refuses = run.follows(REFUSES);
        return result instanceof FailedCheck failed ? failed.withTruth(() -> holds(root, failed, refuses)) : result;
    }

    /** A script's function whose result is asked for its truth is a predicate, and so stands for the call in it. */
    private static boolean isCall(Node source, FailedCheck failed) {
        return source instanceof FunctionCall
                || (source instanceof BuiltinCall call
                        && call.name().equals(failed.call().function()));
    }

    /** The nodes whose value this one may pass on as its own. */
    private static Stream<Node> sources(Node node) {
        Stream<Node> inner;
        if (node instanceof Conditional choice) {
            inner = Stream.of(choice.then(), choice.otherwise());
        } else if (node instanceof Bindings block) {
            inner = Stream.of(block.result());
        } else if (node instanceof Match match) {
            inner = match.arms().stream().map(Match.Arm::result);
        } else if (node instanceof OrElse || node instanceof TryCatch || node instanceof Invariant) {
            inner = node.children().stream();
        } else {
            return Stream.of(node);
        }
        return inner.flatMap(Conditions::sources);
    }

    private static Fault refusal(FailedCheck failed) {
        String flag = failed.call().flag();
        return new Fault(
                "The object that a failed " + failed.call().function() + " gave is used as a condition, in place of"
                        + " its member " + flag,
                "test that member, as in if (result." + flag + ")");
    }

    private record Asked(Node condition) implements Node {
        @Override
        public Value eval(Frame frame) {
            Value value = condition.eval(frame);
            return value instanceof FailedCheck ? BooleanValue.of(holds(condition, value, frame.run)) : value;
        }

        @Override
        public List<Node> children() {
            return List.of(condition);
        }
    }
}
