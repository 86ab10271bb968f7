package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Equals;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Match;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.eval.node.TryCatch;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.udm.BooleanValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles what brings names into scope: blocks, lambdas, {@code match} and {@code try}. */
record BlockCompiler(Context context, ExpressionCompiler expressions) {

    static Node bind(List<Bindings.Binding> bindings, Node result) {
        return bindings.isEmpty() ? result : new Bindings(bindings, result);
    }

    Node block(Expr.Block block, Scope outer) {
        Scope scope = outer.block();
        List<Expr.Definition> definitions = block.definitions();
        List<Symbol> symbols = declare(definitions, scope);
        List<Bindings.Binding> bindings = new ArrayList<>();
        int split = block.resultPosition();
        define(definitions.subList(0, split), symbols.subList(0, split), scope, bindings);
        Node result = scope.seeingLaterLets(() -> expressions.compile(block.result(), scope));
        define(definitions.subList(split, symbols.size()), symbols.subList(split, symbols.size()), scope, bindings);
        for (int i = 0; i < symbols.size(); i++) {
            Name name = symbols.get(i).name();
            if (!definitions.get(i).function()
                    && !symbols.get(i).isUsed()
                    && !name.text().startsWith("_")) {
                context.diagnostics().warning(name.span(), name.text() + " is never used", "remove this let");
            }
        }
        boolean allConstant = bindings.stream().allMatch(binding -> binding.value() instanceof Constant);
        return allConstant && result instanceof Constant ? result : bind(bindings, result);
    }

    /** Adds a module's definitions to the bindings, and gives them by name. */
    Map<String, Symbol> module(List<Expr.Definition> definitions, Scope scope, List<Bindings.Binding> bindings) {
        List<Symbol> symbols = declare(definitions, scope);
        define(definitions, symbols, scope, bindings);
        Map<String, Symbol> members = new LinkedHashMap<>();
        symbols.forEach(symbol -> members.put(symbol.name().text(), symbol));
        return members;
    }

    /** Gives each definition its slot. Functions are visible from here on, and lets once they are compiled. */
    private List<Symbol> declare(List<Expr.Definition> definitions, Scope scope) {
        List<Symbol> symbols = new ArrayList<>();
        Set<String> functions = new HashSet<>();
        for (Expr.Definition definition : definitions) {
            Name name = definition.name();
            Symbol symbol = scope.newVariable(name);
            symbols.add(symbol);
            if (definition.value() instanceof Expr.Lambda lambda) {
                symbol.isFunctionOf(lambda.parameters().size());
            }
            if (!definition.function()) {
                scope.announce(symbol);
            } else if (functions.add(name.text())) {
                scope.define(symbol);
            } else {
                context.diagnostics().error(name.span(), "The function " + name.text() + " is defined twice");
            }
        }
        return symbols;
    }

    private void define(
            List<Expr.Definition> definitions, List<Symbol> symbols, Scope scope, List<Bindings.Binding> bindings) {
        for (int i = 0; i < definitions.size(); i++) {
            Expr value = definitions.get(i).value();
            Symbol symbol = symbols.get(i);
            if (definitions.get(i).function()) {
                // First, since a let above a function may call it.
                bindings.add(
                        0,
                        new Bindings.Binding(
                                symbol.slot(),
                                scope.inFunction(
                                        () -> lambda(symbol.name().text(), (Expr.Lambda) value, scope, true))));
                continue;
            }
            if (value instanceof Expr.Lambda) {
                scope.define(symbol);
            }
            Node node = value instanceof Expr.Lambda lambda
                    ? lambda(symbol.name().text(), lambda, scope, true)
                    : expressions.compile(value, scope);
            if (node instanceof Constant constant) {
                symbol.isAlways(constant);
            }
            scope.define(symbol);
            bindings.add(new Bindings.Binding(symbol.slot(), node));
        }
    }

    Lambda lambda(Expr.Lambda lambda, Scope outer, boolean canRecur) {
        return lambda(null, lambda, outer, canRecur);
    }

    private Lambda lambda(@Nullable String name, Expr.Lambda lambda, Scope outer, boolean canRecur) {
        Scope scope = outer.function();
        lambda.parameters().forEach(parameter -> scope.define(scope.newVariable(parameter)));
        Node body = expressions.compile(lambda.body(), scope);
        boolean simple = context.settings().optimise()
                && !canRecur
                && lambda.parameters().size() == 1
                && scope.frameSize() == 1
                && !scope.hasInnerFunctions();
        return new Lambda(name, lambda.parameters().size(), scope.frameSize(), body, canRecur, simple);
    }

    Node match(Expr.Match match, Scope outer) {
        int slot = outer.newSlot(0);
        Bindings.Binding subject = new Bindings.Binding(slot, expressions.compile(match.subject(), outer));
        Node read = new SlotRead(0, slot, match.subject().span());
        List<Match.Arm> arms = new ArrayList<>();
        for (Expr.Arm arm : match.arms()) {
            Scope scope = outer.block();
            if (arm.binding() != null) {
                scope.define(new Symbol(arm.binding(), scope.level(), slot));
            }
            Node test = arm.guard() == null ? new Constant(BooleanValue.TRUE) : expressions.compile(arm.guard(), scope);
            if (arm.literal() != null) {
                Node fits = new Equals(read, expressions.compile(arm.literal(), scope));
                test = arm.guard() == null ? fits : new Conditional(fits, test, new Constant(BooleanValue.FALSE));
            }
            arms.add(new Match.Arm(test, expressions.compile(arm.result(), scope)));
        }
        return new Bindings(List.of(subject), new Match(read, List.copyOf(arms), match.span()));
    }

    Node tryCatch(Expr.Try attempt, Scope outer) {
        Node body = expressions.compile(attempt.body(), outer);
        Scope scope = outer.block();
        int slot = attempt.message() == null
                ? scope.newSlot(0)
                : scope.define(scope.newVariable(attempt.message())).slot();
        return new TryCatch(body, slot, expressions.compile(attempt.handler(), scope));
    }
}
