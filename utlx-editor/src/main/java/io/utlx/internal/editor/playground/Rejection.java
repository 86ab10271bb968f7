package io.utlx.internal.editor.playground;

/** A request is not carried out. The message is for the user, and the status tells the page what it can offer. */
final class Rejection extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    /** A file would be overwritten; the same request with {@code overwrite} does it. */
    static final int CONFLICT = 409;
    /** A newer request of the same kind has taken this one's place. */
    static final int SUPERSEDED = 410;

    static final int TOO_LARGE = 413;
    /** The server does not have this page's draft, which must be sent again in whole. */
    static final int DRAFT_NEEDED = 428;

    private static final long serialVersionUID = 1L;

    final int status;

    Rejection(int status, String message) {
        super(message);
        this.status = status;
    }

    Rejection(String message) {
        this(BAD_REQUEST, message);
    }
}
