package io.utlx.error;

import org.jspecify.annotations.Nullable;

/** An input is missing, or cannot be read as its format. */
public sealed class InputException extends UtlxException permits InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final String inputName;
    private final String reason;

    /** Reports a fault of the named input; the reason includes the position where one is known. */
    public InputException(String inputName, String reason, @Nullable Throwable cause) {
        super("$" + inputName + ": " + reason, cause);
        this.inputName = inputName;
        this.reason = reason;
    }

    /** The name under which the script knows the input, without the dollar sign. */
    public String inputName() {
        return inputName;
    }

    /** The message without the input's name. */
    public String reason() {
        return reason;
    }
}
