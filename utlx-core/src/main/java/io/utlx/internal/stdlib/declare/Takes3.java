package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with three parameters: its body. */
public record Takes3<A, B, C>(Declaration declaration, Parameter<A> first, Parameter<B> second, Parameter<C> third) {
    /** A body that needs only its arguments. */
    public interface Body<A, B, C, R> {
        R apply(A a, B b, C c);
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<A, B, C, R> {
        R apply(Run run, A a, B b, C c);
    }

    public <R> void returns(Type<R> result, Body<A, B, C, R> body) {
        computes(result, (run, a, b, c) -> body.apply(a, b, c));
    }

    public <R> void computes(Type<R> result, BodyWithRun<A, B, C, R> body) {
        declaration.finish(List.of(first, second, third), result, site -> {
            Argument<A> a = first.bind(site, 0);
            Argument<B> b = second.bind(site, 1);
            Argument<C> c = third.bind(site, 2);
            return frame ->
                    result.wrap(body.apply(frame.run(), a.read(frame), b.read(frame), c.read(frame)), frame.run());
        });
    }
}
