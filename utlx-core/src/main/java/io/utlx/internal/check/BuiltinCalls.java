package io.utlx.internal.check;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ResultShape;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Union;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Works out a call of a built-in from its declared types: what its callbacks get, and what it gives. */
final class BuiltinCalls {
    /** How often a fold is tried out before its accumulator counts as unknown. */
    private static final int FOLD_ROUNDS = 4;

    private final Pass pass;
    private final Calls calls;
    private final Steps steps;
    private final Operands operands;
    private final IdentityHashMap<Builtin, List<Arrow>> signatures = new IdentityHashMap<>();

    /** One call; it has no written arguments if another built-in makes it. */
    record Call(String name, Builtin builtin, List<ValueType> arguments, List<Expr> written, Span span) {
        Span spanOf(int argument) {
            return argument < written.size() ? written.get(argument).span() : span;
        }
    }

    BuiltinCalls(Pass pass, Calls calls, Steps steps, Operands operands) {
        this.pass = pass;
        this.calls = calls;
        this.steps = steps;
        this.operands = operands;
    }

    /** A built-in as a callback gets only the arguments that it requires. */
    ValueType callback(Referent.Function function, List<ValueType> offered, Span at) {
        Builtin form = function.forms().get(0);
        if (function.forms().size() > 1 || form.required() > offered.size() || form.required() == 0) {
            return Basic.ANY;
        }
        return call(function, offered.subList(0, form.required()), List.of(), at);
    }

    ValueType call(Referent.Function function, List<ValueType> arguments, List<Expr> written, Span at) {
        Builtin builtin = function.form(arguments.size()).orElse(null);
        if (builtin == null) {
            return Basic.ANY;
        }
        Call call = new Call(function.name(), builtin, arguments, written, at);
        List<Arrow> possible = signaturesFor(call);
        List<Arrow> fitting = new ArrayList<>();
        for (Arrow signature : possible) {
            if (fits(signature, arguments)) {
                fitting.add(signature);
            }
        }
        checkArguments(call, possible);
        if (fitting.isEmpty()) {
            return Basic.ANY;
        }
        List<ValueType> results = new ArrayList<>(List.of(result(call, fitting.get(0))));
        int mode = pass.findings.enter(Findings.TRIAL);
        for (int i = 1; i < fitting.size() && !excludes(fitting.get(i - 1), fitting.get(i), arguments); i++) {
            results.add(result(call, fitting.get(i)));
        }
        pass.findings.leave(mode);
        ValueType declared = pass.unions.join(results);
        ValueType result = builtin.shape() == ResultShape.NONE
                ? declared
                : new ResultShapes(pass, steps, calls, call).result(declared);
        return result instanceof ObjectOf && mayCopyElement(fitting.get(0), arguments)
                ? pass.unions.join(result, Unions.UNSEEN)
                : result;
    }

    /** An object that is made of an XML element is an element again, and so also serves as an array of one. */
    private static boolean mayCopyElement(Arrow signature, List<ValueType> arguments) {
        if (arguments.isEmpty() || !(parameter(signature, 0) instanceof ObjectOf)) {
            return false;
        }
        for (ValueType option : Unions.present(arguments.get(0))) {
            if (Sort.of(option) != Sort.OBJECT) {
                return true;
            }
        }
        return false;
    }

    private List<Arrow> signaturesFor(Call call) {
        List<Arrow> declared = signatures.get(call.builtin);
        if (declared == null) {
            declared = call.builtin.types();
            signatures.put(call.builtin, declared);
        }
        int count = Math.min(call.arguments.size(), call.builtin.parameters().size());
        List<Arrow> exact = new ArrayList<>();
        List<Arrow> longer = new ArrayList<>();
        for (Arrow signature : declared) {
            if (signature.parameters().size() >= count) {
                (signature.parameters().size() == count ? exact : longer).add(signature);
            }
        }
        return exact.isEmpty() ? longer : exact;
    }

    private static ValueType parameter(Arrow signature, int position) {
        return signature
                .parameters()
                .get(Math.min(position, signature.parameters().size() - 1));
    }

    private static boolean fits(Arrow signature, List<ValueType> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (Fit.misfit(parameter(signature, i), arguments.get(i)) != null) {
                return false;
            }
        }
        return true;
    }

    /** Whether the arguments so surely have the first signature that a call never gets to the next. */
    private static boolean excludes(Arrow first, Arrow next, List<ValueType> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            ValueType parameter = parameter(first, i);
            if (parameter instanceof ValueType.Variable || Sort.of(parameter) == Sort.of(parameter(next, i))) {
                continue;
            }
            for (ValueType option : Unions.present(arguments.get(i))) {
                Sort sort = Sort.of(option);
                if ((sort == Sort.UNKNOWN && option != Unions.UNSEEN)
                        || sort == Sort.TEXT
                        || sort == Sort.LEAF
                        || !Fit.allows(parameter, option)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void checkArguments(Call call, List<Arrow> possible) {
        for (int i = 0; i < call.written.size() && !possible.isEmpty(); i++) {
            ValueType argument = call.arguments.get(i);
            List<ValueType> accepted = new ArrayList<>();
            for (Arrow signature : possible) {
                accepted.add(parameter(signature, i));
            }
            ValueType parameter = accepted.size() == 1 ? accepted.get(0) : new Union(accepted);
            if (accepted.get(0) instanceof ArrayOf) {
                pass.usedAsArray(call.written.get(i), argument);
            }
            ValueType misfit = Fit.misfit(parameter, argument);
            if (misfit != null) {
                reportMisfit(call, i, parameter, misfit);
            } else if (Fit.takesOneScalar(parameter)) {
                operands.single(call.spanOf(i), argument, call.name);
            } else {
                pass.findings.right(call.spanOf(i));
            }
        }
    }

    private void reportMisfit(Call call, int position, ValueType parameter, ValueType misfit) {
        List<Parameter<?>> parameters = call.builtin.parameters();
        String wanted = Unions.present(parameter).stream()
                .map(BuiltinCalls::phrase)
                .distinct()
                .collect(Collectors.joining(" or "));
        boolean wantsArray = Sort.ARRAY.isIn(parameter) && Sort.of(misfit) == Sort.OBJECT;
        pass.findings.wrongKind(
                call.spanOf(position),
                true,
                "Argument '"
                        + parameters
                                .get(Math.min(position, parameters.size() - 1))
                                .name() + "' of " + call.name
                        + " must be " + wanted + ", but " + Absence.subject(call.spanOf(position), "this") + " is "
                        + Sort.of(misfit).phrase(),
                wantsArray ? hintForArray(misfit) : operands.hintForStructure(misfit));
    }

    private String hintForArray(ValueType object) {
        List<Offer> members = Offers.of(object);
        pass.effort.spend(members.size());
        return members.stream()
                .filter(member -> Sort.ARRAY.isIn(member.type()))
                .findFirst()
                .map(member -> "its member " + Absence.shown(member.name()) + " is an array")
                .orElse("values() and entries() make an array of an object");
    }

    private static String phrase(ValueType parameter) {
        if (parameter instanceof ObjectOf || parameter == Basic.ELEMENT) {
            return parameter == Basic.ELEMENT ? "an element" : Sort.OBJECT.phrase();
        }
        return parameter == Basic.SCALAR
                ? "a simple value"
                : (parameter == Basic.MOMENT ? Sort.TEMPORAL : Sort.of(parameter)).phrase();
    }

    private ValueType result(Call call, Arrow signature) {
        TypeVariables variables = new TypeVariables(pass.unions, steps);
        List<ValueType> arguments = call.arguments;
        for (int i = 0; i < arguments.size(); i++) {
            if (!parameter(signature, i).namesFunction()) {
                variables.bind(parameter(signature, i), arguments.get(i));
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            ValueType parameter = parameter(signature, i);
            boolean several = parameter instanceof ArrayOf;
            for (ValueType option : Unions.options(several ? ((ArrayOf) parameter).element() : parameter)) {
                if (option instanceof Arrow arrow) {
                    ValueType callback = several ? pass.unions.elementOf(arguments.get(i)) : arguments.get(i);
                    callBack(arrow, callback, variables, call, i);
                }
            }
        }
        return variables.filled(signature.result());
    }

    private void callBack(Arrow arrow, ValueType callback, TypeVariables variables, Call call, int position) {
        if (callback instanceof Constant name && !arrow.parameters().isEmpty()) {
            // The name of a property stands for the function that reads it.
            Lookup lookup = new Lookup(pass, name.value().text());
            variables.bind(
                    arrow.result(),
                    lookup.in(variables.filled(arrow.parameters().get(0))));
            if (position < call.written.size()) {
                lookup.report(call.spanOf(position), call.spanOf(Math.max(0, position - 2)));
            }
            return;
        }
        if (isFold(arrow)) {
            settle(arrow, callback, variables, call.span);
        }
        variables.bind(
                arrow.result(), calls.apply(callback, variables.filled(arrow.parameters()), List.of(), call.span));
    }

    /** Whether the callback gets back what it gives. */
    private static boolean isFold(Arrow arrow) {
        if (arrow.result() instanceof ValueType.Variable result
                && !arrow.parameters().isEmpty()) {
            for (ValueType option : Unions.options(arrow.parameters().get(0))) {
                if (option instanceof ValueType.Variable variable && variable.name() == result.name()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Widens the accumulator until a further round adds nothing. */
    private void settle(Arrow fold, ValueType callback, TypeVariables variables, Span at) {
        int mode = pass.findings.enter(Findings.TRIAL);
        variables.bind(fold.result(), Basic.NEVER);
        boolean changed = true;
        for (int round = 0; changed && round < FOLD_ROUNDS; round++) {
            changed = variables.bind(
                    fold.result(), calls.apply(callback, variables.filled(fold.parameters()), List.of(), at));
        }
        if (changed) {
            variables.bind(fold.result(), Basic.ANY);
        }
        pass.findings.leave(mode);
    }
}
