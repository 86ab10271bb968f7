package io.utlx.internal.compile;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the value of each expression depends on. */
final class Dependencies {
    /**
     * What one expression needs.
     *
     * @param variables those that it reads and does not define
     * @param pure false if it may have an effect, or give another value the next time
     */
    record Needs(Set<Referent.Variable> variables, boolean readsInput, boolean pure) {}

    private final Resolution names;
    private final IdentityHashMap<Expr, Needs> known = new IdentityHashMap<>();

    Dependencies(Resolution names) {
        this.names = names;
    }

    /** The script's functions are not among its variables, but all that they need is. */
    Needs of(Expr expr) {
        Set<Referent.Variable> variables = new HashSet<>();
        boolean readsInput = false;
        boolean pure = true;
        Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
        while (!pending.isEmpty()) {
            Needs needs = direct(pending.pop());
            readsInput |= needs.readsInput;
            pure &= needs.pure;
            for (Referent.Variable variable : needs.variables) {
                if (variables.add(variable)) {
                    variable.function().ifPresent(pending::push);
                }
            }
        }
        variables.removeIf(variable -> variable.function().isPresent());
        return new Needs(variables, readsInput, pure);
    }

    private Needs direct(Expr expr) {
        Needs needs = known.get(expr);
        if (needs == null) {
            Referent referent = names.of(expr);
            needs = referent == null ? ofParts(expr) : ofName(referent);
            known.put(expr, needs);
        }
        return needs;
    }

    private static Needs ofName(Referent referent) {
        if (referent instanceof Referent.Variable variable) {
            return new Needs(Set.of(variable), false, true);
        }
        if (referent instanceof Referent.VariableOrFunction either) {
            return new Needs(Set.of(either.variable()), false, false);
        }
        boolean pure = !(referent instanceof Referent.Function function)
                || function.forms().stream().allMatch(Builtin::isPure);
        return new Needs(Set.of(), referent instanceof Referent.Input, pure);
    }

    private Needs ofParts(Expr expr) {
        Set<Referent.Variable> variables = new HashSet<>();
        boolean readsInput = false;
        Expr.Call call = asCall(expr);
        boolean pure = call == null || callsOnlyKnownFunctions(call);
        for (Expr child : expr.children()) {
            Needs needs = direct(child);
            variables.addAll(needs.variables);
            readsInput |= needs.readsInput;
            pure &= needs.pure;
        }
        Set<Name> defined = definedBy(expr).filter(Objects::nonNull).collect(Collectors.toSet());
        variables.removeIf(variable -> defined.contains(variable.name()));
        return new Needs(variables, readsInput, pure);
    }

    /** The call that the expression is, or that a pipe stands for; else null. */
    static Expr.@Nullable Call asCall(Expr expr) {
        if (expr instanceof Expr.Pipe pipe) {
            return pipe.asCall();
        }
        return expr instanceof Expr.Call call ? call : null;
    }

    private static Stream<@Nullable Name> definedBy(Expr expr) {
        if (expr instanceof Expr.Lambda lambda) {
            return lambda.parameters().stream().map(Expr.Parameter::name);
        } else if (expr instanceof Expr.Block block) {
            return block.definitions().stream().map(Expr.Definition::name);
        } else if (expr instanceof Expr.Match match) {
            return match.arms().stream().map(Expr.Arm::binding);
        }
        return expr instanceof Expr.Try attempt ? Stream.ofNullable(attempt.message()) : Stream.empty();
    }

    /** A function that arrives as a value may be any, and so have effects. */
    private boolean callsOnlyKnownFunctions(Expr.Call call) {
        if (!(names.of(call.callee()) instanceof Referent.Function function)) {
            return isKnownFunction(call.callee());
        }
        Optional<Builtin> form = function.form(call.arguments().size());
        // A fold also takes its function after the initial value.
        boolean displaced = false;
        for (int i = 0; form.isPresent() && i < call.arguments().size(); i++) {
            if (displaced || form.get().takesFunctionAt(i)) {
                Expr argument = call.arguments().get(i);
                displaced = isData(argument);
                if (!displaced && !isKnownFunction(argument)) {
                    return false;
                }
            }
        }
        return form.isPresent();
    }

    private boolean isKnownFunction(Expr expr) {
        Referent referent = names.of(expr);
        return expr instanceof Expr.Lambda
                || referent instanceof Referent.Function
                || (referent instanceof Referent.Variable variable
                        && variable.function().isPresent());
    }

    /** Whether it neither is nor holds a function. */
    private static boolean isData(Expr expr) {
        return expr instanceof Expr.Literal
                || expr instanceof Expr.Numeral
                || expr instanceof Expr.Negate
                || expr instanceof Expr.Template
                || ((expr instanceof Expr.ArrayOf || expr instanceof Expr.ObjectOf)
                        && expr.children().stream().allMatch(Dependencies::isData));
    }
}
