package io.utlx.internal.limit;

import java.lang.ref.WeakReference;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What one run has of the {@link Allowance}, whose lock guards all fields. When the run ends, its share may be kept for
 * the result, which is in memory until it has been written.
 */
public final class Share {
    /** A run needs no share for this much. Some hundreds of such runs at once still fit. */
    static final long FREE = Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 512);

    /** A result that nobody takes within this time is the application's, like any other of its objects. */
    private static final long KEPT_NANOS = Duration.ofSeconds(2).toNanos();

    final Allowance allowance;

    /** The shares of one thread count as one, since an outer run cannot end before an inner one. */
    volatile Thread thread = LargeStack.caller();

    long bytes;

    /** What it is waiting for, or 0. */
    long wanted;

    /** Whether it may grow beyond the rule, to end a standstill. */
    boolean favoured;

    private @Nullable WeakReference<Object> run;
    private int takersToCome;
    private int takers;
    private long keptSince;

    /** A share that ends by itself if the run is dropped without being closed. */
    Share(Allowance allowance, Object run) {
        this.allowance = allowance;
        this.run = new WeakReference<>(run);
    }

    /** Outlasts its run, until the result has been taken so many times. */
    void keepFor(int outputs) {
        allowance.change(() -> {
            run = null;
            takersToCome = outputs;
            keptSince = System.nanoTime();
        });
    }

    void startTaking() {
        allowance.change(() -> {
            takers++;
            thread = LargeStack.caller();
        });
    }

    void endTaking() {
        allowance.change(() -> {
            takers--;
            takersToCome--;
            keptSince = System.nanoTime();
        });
    }

    /** Whether it is kept for a result that is not being taken. */
    boolean isIdle() {
        return run == null && takers == 0;
    }

    boolean isOver() {
        return run != null
                ? run.get() == null
                : takers == 0 && (takersToCome <= 0 || System.nanoTime() - keptSince > KEPT_NANOS);
    }
}
