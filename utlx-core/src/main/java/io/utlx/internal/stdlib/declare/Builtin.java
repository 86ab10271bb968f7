package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.types.ResultShape;
import io.utlx.internal.types.TypeNotation;
import io.utlx.internal.types.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A declared function. Arity checks, argument conversion, hints and the reference pages all come from it. */
public record Builtin(
        String name,
        List<String> aliases,
        String description,
        List<Parameter<?>> parameters,
        Type<?> result,
        List<String> typings,
        ResultShape shape,
        List<Example> examples,
        Set<Trait> traits,
        DataFlow flow,
        List<Consumer<WrittenCall>> checks,
        Function<CallSite, BuiltinCall.Body> binder) {

    /** What the compiler must know beyond the signature. */
    public enum Trait {
        /** It reads the clock, chance or a run's state, or has an effect; so it is never folded, skipped or moved. */
        IMPURE,
        /** It reads or changes the log, a timer or the host's state; so its order among such calls is kept too. */
        STATEFUL,
        /** It fails unless the host allows access to its environment. */
        HOST_ACCESS,
        /** It follows the parent links of XML elements, which readers otherwise do not make. */
        NEEDS_PARENTS
    }

    /** An expression and its result. */
    public record Example(String expression, String result) {}

    public boolean isPure() {
        return !traits.contains(Trait.IMPURE);
    }

    public Purity purity() {
        return traits.contains(Trait.STATEFUL) ? Purity.STATEFUL : isPure() ? Purity.PURE : Purity.VARYING;
    }

    public int required() {
        return (int) parameters.stream()
                .filter(p -> p.presence() == Parameter.Presence.REQUIRED)
                .count();
    }

    public boolean takes(int count) {
        return count >= required()
                && (count <= parameters.size()
                        || parameters.stream().anyMatch(p -> p.presence() == Parameter.Presence.REST));
    }

    /**
     * Its types, of which a call has the first that its arguments fit. One that leaves out optional {@link #parameters}
     * is for calls without them.
     */
    public List<ValueType.Arrow> types() {
        return typings.isEmpty()
                ? List.of(convertedTypes())
                : typings.stream().map(TypeNotation::signature).toList();
    }

    /** Each of its {@link #types}, such as {@code take(array: array<T>, n: number): array<T>}. */
    public List<String> signatures() {
        return types().stream().map(this::signature).toList();
    }

    /** One short line for hints and lists, such as {@code take(array: array, n: number): array}. */
    public String signature() {
        return signature(convertedTypes());
    }

    private String signature(ValueType.Arrow type) {
        return IntStream.range(0, type.parameters().size())
                .mapToObj(i -> parameters.get(i).signature(type.parameters().get(i)))
                .collect(Collectors.joining(", ", name + "(", "): " + type.result()));
    }

    private ValueType.Arrow convertedTypes() {
        return new ValueType.Arrow(parameters.stream().map(Parameter::accepted).toList(), result.valueType());
    }

    /** Gives the warnings that its declaration has for this call. */
    public void check(CallSite site, Diagnostics diagnostics) {
        checks.forEach(check -> check.accept(new WrittenCall(site, diagnostics)));
    }

    public BuiltinCall call(CallSite site) {
        return new BuiltinCall(
                name, site.arguments(), binder.apply(site), purity(), flow, callbacks(site.arguments()), site.span());
    }

    public boolean takesFunctionAt(int position) {
        return parameters
                .get(Math.min(position, parameters.size() - 1))
                .accepted()
                .namesFunction();
    }

    /** A fold also takes its function after the initial value, so where a constant stands for it, all that follow. */
    private List<Node> callbacks(List<Node> arguments) {
        List<Node> callbacks = new ArrayList<>();
        boolean displaced = false;
        for (int i = 0; i < arguments.size(); i++) {
            if (displaced || takesFunctionAt(i)) {
                callbacks.add(arguments.get(i));
                displaced |= arguments.get(i) instanceof Constant;
            }
        }
        return List.copyOf(callbacks);
    }
}
