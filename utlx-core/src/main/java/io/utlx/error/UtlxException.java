package io.utlx.error;

import org.jspecify.annotations.Nullable;

/** Any failure of UTL-X. Each kind is a subclass, so that a route or a catch clause can tell them apart. */
public abstract sealed class UtlxException extends RuntimeException
        permits ScriptException, InputException, EvaluationException, OutputException, LimitException {
    private static final long serialVersionUID = 1L;

    UtlxException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
