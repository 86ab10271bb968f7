package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with one parameter: its body. */
public record Takes1<A>(Declaration declaration, Parameter<A> first) {
    /** A body that needs only its arguments. */
    public interface Body<A, R> {
        R apply(A a);
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<A, R> {
        R apply(Run run, A a);
    }

    public <R> void returns(Type<R> result, Body<A, R> body) {
        computes(result, (run, a) -> body.apply(a));
    }

    public <R> void computes(Type<R> result, BodyWithRun<A, R> body) {
        declaration.finish(List.of(first), result, site -> {
            Argument<A> a = first.bind(site, 0);
            return frame -> result.wrap(body.apply(frame.run(), a.read(frame)), frame.run());
        });
    }
}
