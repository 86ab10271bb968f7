package io.utlx.internal.base;

import org.jspecify.annotations.Nullable;

/**
 * A failure found by code that does not know where in the script it was called from: an operator, a built-in, a
 * format option. The caller that knows the position turns it into the exception that users see.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final @Nullable String hint;

    public Fault(String reason) {
        this(reason, null);
    }

    public Fault(String reason, @Nullable String hint) {
        super(reason, null, false, false);
        this.reason = reason;
        this.hint = hint;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String hint() {
        return hint;
    }
}
