package io.utlx.error;

/** A script or message exceeded a limit, or its thread was interrupted. A script cannot catch this. */
public final class LimitException extends UtlxException {
    private static final long serialVersionUID = 1L;

    private final String option;

    /** Reports an exceeded limit; the message is complete and names the option. */
    public LimitException(String option, String message) {
        super(message, null);
        this.option = option;
    }

    /** The option that raises the limit, such as {@code maxDepth}. */
    public String option() {
        return option;
    }
}
