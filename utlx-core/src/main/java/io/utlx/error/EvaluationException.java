package io.utlx.error;

import org.jspecify.annotations.Nullable;

/** A script failed on the data that it was given. This is the only kind that {@code try} in a script catches. */
public final class EvaluationException extends UtlxException {
    private static final long serialVersionUID = 1L;

    private final Problem problem;

    /** Reports a failure at a place in the script. */
    public EvaluationException(Problem problem, @Nullable Throwable cause) {
        super(problem.render(), cause);
        this.problem = problem;
    }

    /** What went wrong, and where. */
    public Problem problem() {
        return problem;
    }
}
