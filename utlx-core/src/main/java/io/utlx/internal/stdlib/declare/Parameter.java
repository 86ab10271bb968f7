package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.node.Conditions;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.types.ValueType;
import java.util.List;

/** A parameter of a built-in, made by a {@link Type}; the body receives a {@code T}. */
public final class Parameter<T> {
    /** How many arguments it takes. */
    enum Presence {
        REQUIRED,
        OPTIONAL,
        REST
    }

    interface Binder<T> {
        Argument<T> bind(CallSite site, int position);
    }

    private final String name;
    private final Type<?> type;
    private final Presence presence;
    private final Binder<T> binder;

    Parameter(String name, Type<?> type, Presence presence, Binder<T> binder) {
        this.name = name;
        this.type = type;
        this.presence = presence;
        this.binder = binder;
    }

    /** The same parameter, for a body that asks the truth of its arguments; see {@link Conditions}. */
    public Parameter<T> asCondition() {
        return new Parameter<>(name, type, presence, (site, position) -> {
            List<Node> asked = site.arguments().stream().map(Conditions::asked).toList();
            return bind(
                    new CallSite(site.writtenName(), asked, site.spans(), site.span(), site.preparation()), position);
        });
    }

    public String name() {
        return name;
    }

    Presence presence() {
        return presence;
    }

    /** What its conversion accepts. */
    public ValueType accepted() {
        return type.valueType();
    }

    Argument<T> bind(CallSite site, int position) {
        return binder.bind(site, position);
    }

    String signature(ValueType shown) {
        return (presence == Presence.REST ? "..." : "") + name + (presence == Presence.OPTIONAL ? "?: " : ": ") + shown;
    }
}
