package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import org.jspecify.annotations.Nullable;

/** True or false. */
public final class BooleanValue extends Value {
    /** True. */
    public static final BooleanValue TRUE = new BooleanValue(true, "true", false);
    /** False. */
    public static final BooleanValue FALSE = new BooleanValue(false, "false", false);

    private final boolean value;
    private final String text;
    private final boolean untyped;
    private final @Nullable Provenance provenance;

    private BooleanValue(boolean value, String text, boolean untyped) {
        this(value, text, untyped, null);
    }

    private BooleanValue(boolean value, String text, boolean untyped, @Nullable Provenance provenance) {
        this.provenance = provenance;
        this.value = value;
        this.text = text;
        this.untyped = untyped;
    }

    /** The value for a Java boolean. */
    public static BooleanValue of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** A CSV cell that spells true or false in some letter case. */
    static BooleanValue untyped(String text) {
        return new BooleanValue(text.equalsIgnoreCase("true"), text, true);
    }

    /** A text that a schema says is a boolean, however it is spelled. */
    static BooleanValue untyped(boolean value, String text) {
        return new BooleanValue(value, text, true);
    }

    /** The Java boolean. */
    public boolean value() {
        return value;
    }

    @Internal
    @Override
    public @Nullable Provenance provenance() {
        return provenance;
    }

    @Override
    Value with(Provenance remembered) {
        return new BooleanValue(value, text, untyped, remembered);
    }

    @Override
    public Kind kind() {
        return Kind.BOOLEAN;
    }

    @Override
    public boolean isTruthy() {
        return value;
    }

    @Override
    public boolean isUntyped() {
        return untyped;
    }

    @Override
    public String text() {
        return text;
    }
}
