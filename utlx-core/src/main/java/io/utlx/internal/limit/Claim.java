package io.utlx.internal.limit;

import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** One budget's dealings with the JVM's {@link Allowance}. There are none while the run is small. */
final class Claim {
    /** A share grows by this fraction more than is needed, so that a run seldom asks. */
    private static final int STEP = 8;

    private final Budget budget;
    private final boolean isRun;
    private @Nullable Share share;
    private @Nullable Share taken;
    private boolean hasWaited;

    private Claim(Budget budget, boolean isRun, @Nullable Share taken) {
        this.budget = budget;
        this.isRun = isRun;
        this.taken = taken;
    }

    static Claim ofRun(Budget budget) {
        return new Claim(budget, true, null);
    }

    /** For writing a result, which holds on to what its run has kept for it. */
    static Claim ofResult(Budget budget, @Nullable Share kept) {
        if (kept != null) {
            kept.startTaking();
        }
        return new Claim(budget, false, kept);
    }

    boolean hasWaited() {
        return hasWaited;
    }

    /** Waits for a share of at least this size, and gives its size. */
    long growTo(long needed) {
        if (share == null) {
            share = new Share(Allowance.OF_JVM, this);
            if (isRun) {
                share.allowance.dropKept();
            }
        }
        long bytes = needed + needed / STEP;
        if (!share.allowance.tryResize(share, bytes)) {
            await(share, bytes);
        }
        return share.bytes;
    }

    private void await(Share growing, long bytes) {
        budget.checkClock();
        hasWaited = true;
        try {
            if (!growing.allowance.await(growing, bytes, budget::hasTime)) {
                throw budget.hasTime() ? Limit.turnedAway() : Limit.waitedTooLong(budget.limits());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Budget.interrupted();
        }
    }

    /** Gives back the rest if far less is needed than is covered, and gives what is covered then. */
    long shrinkTo(long needed, long covered) {
        long enough = needed + Share.FREE;
        return share != null && covered > 2 * enough && share.allowance.tryResize(share, enough) ? enough : covered;
    }

    /** Notes the thread that the run is on, since each record may be asked for by another. */
    void followThread() {
        if (share != null) {
            share.thread = LargeStack.caller();
        }
    }

    /** Parts with the share, if the result is large enough to need it. */
    @Nullable
    Share keepFor(Value result, int outputs) {
        Share kept = share;
        if (kept == null || !Sizes.reaches(result, Share.FREE)) {
            return null;
        }
        share = null;
        kept.keepFor(outputs);
        return kept;
    }

    void close() {
        if (share != null) {
            share.allowance.giveBack(share);
            share = null;
        }
        if (taken != null) {
            taken.endTaking();
            taken = null;
        }
    }
}
