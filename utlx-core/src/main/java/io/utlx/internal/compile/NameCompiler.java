package io.utlx.internal.compile;

import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Step;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the names of variables, inputs and modules' members. */
record NameCompiler(Context context, BuiltinBinder builtins) {

    Node variable(Expr.Variable variable, Scope scope) {
        String name = variable.name();
        Symbol symbol = scope.find(name);
        if (symbol != null) {
            return symbol.moduleMembers() == null
                    ? symbol.read(scope, variable.span())
                    : context.error(variable.span(), name + " is a module, not a value", "write " + name + ".member");
        }
        if (scope.bareInput(name) >= 0) {
            return new InputRead(scope.bareInput(name));
        }
        if (builtins.exists(name)) {
            return builtins.reference(name, variable.span());
        }
        return context.error(variable.span(), "There is no variable named " + Wording.clip(name), hint(name, scope));
    }

    private static @Nullable String hint(String name, Scope scope) {
        if (scope.comesLater(name)) {
            return "a let is visible only after itself; move it up";
        }
        if (scope.input(name) >= 0) {
            return "did you mean $" + name + "?";
        }
        return Wording.closest(name, scope.names())
                .or(() -> Wording.closest(name, scope.inputs()).map(input -> "$" + input))
                .map(closest -> "did you mean " + closest + "?")
                .orElse(null);
    }

    Node input(Expr.InputName input, Scope scope) {
        int index = scope.input(input.name());
        if (index >= 0) {
            return new InputRead(index);
        }
        String hint;
        if (scope.find(input.name()) != null) {
            hint = "variables have no dollar sign: write " + input.name();
        } else if (scope.inputs().isEmpty()) {
            hint = "a module sees no inputs; pass the value to its functions";
        } else {
            hint = "the inputs are "
                    + Wording.list(
                            scope.inputs().stream().map(name -> "$" + name).toList());
        }
        return context.error(input.span(), "There is no input named $" + Wording.clip(input.name()), hint);
    }

    /** The members of the module that the expression names, or null if it names none. */
    static @Nullable Map<String, Symbol> module(Expr expr, Scope scope) {
        Symbol symbol = expr instanceof Expr.Variable variable ? scope.find(variable.name()) : null;
        return symbol == null ? null : symbol.moduleMembers();
    }

    /** What {@code Module.name} stands for; null, and an error, if the module has no such member. */
    @Nullable
    Symbol moduleMember(Map<String, Symbol> members, Expr.Navigate access) {
        String name = access.step() instanceof Step.Named named
                ? named.name()
                : access.stepSpan().text();
        Symbol member = members.get(name);
        if (member == null) {
            context.diagnostics()
                    .error(
                            access.stepSpan(),
                            "The module " + access.target().span().text() + " has no " + Wording.clip(name),
                            "it has " + Wording.list(members.keySet()));
        }
        return member;
    }
}
