package io.utlx.udm;

import io.utlx.internal.base.shape.Provenance;
import org.jspecify.annotations.Nullable;

/** The class of {@link Value#NULL}, and of a null that remembers its spelling. */
final class NullValue extends Value {
    private final @Nullable Provenance provenance;

    NullValue(@Nullable Provenance provenance) {
        this.provenance = provenance;
    }

    @Override
    public @Nullable Provenance provenance() {
        return provenance;
    }

    @Override
    public Value with(Provenance remembered) {
        return new NullValue(remembered);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NullValue;
    }

    @Override
    public int hashCode() {
        return 0;
    }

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
