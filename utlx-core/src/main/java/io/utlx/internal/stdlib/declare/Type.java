package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.types.TypeNotation;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.LoneValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A type of the language as the Java type {@code T} that a body takes or returns. {@link Types} has the common ones.
 * The type of the language is written in {@link TypeNotation}.
 *
 * <p>A constant argument is converted once, at compile time, and then shared by all threads. So a type that prepares
 * something costly, such as a pattern, must give an immutable object.
 */
public final class Type<T> {
    /** Converts an argument, or throws a {@link Fault} that says what was expected. */
    public interface Converter<T> {
        T convert(Value value, Run run);
    }

    /** Makes a value of a result, and charges the run for it if it is new. */
    public interface Wrapper<T> {
        Value wrap(T result, Run run);
    }

    private final String notation;
    private final Converter<T> converter;
    private final Wrapper<T> wrapper;
    private final boolean takesElements;
    private final boolean asksKind;

    /** A type of scalars. An XML element that an edit has given a typed scalar arrives as that scalar. */
    public Type(String notation, Converter<T> converter, Wrapper<T> wrapper) {
        this(notation, converter, wrapper, false, false);
    }

    private Type(String notation, Converter<T> converter, Wrapper<T> wrapper, boolean takesElements, boolean asksKind) {
        this.notation = notation;
        this.converter = converter;
        this.wrapper = wrapper;
        this.takesElements = takesElements;
        this.asksKind = asksKind;
    }

    /** The same type, to which every XML element arrives as it is. */
    public Type<T> takingElements() {
        return new Type<>(notation, converter, wrapper, true, asksKind);
    }

    /** The same type, to which a {@link LoneValue} arrives as an array. To any other it arrives as its element. */
    public Type<T> askingKind() {
        return new Type<>(notation, converter, wrapper, takesElements, true);
    }

    /** A type for parameters only. */
    public static <T> Type<T> parameter(String notation, Converter<T> converter) {
        return new Type<>(notation, converter, (result, run) -> {
            throw new IllegalStateException(notation + " is no result type");
        });
    }

    /** The fault of an argument that is not "a string", "an array" or whatever is expected. */
    public static Fault mismatch(String expected, Value actual) {
        return new Fault("Expected " + expected + ", but got " + actual);
    }

    /** The values that it converts. It is read only when asked for, so that declaring a topic stays cheap. */
    public ValueType valueType() {
        return TypeNotation.type(notation);
    }

    /** Converts as for an argument; bodies use it on elements, members and the results of callbacks. */
    public T convert(Value given, Run run) {
        Value value =
                asksKind && given instanceof LoneValue ? ArrayValue.of(LoneValue.only(given)) : LoneValue.only(given);
        return converter.convert(takesElements ? value : Views.typed(value), run);
    }

    public Value wrap(T result, Run run) {
        return wrapper.wrap(result, run);
    }

    /** The same conversion for another type of the language, such as {@code ANY.named("array | string")}. */
    public Type<T> named(String otherNotation) {
        return new Type<>(otherNotation, converter, wrapper, takesElements, asksKind);
    }

    /** A parameter type that takes what this one takes, and prepares it further. */
    public <U> Type<U> prepared(Function<T, U> preparation) {
        return Type.<U>parameter(notation, (value, run) -> preparation.apply(convert(value, run)))
                .takingElements();
    }

    /** This type or null, which is the empty Optional. */
    public Type<Optional<T>> orNull() {
        return new Type<>(
                notation + " | null",
                (value, run) -> value.isNull() ? Optional.empty() : Optional.of(convert(value, run)),
                (result, run) -> result.isPresent() ? wrap(result.get(), run) : Value.NULL,
                true,
                false);
    }

    /** A required parameter. */
    public Parameter<T> as(String parameter) {
        return new Parameter<>(
                parameter, this, Parameter.Presence.REQUIRED, (site, position) -> bind(parameter, site, position));
    }

    /** An optional parameter with a default. */
    public Parameter<T> optional(String parameter, T otherwise) {
        return new Parameter<>(
                parameter,
                this,
                Parameter.Presence.OPTIONAL,
                (site, position) -> position < site.arguments().size()
                        ? bind(parameter, site, position)
                        : new Argument.Known<>(otherwise));
    }

    /** An optional parameter whose absence the body sees. */
    public Parameter<Optional<T>> optional(String parameter) {
        return prepared(Optional::of).optional(parameter, Optional.empty());
    }

    /** A last parameter that takes all remaining arguments, if only none. */
    public Parameter<List<T>> rest(String parameter) {
        return new Parameter<>(parameter, this, Parameter.Presence.REST, (site, position) -> {
            List<Argument<T>> arguments = new ArrayList<>();
            for (int i = position; i < site.arguments().size(); i++) {
                arguments.add(bind(parameter, site, i));
            }
            return frame -> {
                List<T> values = new ArrayList<>(arguments.size());
                for (Argument<T> argument : arguments) {
                    values.add(argument.read(frame));
                }
                return values;
            };
        });
    }

    private Argument<T> bind(String parameter, CallSite site, int position) {
        Node node = site.arguments().get(position);
        String subject = "Argument '" + parameter + "' of " + site.writtenName();
        Argument<T> atRunTime =
                new Argument.Converted<>(node, this, subject, site.spans().get(position));
        if (!(node instanceof Constant constant)) {
            return atRunTime;
        }
        try {
            return new Argument.Known<>(
                    convert(constant.value(), site.preparation().get()));
        } catch (RuntimeException e) {
            // The call may never be reached, or stand in a try: the error belongs to run time.
            return atRunTime;
        }
    }
}
