package io.utlx.error;

import java.util.List;

/** A result does not match its schema, and so none of it was delivered. The message gives the first violation. */
public final class InvalidOutputException extends OutputException {
    private static final long serialVersionUID = 1L;

    private final List<Violation> violations;

    /** Reports the violations of a result. */
    public InvalidOutputException(String message, List<Violation> violations) {
        super(message);
        this.violations = List.copyOf(violations);
    }

    /** The first 100 violations. */
    public List<Violation> violations() {
        return violations;
    }
}
