package io.utlx.internal.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/**
 * The memory that all large runs of a JVM share. Nobody knows what a run will need, and its limits give it most of the
 * heap, so the rule is that <b>all threads but the one that holds most must fit into a pool</b>. That one can always
 * grow, and so end; and then the first in line can.
 *
 * <p>It may itself be waiting for one in line, though, as a splitter does for its parts. So at a standstill one more
 * may grow, up to a ceiling for all. If that ends with everybody waiting, one is turned away.
 */
final class Allowance {
    private static final String POOL_PROPERTY = "utlx.sharedHeapPercent";
    private static final int POOL_PERCENT = 12;

    private static final long LOOK_MILLIS = 100;
    private static final int LOOKS_FOR_STANDSTILL = 5;

    static final Allowance OF_JVM = ofHeap(Runtime.getRuntime().maxMemory());

    private final long pool;
    private final long ceiling;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition answered = lock.newCondition();

    /** In the order in which they first asked. */
    private final List<Share> shares = new ArrayList<>();

    private long grants;

    Allowance(long pool, long ceiling) {
        this.pool = pool;
        this.ceiling = ceiling;
    }

    private static Allowance ofHeap(long heap) {
        String percent = System.getProperty(POOL_PROPERTY, String.valueOf(POOL_PERCENT));
        boolean valid = percent.matches("\\d{1,3}");
        if (!valid) {
            LoggerFactory.getLogger(Allowance.class)
                    .warn(
                            "{} must be a whole number such as 40, but is '{}'; using {}",
                            POOL_PROPERTY,
                            percent,
                            POOL_PERCENT);
        }
        long pool = heap / 100 * (valid ? Integer.parseInt(percent) : POOL_PERCENT);
        return new Allowance(pool, pool + heap / 2);
    }

    /** Makes the share so large, if there is room now. */
    boolean tryResize(Share share, long bytes) {
        lock.lock();
        try {
            share.thread = LargeStack.caller();
            if (!shares.contains(share)) {
                shares.add(share);
            }
            boolean fits = bytes <= share.bytes || fits(share, bytes);
            if (fits) {
                grant(share, bytes);
            }
            settle();
            return fits;
        } finally {
            lock.unlock();
        }
    }

    /** Waits until the share is at least so large. It is false if time ran out, or the run was turned away. */
    boolean await(Share share, long bytes, BooleanSupplier hasTime) throws InterruptedException {
        lock.lock();
        try {
            share.wanted = bytes;
            settle();
            for (int looks = 0; share.wanted > 0 && hasTime.getAsBoolean(); ) {
                long grantsBefore = grants;
                // Nothing signals that a result was never taken, or that a thread has come to a halt.
                boolean signalled = answered.await(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                looks = signalled || grants != grantsBefore || isAnyRunning() ? 0 : looks + 1;
                if (looks >= LOOKS_FOR_STANDSTILL) {
                    favourOne();
                }
                settle();
            }
            return share.bytes >= bytes;
        } finally {
            share.wanted = 0;
            lock.unlock();
        }
    }

    void giveBack(Share share) {
        change(() -> shares.remove(share));
    }

    /** Ends what is kept for this thread's earlier results: it has gone on to another run without taking them. */
    void dropKept() {
        Thread thread = LargeStack.caller();
        change(() -> shares.removeIf(share -> share.isIdle() && share.thread.equals(thread)));
    }

    /** Changes shares, and lets on whoever fits then. */
    void change(Runnable change) {
        lock.lock();
        try {
            change.run();
            settle();
        } finally {
            lock.unlock();
        }
    }

    /** The bytes of all shares. */
    long taken() {
        lock.lock();
        try {
            return shares.stream().mapToLong(share -> share.bytes).sum();
        } finally {
            lock.unlock();
        }
    }

    private void settle() {
        shares.removeIf(Share::isOver);
        Holdings holdings = new Holdings(shares);
        for (Share share : shares) {
            if (share.wanted > 0 && fits(holdings, share, share.wanted)) {
                // With more than the pool, it is not overtaken by those that came later.
                long turn = Math.max(share.wanted, pool + 1);
                grant(share, holdings.besideLargest(share, turn) <= pool ? turn : share.wanted);
                answered.signalAll();
                holdings = new Holdings(shares);
            }
        }
        if (holdings.besideLargest() <= pool) {
            shares.forEach(share -> share.favoured = false);
        } else if (holdings.areAllWaiting()) {
            turnOneAway(holdings);
        }
    }

    private boolean fits(Share share, long bytes) {
        return fits(new Holdings(shares), share, bytes);
    }

    private boolean fits(Holdings holdings, Share share, long bytes) {
        return holdings.besideLargest(share, bytes) <= pool
                || (holdings.isFavoured(share.thread) && holdings.total() - share.bytes + bytes <= ceiling);
    }

    private void grant(Share share, long bytes) {
        share.bytes = bytes;
        share.wanted = 0;
        grants++;
    }

    private boolean isAnyRunning() {
        return shares.stream()
                .filter(share -> share.bytes > 0 && share.wanted == 0)
                .map(share -> share.thread.getState())
                .anyMatch(state -> state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED);
    }

    /** The latest to come is the likeliest to be what the others wait for. They will want to grow afterwards too. */
    private void favourOne() {
        long free = ceiling - taken();
        Share chosen = null;
        for (Share share : shares) {
            if (share.wanted > 0 && share.favoured) {
                return;
            }
            chosen = share.wanted > 0 && share.wanted - share.bytes <= free ? share : chosen;
        }
        if (chosen != null) {
            chosen.favoured = true;
            shares.stream().filter(share -> share.wanted == 0).forEach(share -> share.favoured = true);
        }
    }

    private void turnOneAway(Holdings holdings) {
        Share latest = null;
        for (Share share : shares) {
            if (share.wanted > 0
                    && holdings.of(share.thread) > 0
                    && (latest == null || share.favoured || !latest.favoured)) {
                latest = share;
            }
        }
        if (latest != null) {
            latest.wanted = 0;
            answered.signalAll();
        }
    }
}
