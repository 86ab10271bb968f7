package io.utlx.internal.stdlib.declare;

import static io.utlx.internal.stdlib.declare.Types.INT;

/** Parameters that count elements. */
public final class Counts {
    private Counts() {}

    /** A number without its fraction, which must not be below the minimum. */
    public static Type<Integer> atLeast(int minimum) {
        return Type.parameter("number", (value, run) -> {
            int count = INT.convert(value, run);
            if (count < minimum) {
                throw Type.mismatch("a number from " + minimum + " up", value);
            }
            return count;
        });
    }
}
