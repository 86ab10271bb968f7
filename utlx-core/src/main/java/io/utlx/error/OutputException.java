package io.utlx.error;

import org.jspecify.annotations.Nullable;

/** A result cannot be written in the output format. */
public sealed class OutputException extends UtlxException permits InvalidOutputException {
    private static final long serialVersionUID = 1L;

    /** Reports a value that the format cannot hold. */
    public OutputException(String message) {
        super(message, null);
    }

    /** Reports a failure of the destination or of a library. */
    public OutputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
