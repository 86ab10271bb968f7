package io.utlx.internal.compile;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.BuiltinReference;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.CallSite;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Binds calls of the library's and the host's functions. */
record BuiltinBinder(Context context) {

    /** The host's functions come first, so that a new built-in never changes what an existing script calls. */
    private List<Builtin> find(String name) {
        Builtin hosts = context.settings().functions().get(name);
        return hosts != null ? List.of(hosts) : Library.find(name);
    }

    boolean exists(String name) {
        return !find(name).isEmpty();
    }

    boolean takes(String name, int count) {
        return form(find(name), count).isPresent();
    }

    /** The signature of the function that the name is most likely a slip for. */
    Optional<String> closest(String name) {
        return Wording.closest(name, context.settings().functions().keySet())
                .or(() -> Wording.closest(name, Library.names()))
                .map(closest -> signatures(closest, find(closest)));
    }

    Node call(Expr.Variable callee, Expr.Call call, List<Node> arguments) {
        List<Builtin> forms = find(callee.name());
        Optional<Builtin> form = form(forms, arguments.size());
        if (form.isEmpty()) {
            Fault fault = wrongCount(callee.name(), forms, arguments.size());
            return context.error(call.span(), fault.reason(), fault.hint());
        }
        noteTraits(forms);
        List<Span> spans = call.arguments().stream().map(Expr::span).toList();
        CallSite site = new CallSite(callee.name(), arguments, spans, call.span(), context::preparation);
        form.get().check(site, context.diagnostics());
        BuiltinCall node = bind(form.get(), site, context.settings().hostAccess());
        return node.pure() ? context.fold(node) : node;
    }

    /** The built-in as a value. */
    Node reference(String name, Span span) {
        List<Builtin> forms = find(name);
        noteTraits(forms);
        boolean hostAccess = context.settings().hostAccess();
        IntFunction<Node> callWith = count -> bind(
                form(forms, count).orElseThrow(() -> wrongCount(name, forms, count)),
                new CallSite(
                        name,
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
        return new BuiltinCall(builtin.name(), site.arguments(), refusal, Purity.VARYING, List.of(), site.span());
    }

    private static Optional<Builtin> form(List<Builtin> forms, int count) {
        return forms.stream().filter(form -> form.takes(count)).findFirst();
    }

    private static Fault wrongCount(String name, List<Builtin> forms, int count) {
        return new Fault(
                name + " cannot be called with " + Wording.count(count, "argument"),
                "write " + signatures(name, forms));
    }

    private static String signatures(String name, List<Builtin> forms) {
        return forms.stream()
                .map(form -> name + form.signature().substring(form.name().length()))
                .collect(Collectors.joining(" or "));
    }
}
