package io.utlx.error;

import java.util.List;

/** An input does not match its schema. The message gives the first violation. */
public final class InvalidInputException extends InputException {
    private static final long serialVersionUID = 1L;

    private final List<Violation> violations;

    /** Reports the violations of the named input. */
    public InvalidInputException(String inputName, String reason, List<Violation> violations) {
        super(inputName, reason, null);
        this.violations = List.copyOf(violations);
    }

    /** The first 100 violations. */
    public List<Violation> violations() {
        return violations;
    }
}
