package io.utlx.internal.editor.result;

/** A change is not made, since it would break the script or change its meaning. The message is for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
