package io.utlx.internal.validate;

import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.RunClock;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The warnings of one input or output, for the SLF4J logger {@code io.utlx.validation}: a few in each minute. */
final class ViolationLog {
    private static final int MOST_IN_A_PERIOD = 10;
    private static final long PERIOD = Duration.ofMinutes(1).toNanos();

    /** Starting SLF4J takes long, and most messages are valid. */
    private static final class Holder {
        static final Logger LOG = LoggerFactory.getLogger("io.utlx.validation");
    }

    private final String script;
    private long periodStart;
    private int logged;
    private long leftOut;

    ViolationLog(String script) {
        this.script = script;
    }

    synchronized void warn(String message) {
        long now = RunClock.now();
        if (logged == 0 || now - periodStart >= PERIOD) {
            periodStart = now;
            logged = 0;
        }
        if (logged == MOST_IN_A_PERIOD) {
            leftOut++;
            return;
        }
        String earlier = leftOut == 0 ? "" : "; " + Wording.count(leftOut, "invalid message") + " went unlogged before";
        String later = ++logged == MOST_IN_A_PERIOD ? "; no more are logged in this minute" : "";
        leftOut = 0;
        Holder.LOG.warn("{}: {}{}{}", script, message, earlier, later);
    }
}
