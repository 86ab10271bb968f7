package io.utlx.udm;

import io.utlx.internal.base.Internal;

/**
 * What a step gives where an XML Schema allows several elements and the message has one. It is an array, so that JSON
 * has one shape for all messages. To operators and built-ins it is its only element, as it is without a schema.
 */
@Internal
public final class LoneValue extends ArrayValue {
    /** Among the names of an element's arrays, this says that a schema has given them. */
    public static final String BY_SCHEMA = "#schema";

    private final Value only;

    public LoneValue(Value only) {
        super(new Value[] {only}, null);
        this.only = only;
    }

    /** The only element of such a value; any other value itself. */
    public static Value only(Value value) {
        return value instanceof LoneValue lone ? lone.only : value;
    }

    @Override
    public boolean isScalar() {
        return only.isScalar() && only.kind() != Kind.OBJECT;
    }

    @Override
    public Kind kind() {
        return isScalar() ? only.kind() : Kind.ARRAY;
    }

    @Override
    public Value unwrap() {
        return isScalar() ? only.unwrap() : this;
    }

    @Override
    public boolean isTruthy() {
        return only.isTruthy();
    }

    @Override
    public boolean isUntyped() {
        return isScalar() && only.isUntyped();
    }

    @Override
    public String text() {
        return only.text();
    }

    @Override
    public String plainText() {
        return only.plainText();
    }
}
