package io.utlx.internal.eval;

import io.utlx.error.LimitException;
import io.utlx.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where in the script a run has met a limit. Nodes note their place as the failure passes, and the innermost counts.
 * They build no message, since the stack may be at its end.
 */
public final class LimitPlace {
    private @Nullable Throwable failure;
    private @Nullable Span place;
    private @Nullable String function;

    /** Notes the expression that the failure comes out of, and returns the failure. */
    public <T extends Throwable> T at(Span expression, T passing) {
        follow(passing);
        if (place == null) {
            place = expression;
        }
        return passing;
    }

    /** Notes the script's function that the failure comes out of, and returns the failure. */
    public <T extends Throwable> T in(@Nullable String name, T passing) {
        follow(passing);
        if (function == null) {
            function = name;
        }
        return passing;
    }

    /** An earlier failure may have been caught, and its place then says nothing of this one. */
    @SuppressWarnings("ReferenceEquality")
    private void follow(Throwable passing) {
        if (passing != failure) {
            failure = passing;
            place = null;
            function = null;
        }
    }

    /** The error for the failure, with the place that was noted for it, if any. */
    public LimitException describe(Throwable thrown, LimitException error) {
        follow(thrown);
        return place == null
                ? error
                : place.exceeded(error, function == null ? null : "this happened in the function " + function);
    }
}
