package io.utlx.internal.format;

import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.stream.Delivery;
import io.utlx.internal.stream.Spool;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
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
    private final @Nullable Delivery delivery;
    private final long mostValues;
    private final BooleanSupplier readsAgain;

    /** Which of the XML elements around spooled records have mixed content, by their order in the document. */
    private BitSet mixed = new BitSet(0);

    private boolean misfit;

    /**
     * Gives leave.
     *
     * @param delivery how the result is taken; null if no array is to be spooled
     * @param mostValues an array is large where it has more, or takes a good share of what the limits leave
     * @param readsAgain whether the document is read for a second time after a {@linkplain #noteMisfit misfit}
     */
    public Spooling(Spool spool, @Nullable Delivery delivery, long mostValues, BooleanSupplier readsAgain) {
        this.spool = spool;
        this.delivery = delivery;
        this.mostValues = mostValues;
        this.readsAgain = readsAgain;
    }

    /** The leave for the second reading, which knows what the first has found. */
    public Spooling again() {
        Spooling second = new Spooling(spool, delivery, mostValues, () -> false);
        second.mixed = mixed;
        return second;
    }

    public Spool spool() {
        return spool;
    }

    /** Whether the array at this place may be spooled. */
    public boolean takes(@Nullable Projection place) {
        return place != null && delivery != null && place.isSpooledFor(delivery);
    }

    /** Whether any array inside what stands at this place may be. */
    public boolean takesInside(Projection place) {
        return delivery != null && place.spoolsInside(delivery);
    }

    public Mark mark(InputMeter meter) {
        return new Mark(
                meter,
                meter.values(),
                meter.bytes(),
                Math.min(mostValues, meter.valuesLeft() / SHARE_OF_VALUES),
                meter.bytesLeft() / SHARE_OF_BYTES);
    }

    public boolean knowsAsMixed(int element) {
        return mixed.get(element);
    }

    public void noteMixed(int element) {
        mixed.set(element);
    }

    /**
     * Notes that what was just read changes the meaning of records that are out of reach. The reader must fail, unless
     * this says that the document will be read again.
     */
    public boolean noteMisfit() {
        misfit = true;
        return readsAgain.getAsBoolean();
    }

    public boolean isMisfit() {
        return misfit;
    }
}
