package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Equals;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Match;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Searches;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.TryCatch;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.udm.BooleanValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles what sets slots: the top level, blocks, lambdas, {@code match} and {@code try}. */
record BlockCompiler(Context context, ExpressionCompiler expressions) {

    static Node bind(List<Bindings.Binding> bindings, Node result) {
        return bindings.isEmpty() ? result : new Bindings(bindings, result);
    }

    /** The modules' definitions get their slots in the script's frame, and are set before its own. */
    Node script(Expr.Block body, Layout frame) {
        List<Bindings.Binding> bindings = new ArrayList<>();
        for (Referent.Module module : context.names().modules()) {
            List<Expr.Definition> definitions = module.tree().body().definitions();
            declare(definitions, frame);
            define(definitions, frame, bindings);
        }
        return bind(bindings, block(body, frame));
    }

    Node block(Expr.Block block, Layout frame) {
        List<Expr.Definition> definitions = block.definitions();
        declare(definitions, frame);
        List<Bindings.Binding> bindings = new ArrayList<>();
        int split = block.resultPosition();
        define(definitions.subList(0, split), frame, bindings);
        Node result = expressions.compile(block.result(), frame);
        define(definitions.subList(split, definitions.size()), frame, bindings);
        boolean allConstant = bindings.stream().allMatch(binding -> binding.value() instanceof Constant);
        return allConstant && result instanceof Constant ? result : bind(bindings, result);
    }

    private void declare(List<Expr.Definition> definitions, Layout frame) {
        definitions.forEach(definition -> context.slots().add(definition.name(), frame));
        if (definitions.stream().anyMatch(Expr.Definition::function)) {
            frame.noteNamedFunction();
        }
    }

    private void define(List<Expr.Definition> definitions, Layout frame, List<Bindings.Binding> bindings) {
        boolean hasFunctions = frame.hasNamedFunctions();
        for (Expr.Definition definition : definitions) {
            Name name = definition.name();
            Node value = definition.value() instanceof Expr.Lambda lambda
                    ? lambda(name.text(), lambda, frame, true)
                    : expressions.compile(definition.value(), frame, true);
            if (value instanceof Constant constant) {
                context.slots().isAlways(name, constant);
            }
            // A function may be called before the let is set, and must then fail.
            if (frame.level() > 0 && !hasFunctions) {
                context.slots().changesOnlyWith(name, expressions.hoisting().changesWith(definition.value(), frame));
            }
            // A function comes first, since a let above it may call it.
            bindings.add(
                    definition.function() ? 0 : bindings.size(),
                    new Bindings.Binding(context.slots().of(name), value));
        }
    }

    Lambda lambda(@Nullable String name, Expr.Lambda lambda, Layout outer, boolean canRecur) {
        Layout frame = outer.function();
        lambda.parameters().forEach(parameter -> context.slots().add(parameter.name(), frame));
        Node body = expressions.compile(lambda.body(), frame);
        boolean simple = context.settings().optimise()
                && !canRecur
                && lambda.parameters().size() == 1
                && frame.size() == 1
                && !frame.hasInnerFunctions();
        int parameters = lambda.parameters().size();
        Searches searches = new Searches();
        if (context.settings().optimise() && (parameters == 1 || parameters == 2)) {
            context.postpone(() -> JoinPlanner.plan(context, lambda, frame.level(), searches));
        }
        return new Lambda(name, parameters, frame.size(), body, canRecur, simple, searches);
    }

    Node match(Expr.Match match, Layout frame) {
        int slot = frame.newSlot();
        Bindings.Binding subject = new Bindings.Binding(slot, expressions.compile(match.subject(), frame));
        Node read = new SlotRead(0, slot, match.subject().span());
        List<Match.Arm> arms = new ArrayList<>();
        for (Expr.Arm arm : match.arms()) {
            if (arm.binding() != null) {
                context.slots().put(arm.binding(), frame, slot);
            }
            Node test = arm.guard() == null ? new Constant(BooleanValue.TRUE) : expressions.compile(arm.guard(), frame);
            if (arm.literal() != null) {
                Node fits = new Equals(read, expressions.compile(arm.literal(), frame));
                test = arm.guard() == null ? fits : new Conditional(fits, test, new Constant(BooleanValue.FALSE));
            }
            arms.add(new Match.Arm(test, expressions.compile(arm.result(), frame)));
        }
        return new Bindings(List.of(subject), new Match(read, List.copyOf(arms), match.span()));
    }

    Node tryCatch(Expr.Try attempt, Layout frame) {
        Node body = expressions.compile(attempt.body(), frame);
        int slot = attempt.message() == null ? frame.newSlot() : context.slots().add(attempt.message(), frame);
        return new TryCatch(body, slot, expressions.compile(attempt.handler(), frame));
    }
}
