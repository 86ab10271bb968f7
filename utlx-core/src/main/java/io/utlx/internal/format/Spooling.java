package io.utlx.internal.format;

import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.stream.Delivery;
import io.utlx.internal.stream.Spool;
import org.jspecify.annotations.Nullable;

/** A reader's leave to move the large arrays of one input to the run's spool. */
public final class Spooling {
    /** What a script makes of an array in memory is in memory too, and may be several times as large. */
    private static final int SHARE_OF_VALUES = 16;

    private static final int SHARE_OF_BYTES = 4;

    /** What the meter had counted at some moment, and how much more makes what was read since then large. */
    public record Mark(InputMeter meter, long values, long bytes, long mostValues, long mostBytes) {
        public boolean isExceeded() {
            return meter.values() - values > mostValues || meter.bytes() - bytes > mostBytes;
        }

        /** Takes back what was counted since, which is not in memory any more. */
        public void rewind() {
            meter.rewind(values, bytes);
        }
    }

    private final Spool spool;
    private final Delivery delivery;
    private final long mostValues;
    private boolean misfit;

    /** An array is large where it takes a good share of what the limits leave, or has more values than this. */
    public Spooling(Spool spool, Delivery delivery, long mostValues) {
        this.spool = spool;
        this.delivery = delivery;
        this.mostValues = mostValues;
    }

    public Spool spool() {
        return spool;
    }

    /** Whether the array at this place may be spooled. */
    public boolean takes(@Nullable Projection place) {
        return place != null && place.isSpooledFor(delivery);
    }

    public Mark mark(InputMeter meter) {
        return new Mark(
                meter,
                meter.values(),
                meter.bytes(),
                Math.min(mostValues, meter.valuesLeft() / SHARE_OF_VALUES),
                meter.bytesLeft() / SHARE_OF_BYTES);
    }

    /** Notes that the failure which follows would not happen if the document were read into memory. */
    public void noteMisfit() {
        misfit = true;
    }

    public boolean isMisfit() {
        return misfit;
    }
}
