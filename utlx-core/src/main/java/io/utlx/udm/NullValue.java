package io.utlx.udm;

/** The class of {@link Value#NULL}. */
final class NullValue extends Value {
    @Override
    public Kind kind() {
        return Kind.NULL;
    }

    @Override
    public boolean isNull() {
        return true;
    }

    @Override
    public boolean isTruthy() {
        return false;
    }

    @Override
    public String text() {
        return "";
    }
}
