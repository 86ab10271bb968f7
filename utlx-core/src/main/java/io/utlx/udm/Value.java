package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * A value of the Universal Data Model. All values are immutable and can be shared between threads.
 *
 * <p>An {@link XmlElement} has the {@link #kind()} of what it acts as, so test the class of {@link #unwrap()}, not of
 * the value, to find strings and numbers. The language's {@code ==} is not transitive, and so is not {@code equals}.
 */
public abstract sealed class Value
        permits NullValue,
                BooleanValue,
                NumberValue,
                StringValue,
                ArrayValue,
                ObjectValue,
                XmlElement,
                TemporalValue,
                BinaryValue,
                FunctionValue {
    /** The null value. */
    @SuppressWarnings("ClassInitializationDeadlock") // Nothing but this line initialises NullValue.
    public static final Value NULL = new NullValue(null);

    Value() {}

    /** What this value acts as. */
    public abstract Kind kind();

    /** For an XML element that acts as its text or as null, that scalar; for any other value, itself. */
    public Value unwrap() {
        return this;
    }

    /** Whether this is null, or an XML element marked as nil. */
    public boolean isNull() {
        return false;
    }

    /** False for {@code false}, null, zero, the empty string, and the untyped texts {@code false} and {@code 0}. */
    public boolean isTruthy() {
        return true;
    }

    /** Whether this is text from XML or CSV, which adapts to the type that it meets. */
    public boolean isUntyped() {
        return false;
    }

    /** Whether this has a {@link #text()}: everything but arrays, objects, functions and elements with children. */
    public boolean isScalar() {
        return true;
    }

    /**
     * The text of a scalar: a number as it was spelled, a date in ISO 8601, a binary in Base64, null as nothing.
     *
     * @throws IllegalStateException if this is no scalar
     */
    public String text() {
        throw new IllegalStateException("A value of type " + kind().typeName() + " has no text");
    }

    /** What this value remembers of the CSV or YAML that it was read from. */
    @Internal
    public @Nullable Provenance provenance() {
        return null;
    }

    /** The same value with this provenance. Only the kinds of value that JSON has can remember one. */
    Value with(Provenance provenance) {
        return this;
    }

    /** A short description for messages and debugging, which never holds more than a piece of the data. */
    @Override
    public String toString() {
        return switch (kind()) {
            case NULL -> "null";
            case ARRAY -> "an array";
            case OBJECT -> "an object";
            case BINARY -> "a binary";
            case FUNCTION -> "a function";
            case STRING -> (isUntyped() ? "the text " : "the string ") + Wording.quote(text());
            default -> "the " + kind().typeName() + " " + Wording.clip(text());
        };
    }

    /** The text for XML and CSV: as {@link #text}, but a number computed in decimal mode has no exponent. */
    @Internal
    public String plainText() {
        return text();
    }
}
