package io.utlx.internal.compile;

import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.syntax.Expr;
import io.utlx.udm.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what a call calls, and checks its number of arguments where that is known. */
record CallCompiler(Context context, ExpressionCompiler expressions, BlockCompiler blocks, BuiltinBinder builtins) {

    /** {@code name(...)}. */
    Node named(Expr.Variable callee, Expr.Call call, Scope scope) {
        String name = callee.name();
        Symbol symbol = scope.find(name);
        if (symbol != null
                && (symbol.parameterCount() >= 0
                        || !builtins.takes(name, call.arguments().size()))) {
            return variable(symbol, call, scope);
        }
        List<Node> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(
                    argument instanceof Expr.Lambda lambda
                            ? blocks.lambda(lambda, scope, false)
                            : expressions.compile(argument, scope));
        }
        if (symbol != null) {
            return variableOrBuiltin(symbol, callee, call, arguments, scope);
        }
        if (!builtins.exists(name)) {
            return context.error(callee.span(), "There is no function named " + Wording.clip(name), hint(name, scope));
        }
        return new JoinPlanner(context, scope).plan(arguments, planned -> builtins.call(callee, call, planned));
    }

    /** A call of a variable, a script's function or a module's. */
    Node variable(Symbol symbol, Expr.Call call, Scope scope) {
        int expected = symbol.parameterCount();
        if (expected >= 0 && expected != call.arguments().size()) {
            context.diagnostics()
                    .error(
                            call.span(),
                            symbol.name().text() + " takes " + Wording.count(expected, "argument") + ", but is given "
                                    + call.arguments().size());
        }
        return value(symbol.read(scope, call.callee().span()), call, scope);
    }

    /** A call of whatever the node gives. */
    Node value(Node callee, Expr.Call call, Scope scope) {
        return new FunctionCall(callee, expressions.compileAll(call.arguments(), scope), call.span());
    }

    /** A variable hides the built-in of its name only if it turns out to be a function. */
    private Node variableOrBuiltin(
            Symbol symbol, Expr.Variable callee, Expr.Call call, List<Node> arguments, Scope scope) {
        if (symbol.isConstant()) {
            return builtins.call(callee, call, arguments);
        }
        List<Bindings.Binding> bindings = new ArrayList<>();
        List<Node> reads = new ArrayList<>();
        for (Node argument : arguments) {
            int slot = scope.newSlot(0);
            bindings.add(new Bindings.Binding(slot, argument));
            reads.add(new SlotRead(0, slot, call.span()));
        }
        Node variable = symbol.read(scope, callee.span());
        return BlockCompiler.bind(
                bindings,
                new Conditional(
                        new KindTest(variable, Kind.FUNCTION),
                        new FunctionCall(variable, reads, call.span()),
                        builtins.call(callee, call, reads)));
    }

    private @Nullable String hint(String name, Scope scope) {
        if (scope.comesLater(name)) {
            return "a let is visible only after itself; move it up, or write a function with def";
        }
        return Library.moduleOf(name)
                .map(module -> "it is in a module that is missing; " + module.advice())
                .or(() -> Wording.closest(name, scope.names())
                        .or(() -> builtins.closest(name))
                        .map(closest -> "did you mean " + closest + "?"))
                .orElse(null);
    }
}
