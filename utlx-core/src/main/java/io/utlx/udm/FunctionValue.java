package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.Arrays;
import java.util.List;

/** A lambda, a script's function or a built-in. It belongs to the run that made it, and to that run's thread. */
public abstract non-sealed class FunctionValue extends Value {
    /** For the engine's own subclasses. */
    @Internal
    protected FunctionValue() {}

    /** How many arguments it takes as a callback: those that it declares, or for a built-in the required ones. */
    public abstract int parameterCount();

    /** Calls it with exactly these arguments, as {@code f(a, b)} in a script does. */
    public abstract Value apply(List<Value> arguments);

    /** Calls it as a callback: arguments beyond {@link #parameterCount()} are dropped. */
    public Value call(Value... arguments) {
        return apply(Arrays.asList(arguments).subList(0, Math.min(arguments.length, parameterCount())));
    }

    /** Calls it as a callback with one argument. */
    public Value call(Value argument) {
        return call(new Value[] {argument});
    }

    /** Calls it as the callback of an array function, which is passed the element and its index. */
    public Value callOnElement(Value element, long index) {
        return parameterCount() < 2 ? call(element) : call(element, NumberValue.of(index));
    }

    /** Whether {@link #callOnElement} gives something truthy. */
    @Internal
    public boolean accepts(Value element, long index) {
        return isTrue(callOnElement(element, index));
    }

    /** Whether {@link #call} gives something truthy. */
    @Internal
    public boolean holdsFor(Value... arguments) {
        return isTrue(call(arguments));
    }

    /** Whether a result of this function, as a predicate, counts as true. */
    @Internal
    protected boolean isTrue(Value result) {
        return result.isTruthy();
    }

    /** The same function for one loop, which finishes each call before the next and keeps it to itself. */
    @Internal
    public FunctionValue forLoop() {
        return this;
    }

    @Override
    public final Kind kind() {
        return Kind.FUNCTION;
    }

    @Override
    public final boolean isScalar() {
        return false;
    }
}
