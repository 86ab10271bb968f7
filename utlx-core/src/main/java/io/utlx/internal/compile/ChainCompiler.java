package io.utlx.internal.compile;

import io.utlx.internal.base.NumberText;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.IndexRead;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Selection;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.StepSite;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a chain of navigation steps and calls, in which {@code ?.} on null skips all the rest. */
record ChainCompiler(Context context, ExpressionCompiler expressions, NameCompiler names, CallCompiler calls) {

    Node compile(Expr chain, Scope scope) {
        Deque<Expr> links = new ArrayDeque<>();
        Expr start = chain;
        while (start instanceof Expr.Navigate || start instanceof Expr.Call) {
            links.push(start);
            start = start instanceof Expr.Navigate step ? step.target() : ((Expr.Call) start).callee();
        }
        Map<String, Symbol> module = NameCompiler.module(start, scope);
        Node node;
        if (module != null && links.peek() instanceof Expr.Navigate access) {
            links.pop();
            node = moduleMember(names.moduleMember(module, access), access, links, scope);
        } else if (module == null && start instanceof Expr.Variable name && links.peek() instanceof Expr.Call call) {
            links.pop();
            node = calls.named(name, call, scope);
        } else {
            node = expressions.compile(start, scope);
        }
        return follow(node, links, scope);
    }

    private Node moduleMember(@Nullable Symbol member, Expr.Navigate access, Deque<Expr> links, Scope scope) {
        if (member == null) {
            return new SlotRead(0, 0, access.span());
        }
        if (links.peek() instanceof Expr.Call call) {
            links.pop();
            return calls.variable(member, call, scope);
        }
        return member.read(scope, access.span());
    }

    private Node follow(Node start, Deque<Expr> links, Scope scope) {
        Node node = start;
        while (!links.isEmpty()) {
            Expr link = links.pop();
            if (!(link instanceof Expr.Navigate step)) {
                node = calls.value(node, (Expr.Call) link, scope);
            } else if (!step.safe() || isHarmlessOnNull(step, links)) {
                node = step(node, step, scope);
            } else {
                int slot = scope.newSlot(0);
                Node target = new SlotRead(0, slot, step.target().span());
                Node rest = follow(step(target, step, scope), links, scope);
                return new Bindings(
                        List.of(new Bindings.Binding(slot, node)),
                        new Conditional(new KindTest(target, Kind.NULL), new Constant(Value.NULL), rest));
            }
        }
        return node;
    }

    /** Safe steps by name give null for null anyway, so a chain of nothing else needs no way out. */
    private static boolean isHarmlessOnNull(Expr.Navigate step, Deque<Expr> rest) {
        return Stream.concat(Stream.of(step), rest.stream())
                .allMatch(
                        link -> link instanceof Expr.Navigate next && next.safe() && next.step() instanceof Step.Named);
    }

    private Node step(Node target, Expr.Navigate navigate, Scope scope) {
        StepSite site = new StepSite(navigate.target().span(), navigate.stepSpan(), navigate.safe());
        if (navigate.step() instanceof Step.Named named) {
            warnOfSubtraction(navigate.stepSpan(), scope);
            return context.fold(new MemberRead(target, named.name(), site));
        }
        if (!(navigate.step() instanceof Step.Computed computed)) {
            return context.fold(new Selection(target, navigate.step(), site));
        }
        Node key = expressions.compile(computed.key(), scope);
        if (key instanceof Constant constant && constant.value() instanceof StringValue name && !name.isUntyped()) {
            return context.fold(new MemberRead(target, (computed.attribute() ? "@" : "") + name.text(), site));
        }
        return context.fold(new IndexRead(target, key, computed.attribute(), site));
    }

    private void warnOfSubtraction(Span step, Scope scope) {
        String name = step.text();
        int hyphen = name.lastIndexOf('-');
        String after = name.substring(hyphen + 1);
        if (hyphen > 0 && (NumberText.isDecimal(after) || scope.find(after) != null)) {
            context.diagnostics()
                    .warning(
                            step,
                            "This reads the member " + Wording.quote(name) + ", and does not subtract",
                            "to subtract, write " + name.substring(0, hyphen) + " - " + after + "; for the member, [\""
                                    + name + "\"] says so clearly");
        }
    }
}
