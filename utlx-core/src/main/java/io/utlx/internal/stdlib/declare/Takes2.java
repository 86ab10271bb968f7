package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with two parameters: its body. */
public record Takes2<A, B>(Declaration declaration, Parameter<A> first, Parameter<B> second) {
    /** A body that needs only its arguments. */
    public interface Body<A, B, R> {
        R apply(A a, B b);
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<A, B, R> {
        R apply(Run run, A a, B b);
    }

    public <R> void returns(Type<R> result, Body<A, B, R> body) {
        computes(result, (run, a, b) -> body.apply(a, b));
    }

    public <R> void computes(Type<R> result, BodyWithRun<A, B, R> body) {
        declaration.finish(List.of(first, second), result, site -> {
            Argument<A> a = first.bind(site, 0);
            Argument<B> b = second.bind(site, 1);
            return frame -> result.wrap(body.apply(frame.run(), a.read(frame), b.read(frame)), frame.run());
        });
    }
}
