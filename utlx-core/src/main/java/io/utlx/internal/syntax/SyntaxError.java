package io.utlx.internal.syntax;

/** Unwinds the parser to a place where it can go on. The error itself is already among the diagnostics. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
