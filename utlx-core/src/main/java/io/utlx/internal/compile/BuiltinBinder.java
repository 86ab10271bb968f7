package io.utlx.internal.compile;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.BuiltinReference;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.CallSite;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Binds calls of the library's and the host's functions. */
record BuiltinBinder(Context context) {

    Node call(Referent.Function function, Expr.Call call, List<Node> arguments) {
        Optional<Builtin> form = function.form(arguments.size());
        if (form.isEmpty()) {
            return Context.broken(call.span());
        }
        noteTraits(function.forms());
        List<Span> spans = call.arguments().stream().map(Expr::span).toList();
        CallSite site = new CallSite(function.name(), arguments, spans, call.span(), context::preparation);
        form.get().check(site, context.diagnostics());
        BuiltinCall node = bind(form.get(), site, context.settings().hostAccess());
        return node.pure() ? context.fold(node) : node;
    }

    /** The built-in as a value. */
    Node reference(Referent.Function function, Span span) {
        List<Builtin> forms = function.forms();
        noteTraits(forms);
        boolean hostAccess = context.settings().hostAccess();
        IntFunction<Node> callWith = count -> bind(
                function.form(count).orElseThrow(() -> function.wrongCount(count)),
                new CallSite(
                        function.name(),
                        IntStream.range(0, count)
                                .<Node>mapToObj(slot -> new SlotRead(0, slot, span))
                                .toList(),
                        Collections.nCopies(count, span),
                        span,
                        context::preparation),
                hostAccess);
        Builtin shortest = Collections.min(forms, Comparator.comparingInt(Builtin::required));
        int required = shortest.required();
        Node asCallback = callWith.apply(required);
        return new BuiltinReference(
                required,
                Collections.max(forms.stream().map(Builtin::purity).toList()),
                count -> count == required ? asCallback : callWith.apply(count));
    }

    private void noteTraits(List<Builtin> forms) {
        if (forms.stream().anyMatch(form -> form.traits().contains(Builtin.Trait.NEEDS_PARENTS))) {
            context.requireParents();
        }
    }

    private static BuiltinCall bind(Builtin builtin, CallSite site, boolean hostAccess) {
        if (hostAccess || !builtin.traits().contains(Builtin.Trait.HOST_ACCESS)) {
            return builtin.call(site);
        }
        BuiltinCall.Body refusal = frame -> {
            throw new Fault(
                    site.writtenName() + " needs host access, which is off", "the option allowHostAccess turns it on");
        };
        return new BuiltinCall(
                builtin.name(), site.arguments(), refusal, Purity.VARYING, DataFlow.OPAQUE, List.of(), site.span());
    }
}
