package io.utlx.internal.check;

/** Bounds the work on one script, whose functions and types could otherwise multiply without end. */
final class Effort {
    /** Ends the check. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    /** What counts for a member, a function or a call, which stay in memory until the check ends. */
    static final int KEPT = 12;

    private long left;

    Effort(long allowed) {
        this.left = allowed;
    }

    void spend(int units) {
        left -= units;
        if (left < 0) {
            throw new Spent();
        }
    }
}
