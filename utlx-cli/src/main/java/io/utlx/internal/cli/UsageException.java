package io.utlx.internal.cli;

/** The arguments parse, but do not make sense together or for this script. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
