package io.utlx.internal.stdlib.system;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stopwatches of one run. Readings and measurements are in nanoseconds. */
final class Timers {
    private static final long BYTES_PER_ENTRY = 160;

    private final Budget budget;
    private final Map<String, Long> running = new LinkedHashMap<>();
    private final Map<String, LongSummaryStatistics> measured = new HashMap<>();
    private final Map<String, Long> debugStarts = new HashMap<>();
    private long bytes;

    private Timers(Budget budget) {
        this.budget = budget;
    }

    static Timers of(Run run) {
        return run.state(Timers.class, () -> new Timers(run.budget()));
    }

    void start(String name) {
        put(running, name, System.nanoTime());
    }

    long elapsed(String name) {
        Long start = running.get(name);
        if (start == null) {
            throw new Fault("The timer " + Wording.quote(name) + " is not running", "start it with timerStart()");
        }
        return System.nanoTime() - start;
    }

    /** Stops a timer, and records and gives its measurement. */
    long stop(String name) {
        long elapsed = elapsed(name);
        running.remove(name);
        bytes -= weight(name);
        LongSummaryStatistics measurements = measurements(name);
        measurements.accept(elapsed);
        put(measured, name, measurements);
        return elapsed;
    }

    LongSummaryStatistics measurements(String name) {
        return measured.getOrDefault(name, new LongSummaryStatistics());
    }

    /** In the order in which they were started. */
    Set<String> runningNames() {
        return running.keySet();
    }

    /** Forgets all but the debug timers. */
    void clear() {
        bytes -= Stream.concat(running.keySet().stream(), measured.keySet().stream())
                .mapToLong(Timers::weight)
                .sum();
        running.clear();
        measured.clear();
    }

    /** Starts a debug timer, and gives the clock's reading. */
    long startDebug(String label) {
        long now = System.nanoTime();
        put(debugStarts, label, now);
        return now;
    }

    @Nullable
    Long debugStart(String label) {
        return debugStarts.get(label);
    }

    private <V> void put(Map<String, V> timers, String name, V value) {
        if (!timers.containsKey(name)) {
            // A charge would be taken back when the calling function returns, but the timer stays.
            budget.reserve(bytes + weight(name));
            bytes += weight(name);
        }
        timers.put(name, value);
    }

    private static long weight(String name) {
        return BYTES_PER_ENTRY + Sizes.ofText(name.length());
    }
}
