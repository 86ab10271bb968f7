package io.utlx.internal.syntax;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.error.Problem;
import io.utlx.internal.base.Fault;
import org.jspecify.annotations.Nullable;

/** A stretch of a script, from {@code start} up to but not including {@code end}. */
public record Span(SourceText source, int start, int end) {
    /** From the start of this to the end of the other. */
    public Span to(Span other) {
        return new Span(source, start, other.end);
    }

    /** Whether a cursor at this offset is in it, or at one of its ends. */
    public boolean touches(SourceText text, int offset) {
        return source.equals(text) && start <= offset && offset <= end;
    }

    public String text() {
        return source.text().substring(start, end);
    }

    public Problem problem(String message, @Nullable String hint) {
        return new Problem(source.position(start, end), message, hint);
    }

    /** The error of a limit, at this place. */
    public LimitException exceeded(LimitException error, @Nullable String hint) {
        return new LimitException(
                error.option(),
                problem(String.valueOf(error.getMessage()), hint).render(),
                error.isRetryable());
    }

    /** The fault as a run-time error at this place. */
    public EvaluationException failure(Fault fault) {
        return new EvaluationException(problem(fault.reason(), fault.hint()), null);
    }
}
