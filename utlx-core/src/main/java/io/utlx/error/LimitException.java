package io.utlx.error;

/** A script or message exceeded a limit, or its thread was interrupted. A script cannot catch this. */
public final class LimitException extends UtlxException {
    private static final long serialVersionUID = 1L;

    private final String option;
    private final boolean retryable;

    /** Reports an exceeded limit; the message is complete and names the option. */
    public LimitException(String option, String message) {
        this(option, message, false);
    }

    /** The same, and says whether the run may be tried again. */
    public LimitException(String option, String message, boolean retryable) {
        super(message, null);
        this.option = option;
        this.retryable = retryable;
    }

    /** The option that raises the limit, such as {@code maxDepth}. */
    public String option() {
        return option;
    }

    /** Whether the memory that the run needed was in other use, so that the same message may pass when tried again. */
    public boolean isRetryable() {
        return retryable;
    }
}
