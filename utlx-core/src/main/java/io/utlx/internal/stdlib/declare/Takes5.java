package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import java.util.List;

/** The last step in declaring a built-in with five parameters: its body. */
public record Takes5<A, B, C, D, E>(
        Declaration declaration,
        Parameter<A> first,
        Parameter<B> second,
        Parameter<C> third,
        Parameter<D> fourth,
        Parameter<E> fifth) {
    /** A body that needs only its arguments. */
    public interface Body<A, B, C, D, E, R> {
        R apply(A a, B b, C c, D d, E e);
    }

    /** A body that also needs the run: its budget, number mode or state. */
    public interface BodyWithRun<A, B, C, D, E, R> {
        R apply(Run run, A a, B b, C c, D d, E e);
    }

    public <R> void returns(Type<R> result, Body<A, B, C, D, E, R> body) {
        computes(result, (run, a, b, c, d, e) -> body.apply(a, b, c, d, e));
    }

    public <R> void computes(Type<R> result, BodyWithRun<A, B, C, D, E, R> body) {
        declaration.finish(List.of(first, second, third, fourth, fifth), result, site -> {
            Argument<A> a = first.bind(site, 0);
            Argument<B> b = second.bind(site, 1);
            Argument<C> c = third.bind(site, 2);
            Argument<D> d = fourth.bind(site, 3);
            Argument<E> e = fifth.bind(site, 4);
            return frame -> result.wrap(
                    body.apply(frame.run(), a.read(frame), b.read(frame), c.read(frame), d.read(frame), e.read(frame)),
                    frame.run());
        });
    }
}
