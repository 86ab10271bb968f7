package io.utlx.internal.limit;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The clock of every test: time passes only as runs count their work, however busy the machine is. */
public final class CountedClock implements BeforeAllCallback {
    private static final long NANOS_PER_TICK = 25;
    private static final AtomicLong NOW = new AtomicLong();

    @Override
    public void beforeAll(ExtensionContext context) {
        install();
    }

    public static void install() {
        RunClock.replace(ticks -> NOW.addAndGet(Math.min(ticks, Integer.MAX_VALUE) * NANOS_PER_TICK));
    }

    /** Stands for a wait. */
    public static void advance(Duration time) {
        NOW.addAndGet(time.toNanos());
    }
}
