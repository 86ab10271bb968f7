package io.utlx.internal.limit;

import java.util.function.LongUnaryOperator;

/** The one clock that limits go by, so that tests can put counted work in the place of time. */
public final class RunClock {
    private static volatile LongUnaryOperator source = ticks -> System.nanoTime();

    private RunClock() {}

    /** Nanoseconds since any fixed moment. */
    public static long now() {
        return after(0);
    }

    /** The same, for a run that has done so many steps of work since it last asked. */
    static long after(long ticks) {
        return source.applyAsLong(ticks);
    }

    static void replace(LongUnaryOperator nanosAfterTicks) {
        source = nanosAfterTicks;
    }
}
