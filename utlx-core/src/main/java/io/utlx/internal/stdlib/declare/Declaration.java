package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.types.ResultShape;
import io.utlx.internal.types.TypeNotation;
import io.utlx.udm.FailedCheck;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A built-in while it is being declared; see {@link Catalog#define}. */
public final class Declaration {
    private final String name;
    private final String description;
    private final Consumer<Builtin> destination;
    private final List<String> aliases = new ArrayList<>();
    private final List<Builtin.Example> examples = new ArrayList<>();
    private final Set<Builtin.Trait> traits = EnumSet.noneOf(Builtin.Trait.class);
    private final List<Consumer<WrittenCall>> checks = new ArrayList<>();
    private List<String> typings = List.of();
    private ResultShape shape = ResultShape.NONE;
    private DataFlow flow = DataFlow.OPAQUE;
    private @Nullable String verdict;

    Declaration(String name, String description, Consumer<Builtin> destination) {
        this.name = name;
        this.description = description;
        this.destination = destination;
    }

    public Declaration alias(String... names) {
        aliases.addAll(List.of(names));
        return this;
    }

    /** An expression and, as another expression, its result. A test runs it, and the reference page shows it. */
    public Declaration example(String expression, String result) {
        examples.add(new Builtin.Example(expression, result));
        return this;
    }

    /**
     * Says more of its types than the conversions do, in {@link TypeNotation}: {@code array<T>, (T) -> U: array<U>}.
     * Give several if the result depends on the kind of an argument.
     */
    public Declaration typed(String... signatures) {
        typings = List.of(signatures);
        return this;
    }

    /** Tells the checker which members its result has, where they follow from those of its arguments. */
    public Declaration shaped(ResultShape resultShape) {
        shape = resultShape;
        return this;
    }

    /** Promises how data flows through it, so that readers can skip what it leaves alone, or stream into it. */
    public Declaration flow(DataFlow promised) {
        flow = promised;
        return this;
    }

    /** See {@link Builtin.Trait#IMPURE}. */
    public Declaration impure() {
        traits.add(Builtin.Trait.IMPURE);
        return this;
    }

    /** See {@link Builtin.Trait#STATEFUL}. */
    public Declaration stateful() {
        traits.add(Builtin.Trait.STATEFUL);
        return impure();
    }

    /** See {@link Builtin.Trait#HOST_ACCESS}. */
    public Declaration hostAccess() {
        traits.add(Builtin.Trait.HOST_ACCESS);
        return impure();
    }

    /** See {@link Builtin.Trait#NEEDS_PARENTS}. */
    public Declaration needsParents() {
        traits.add(Builtin.Trait.NEEDS_PARENTS);
        return this;
    }

    /**
     * A check of each call at compile time, which may warn of an argument that is very likely a mistake. A correct
     * script must get no warning.
     *
     * <pre>{@code
     * .warns(call -> call.text(1).filter(String::isEmpty).ifPresent(text -> call.warn(1, "This is empty", null)))
     * }</pre>
     */
    public Declaration warns(Consumer<WrittenCall> check) {
        checks.add(check);
        return this;
    }

    /** It is a check whose result tells in this member whether it passed. As a condition, a call is that member. */
    public Declaration verdictIn(String flag) {
        verdict = flag;
        return this;
    }

    public Takes0 takes() {
        return new Takes0(this);
    }

    public <A> Takes1<A> takes(Parameter<A> first) {
        return new Takes1<>(this, first);
    }

    public <A, B> Takes2<A, B> takes(Parameter<A> first, Parameter<B> second) {
        return new Takes2<>(this, first, second);
    }

    public <A, B, C> Takes3<A, B, C> takes(Parameter<A> first, Parameter<B> second, Parameter<C> third) {
        return new Takes3<>(this, first, second, third);
    }

    public <A, B, C, D> Takes4<A, B, C, D> takes(
            Parameter<A> first, Parameter<B> second, Parameter<C> third, Parameter<D> fourth) {
        return new Takes4<>(this, first, second, third, fourth);
    }

    public <A, B, C, D, E> Takes5<A, B, C, D, E> takes(
            Parameter<A> first, Parameter<B> second, Parameter<C> third, Parameter<D> fourth, Parameter<E> fifth) {
        return new Takes5<>(this, first, second, third, fourth, fifth);
    }

    public <A, B, C, D, E, F> Takes6<A, B, C, D, E, F> takes(
            Parameter<A> first,
            Parameter<B> second,
            Parameter<C> third,
            Parameter<D> fourth,
            Parameter<E> fifth,
            Parameter<F> sixth) {
        return new Takes6<>(this, first, second, third, fourth, fifth, sixth);
    }

    void finish(List<Parameter<?>> parameters, Type<?> result, Function<CallSite, BuiltinCall.Body> binder) {
        destination.accept(new Builtin(
                name,
                List.copyOf(aliases),
                description,
                parameters,
                result,
                typings,
                shape,
                List.copyOf(examples),
                Set.copyOf(traits),
                traits.contains(Builtin.Trait.IMPURE) ? DataFlow.OPAQUE : flow,
                List.copyOf(checks),
                verdict == null ? binder : markingFailures(binder, verdict)));
    }

    private Function<CallSite, BuiltinCall.Body> markingFailures(
            Function<CallSite, BuiltinCall.Body> binder, String flag) {
        return site -> {
            BuiltinCall.Body body = binder.apply(site);
            FailedCheck.Call call = new FailedCheck.Call(name, flag, site.span()::failure);
            return frame -> call.marked(body.run(frame));
        };
    }
}
