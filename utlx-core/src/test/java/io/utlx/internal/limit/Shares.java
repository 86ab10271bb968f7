package io.utlx.internal.limit;

/** What tests can see of the JVM's allowance. */
public final class Shares {
    private Shares() {}

    public static long taken() {
        return Allowance.OF_JVM.taken();
    }
}
