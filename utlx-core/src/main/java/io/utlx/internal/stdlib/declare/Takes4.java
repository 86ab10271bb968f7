package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with four parameters: its body. */
public record Takes4<A, B, C, D>(
        Declaration declaration, Parameter<A> first, Parameter<B> second, Parameter<C> third, Parameter<D> fourth) {
    /** A body that needs only its arguments. */
    public interface Body<A, B, C, D, R> {
        R apply(A a, B b, C c, D d);
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<A, B, C, D, R> {
        R apply(Run run, A a, B b, C c, D d);
    }

    public <R> void returns(Type<R> result, Body<A, B, C, D, R> body) {
        computes(result, (run, a, b, c, d) -> body.apply(a, b, c, d));
    }

    public <R> void computes(Type<R> result, BodyWithRun<A, B, C, D, R> body) {
        declaration.finish(List.of(first, second, third, fourth), result, site -> {
            Argument<A> a = first.bind(site, 0);
            Argument<B> b = second.bind(site, 1);
            Argument<C> c = third.bind(site, 2);
            Argument<D> d = fourth.bind(site, 3);
            return frame -> result.wrap(
                    body.apply(frame.run(), a.read(frame), b.read(frame), c.read(frame), d.read(frame)), frame.run());
        });
    }
}
