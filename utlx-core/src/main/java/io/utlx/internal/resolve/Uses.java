package io.utlx.internal.resolve;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Habits;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds what one use of a name stands for, or else says what is wrong with it. */
record Uses(Resolution resolution, Functions functions, Diagnostics diagnostics) {

    void variable(Expr.Variable variable, Scope scope) {
        String name = variable.name();
        Optional<Referent> found = Optional.ofNullable(scope.find(name))
                .or(() -> Optional.ofNullable(scope.bareInput(name)))
                .or(() -> functions.find(name));
        found.ifPresent(referent -> resolution.use(variable.span(), referent));
        if (found.isEmpty()) {
            unknown(variable.span(), "variable named " + Wording.clip(name), () -> variableHint(name, scope));
        } else if (found.get() instanceof Referent.Import) {
            diagnostics.error(variable.span(), name + " is a module, not a value", "write " + name + ".member");
        }
    }

    private static Optional<String> variableHint(String name, Scope scope) {
        if (scope.comesLater(name)) {
            return Optional.of("a let is visible only after itself; move it up");
        }
        if (scope.input(name) != null) {
            return Optional.of("did you mean $" + name + "?");
        }
        return Habits.ofVariable(name)
                .or(() -> Wording.closest(name, scope.names())
                        .or(() -> Wording.closest(name, scope.inputs()).map(input -> "$" + input))
                        .map(closest -> "did you mean " + closest + "?"));
    }

    void input(Expr.InputName input, Scope scope) {
        Referent.Input found = scope.input(input.name());
        if (found != null) {
            resolution.use(input.span(), found);
        } else {
            unknown(
                    input.span(),
                    "input named $" + Wording.clip(input.name()),
                    () -> Optional.of(inputHint(input.name(), scope)));
        }
    }

    private static String inputHint(String name, Scope scope) {
        if (scope.find(name) != null) {
            return "variables have no dollar sign: write " + name;
        }
        if (scope.inputs().isEmpty()) {
            return "a module sees no inputs; pass the value to its functions";
        }
        return "the inputs are "
                + Wording.list(scope.inputs().stream().map(input -> "$" + input).toList());
    }

    /** {@code $name(...)}; false unless that is a function with the dollar sign that JSONata gives it. */
    boolean functionWithSign(Expr.InputName callee, Scope scope) {
        String name = callee.name();
        boolean meant = scope.input(name) == null && functions.find(name).isPresent();
        if (meant) {
            unknown(
                    callee.span(),
                    "input named $" + name,
                    () -> Optional.of("functions have no dollar sign: write " + name + "(...)"));
        }
        return meant;
    }

    /** {@code Module.name}; false if the step's target is no module. */
    boolean moduleMember(Expr.Navigate access, Scope scope) {
        if (!(access.target() instanceof Expr.Variable alias
                && scope.find(alias.name()) instanceof Referent.Import imported)) {
            return false;
        }
        resolution.use(alias.span(), imported);
        Referent.Module module = imported.module();
        if (module == null) {
            return true;
        }
        String name = access.step() instanceof Step.Named named
                ? named.name()
                : access.stepSpan().text();
        Referent.Variable member = module.members().get(name);
        if (member != null) {
            resolution.use(access.stepSpan(), member);
        } else {
            diagnostics.error(
                    access.stepSpan(),
                    "The module " + alias.name() + " has no " + Wording.clip(name),
                    "it has " + Wording.list(module.members().keySet()));
        }
        return true;
    }

    /** The name in {@code name(...)}. A variable hides a built-in only if it may be a function. */
    void callee(Expr.Variable callee, int arguments, Scope scope) {
        String name = callee.name();
        Referent defined = scope.find(name);
        if (defined == null) {
            functions
                    .find(name)
                    .ifPresentOrElse(
                            function -> resolution.use(callee.span(), function),
                            () -> unknown(
                                    callee.span(),
                                    "function named " + Wording.clip(name),
                                    () -> functionHint(name, scope)));
        } else if (defined instanceof Referent.Variable variable
                && variable.function().isEmpty()) {
            resolution.use(
                    callee.span(),
                    functions
                            .find(name)
                            .filter(function -> function.form(arguments).isPresent())
                            .<Referent>map(function -> mayBeFunction(variable)
                                    ? new Referent.VariableOrFunction(variable, function)
                                    : function)
                            .orElse(variable));
        } else {
            variable(callee, scope);
        }
    }

    private static boolean mayBeFunction(Referent.Variable variable) {
        Expr value = variable.value();
        if (value instanceof Expr.Binary binary) {
            return binary.operator() == Operator.OR_ELSE;
        }
        return !(value instanceof Expr.Literal
                || value instanceof Expr.Numeral
                || value instanceof Expr.Negate
                || value instanceof Expr.Template
                || value instanceof Expr.ArrayOf
                || value instanceof Expr.ObjectOf);
    }

    private Optional<String> functionHint(String name, Scope scope) {
        if (scope.comesLater(name)) {
            return Optional.of("a let is visible only after itself; move it up, or write a function with def");
        }
        return Library.moduleOf(name)
                .map(module -> "it is in a module that is missing; " + module.advice())
                .or(() -> Habits.ofCall(name))
                .or(() -> Wording.closest(name, scope.names())
                        .or(() -> functions.closest(name))
                        .map(closest -> "did you mean " + closest + "?"));
    }

    /** Checks the number of arguments, if what is called is known. */
    void checkArguments(Expr.Call call) {
        int given = call.arguments().size();
        Referent callee = resolution.of(call.callee());
        if (callee instanceof Referent.Function function && function.form(given).isEmpty()) {
            Fault fault = function.wrongCount(given);
            diagnostics.error(call.span(), fault.reason(), fault.hint());
        } else if (callee instanceof Referent.Variable variable) {
            int expected = variable.function()
                    .map(lambda -> lambda.parameters().size())
                    .orElse(given);
            if (expected != given) {
                diagnostics.error(
                        call.span(),
                        variable.name().text() + " takes " + Wording.count(expected, "argument") + ", but is given "
                                + given);
            }
        }
    }

    /** The search for a near name is slow, and a text can hold any number of unknown ones. */
    private void unknown(Span at, String what, Supplier<Optional<String>> hint) {
        if (!diagnostics.isFull()) {
            diagnostics.error(at, "There is no " + what, hint.get().orElse(null));
        }
    }
}
