package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.IndexRead;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.MethodRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Selection;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.StepSite;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Habits;
import io.utlx.internal.syntax.Step;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Compiles a chain of navigation steps and calls, in which {@code ?.} on null skips all the rest. */
record ChainCompiler(Context context, ExpressionCompiler expressions, CallCompiler calls) {
    private static final int SHOWN_TARGET = 40;

    Node compile(Expr chain, Layout frame) {
        Deque<Expr> links = new ArrayDeque<>();
        Expr start = chain;
        boolean invariant = false;
        while (isLink(start) && !invariant) {
            Expr link = start instanceof Expr.Pipe pipe ? pipe.asCall() : start;
            links.push(link);
            start = link instanceof Expr.Navigate step ? step.target() : ((Expr.Call) link).callee();
            invariant = indexesInvariant(link, frame);
        }
        Node node;
        if (context.names().of(start) instanceof Referent.Import && links.peek() instanceof Expr.Navigate) {
            node = expressions.name(links.pop(), frame);
        } else if (start instanceof Expr.Variable && links.peek() instanceof Expr.Call) {
            node = calls.named((Expr.Call) links.pop(), frame);
        } else {
            node = expressions.compile(start, frame, invariant);
        }
        return follow(node, links, frame);
    }

    static boolean isLink(Expr expr) {
        return expr instanceof Expr.Navigate || expr instanceof Expr.Call || expr instanceof Expr.Pipe;
    }

    /** As in {@code groupBy(rows, f)[key]}. A {@code ?.} in the target may skip this step, which ties the two. */
    private boolean indexesInvariant(Expr link, Layout frame) {
        if (!(link instanceof Expr.Navigate index && index.step() instanceof Step.Computed)
                || expressions.hoisting().level(index.target(), frame, true) == frame.varying()) {
            return false;
        }
        Expr inner = index.target();
        while (isLink(inner) && !(inner instanceof Expr.Navigate step && step.safe())) {
            inner = inner instanceof Expr.Pipe pipe
                    ? pipe.callee()
                    : inner.children().get(0);
        }
        return !isLink(inner);
    }

    private Node follow(Node start, Deque<Expr> links, Layout frame) {
        Node node = start;
        while (!links.isEmpty()) {
            Expr link = links.pop();
            if (!(link instanceof Expr.Navigate step)) {
                node = calls.value(callee(node, (Expr.Call) link), (Expr.Call) link, frame);
            } else if (!step.safe() || isHarmlessOnNull(step, links)) {
                node = step(node, step, frame);
            } else {
                int slot = frame.newSlot();
                Node target = new SlotRead(0, slot, step.target().span());
                Node rest = follow(step(target, step, frame), links, frame);
                return new Bindings(
                        List.of(new Bindings.Binding(slot, node)),
                        new Conditional(new KindTest(target, Kind.NULL), new Constant(Value.NULL), rest));
            }
        }
        return node;
    }

    /** What is called, with a hint if it is written as a method that has the name of a built-in. */
    private Node callee(Node node, Expr.Call call) {
        if (call.callee() instanceof Expr.Navigate method
                && method.step() instanceof Step.Named named
                && context.names().of(method) == null
                && (Library.names().contains(named.name())
                        || Habits.function(named.name()).isPresent())) {
            String target = method.target().span().text();
            String shown = target.length() > SHOWN_TARGET || target.contains("\n") ? "x" : target;
            return new MethodRead(node, method.stepSpan(), "write " + Habits.piped(shown, named.name()));
        }
        return node;
    }

    /** Safe steps by name give null for null anyway, so a chain of nothing else needs no way out. */
    private static boolean isHarmlessOnNull(Expr.Navigate step, Deque<Expr> rest) {
        return Stream.concat(Stream.of(step), rest.stream())
                .allMatch(
                        link -> link instanceof Expr.Navigate next && next.safe() && next.step() instanceof Step.Named);
    }

    private Node step(Node target, Expr.Navigate navigate, Layout frame) {
        StepSite site = new StepSite(navigate.target().span(), navigate.stepSpan(), navigate.safe());
        if (navigate.step() instanceof Step.Named named) {
            return context.fold(new MemberRead(target, named.name(), site));
        }
        if (!(navigate.step() instanceof Step.Computed computed)) {
            return context.fold(new Selection(target, navigate.step(), site));
        }
        Node key = expressions.compile(computed.key(), frame);
        if (key instanceof Constant constant && constant.value() instanceof StringValue name && !name.isUntyped()) {
            return context.fold(new MemberRead(target, (computed.attribute() ? "@" : "") + name.text(), site));
        }
        return context.fold(new IndexRead(target, key, computed.attribute(), site));
    }
}
