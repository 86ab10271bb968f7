package io.utlx.internal.check;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Callable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out each call of a function of the script, from the types of that call's arguments. */
final class Calls {
    private static final int DEEPEST_CALL = 48;
    private static final int MOST_REMEMBERED = 8;

    /** A function of the script, with the variables around it. */
    static final class Closure implements Callable {
        private final Expr.Lambda lambda;
        private final Frame frame;
        private final @Nullable Annotation result;
        private final List<Outcome> outcomes = new ArrayList<>();

        private Closure(Expr.Lambda lambda, Frame frame, @Nullable Annotation result) {
            this.lambda = lambda;
            this.frame = frame;
            this.result = result;
        }

        int arity() {
            return lambda.parameters().size();
        }

        @Override
        public String toString() {
            return lambda.parameters().stream()
                    .map(parameter -> parameter.name().text())
                    .collect(Collectors.joining(", ", "function(", ")"));
        }
    }

    /** A built-in as a value. */
    record Reference(Referent.Function function) implements Callable {
        @Override
        public String toString() {
            return function.signatures();
        }
    }

    private record Outcome(List<ValueType> arguments, int mode, ValueType result) {}

    private final Pass pass;
    private final Flow flow;
    private final List<Closure> made = new ArrayList<>();
    private final Set<Expr.Lambda> passed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Closure> active = new ArrayList<>();
    private final List<List<ValueType>> activeArguments = new ArrayList<>();

    Calls(Pass pass, Flow flow) {
        this.pass = pass;
        this.flow = flow;
    }

    Closure closure(Expr.Lambda lambda, Frame frame, @Nullable Annotation result) {
        pass.effort.spend(Effort.KEPT);
        Closure closure = new Closure(lambda, frame, result);
        if (!pass.findings.isTrial()) {
            made.add(closure);
        }
        return closure;
    }

    /** Checks the functions that no known call reaches, with arguments of which nothing is known. */
    void passTheRest() {
        for (int i = 0; i < made.size(); i++) {
            Closure closure = made.get(i);
            if (!passed.contains(closure.lambda)) {
                call(closure, List.of(), List.of(), closure.lambda.span());
            }
        }
    }

    /**
     * The result of a call.
     *
     * @param written the arguments in the text; none where a built-in makes the call
     */
    ValueType apply(ValueType callee, List<ValueType> arguments, List<Expr> written, Span at) {
        List<ValueType> results = new ArrayList<>();
        for (ValueType option : Unions.present(callee)) {
            if (option instanceof Closure closure) {
                results.add(call(closure, arguments, written, at));
            } else if (option instanceof Reference reference) {
                results.add(flow.builtins().callback(reference.function(), arguments, at));
            } else {
                results.add(option instanceof Arrow arrow ? arrow.result() : Basic.ANY);
            }
        }
        return results.isEmpty() ? Basic.ANY : pass.unions.join(results);
    }

    private ValueType call(Closure closure, List<ValueType> given, List<Expr> written, Span at) {
        List<ValueType> arguments = new ArrayList<>();
        for (int i = 0; i < closure.arity(); i++) {
            arguments.add(i < given.size() ? given.get(i) : Basic.ANY);
            Expr.Parameter parameter = closure.lambda.parameters().get(i);
            if (parameter.type() != null) {
                Span place = i < written.size()
                        ? written.get(i).span()
                        : parameter.name().span();
                Annotations.check(
                        pass,
                        parameter.type(),
                        arguments.get(i),
                        parameter.name().text(),
                        place);
            }
        }
        int mode = pass.findings.mode();
        for (Outcome outcome : closure.outcomes) {
            if (outcome.mode == mode && pass.unions.same(outcome.arguments, arguments)) {
                return outcome.result;
            }
        }
        int rounds = 0;
        for (int i = 0; i < active.size(); i++) {
            if (active.get(i).lambda.span().equals(closure.lambda.span())) {
                if (pass.unions.same(activeArguments.get(i), arguments) || ++rounds > 2) {
                    return Basic.ANY;
                }
            }
        }
        if (active.size() >= DEEPEST_CALL) {
            return Basic.ANY;
        }
        if (rounds == 2) {
            // The arguments of a recursion keep changing, so the last round stands for all further ones.
            Collections.fill(arguments, Basic.ANY);
        }
        ValueType result = body(closure, arguments, rounds > 0, at);
        if (rounds == 0 && closure.outcomes.size() < MOST_REMEMBERED) {
            closure.outcomes.add(new Outcome(arguments, mode, result));
        }
        return result;
    }

    private ValueType body(Closure closure, List<ValueType> arguments, boolean recursive, Span at) {
        pass.effort.spend(Effort.KEPT);
        Frame frame = new Frame(closure.frame);
        for (int i = 0; i < arguments.size(); i++) {
            flow.bind(closure.lambda.parameters().get(i).name(), arguments.get(i), frame);
        }
        if (!pass.findings.isTrial()) {
            passed.add(closure.lambda);
        }
        active.add(closure);
        activeArguments.add(arguments);
        Span outer = pass.findings.within(at);
        int mode = pass.findings.enter(recursive ? Findings.GUARDED : 0);
        Expr body = closure.lambda.body();
        ValueType result = flow.of(body, frame);
        if (closure.result != null) {
            Annotations.check(pass, closure.result, result, "The result", closure.result.span());
        }
        pass.findings.leave(mode);
        pass.findings.within(outer);
        active.remove(active.size() - 1);
        activeArguments.remove(activeArguments.size() - 1);
        return result;
    }
}
