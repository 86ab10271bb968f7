package io.utlx.internal.limit;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Memory that is set aside while very many values are read, since no limit knows what the application holds. The
 * collector takes it back before it fails any thread, which tells the reader to stop and leaves room for that.
 */
final class Cushion {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** A quarter of the default limit. */
    static final long FROM_VALUES = HEAP / 448;

    private static final int BLOCK = 32 << 10;

    /** Enough for the array of a reader to double once more. */
    private static final long MOST_BLOCKS = HEAP / 10 / BLOCK;

    private SoftReference<List<byte[]>> blocks = new SoftReference<>(new ArrayList<>());
    private long count;

    /** Grows a little, or is false if the heap has run full since the last call. */
    boolean holds() {
        // Made first, since the collector cannot take the others while they are in hand.
        byte[] block = count < MOST_BLOCKS ? new byte[BLOCK] : null;
        List<byte[]> held = blocks.get();
        if (held == null) {
            // The collector also takes what was not touched for long, as while a slow stream was waited for.
            blocks = new SoftReference<>(new ArrayList<>());
            count = 0;
            Runtime runtime = Runtime.getRuntime();
            return HEAP - runtime.totalMemory() + runtime.freeMemory() > HEAP / 4;
        }
        if (block != null) {
            held.add(block);
            count++;
        }
        return true;
    }
}
