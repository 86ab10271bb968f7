package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with no parameters: its body. */
public record Takes0(Declaration declaration) {
    /** A body that needs only its arguments. */
    public interface Body<R> {
        R apply();
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<R> {
        R apply(Run run);
    }

    public <R> void returns(Type<R> result, Body<R> body) {
        computes(result, (run) -> body.apply());
    }

    public <R> void computes(Type<R> result, BodyWithRun<R> body) {
        declaration.finish(List.of(), result, site -> {
            return frame -> result.wrap(body.apply(frame.run()), frame.run());
        });
    }
}
