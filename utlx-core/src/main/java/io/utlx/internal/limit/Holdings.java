package io.utlx.internal.limit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shares of an {@link Allowance} at one moment, summed by thread. */
final class Holdings {
    private final Map<Thread, Long> bytes = new HashMap<>();
    private final Set<Thread> waiting = new HashSet<>();
    private final Set<Thread> favoured = new HashSet<>();
    private long total;
    private long largest;

    Holdings(List<Share> shares) {
        for (Share share : shares) {
            Thread thread = share.thread;
            if (share.bytes > 0) {
                total += share.bytes;
                largest = Math.max(largest, bytes.merge(thread, share.bytes, Long::sum));
            }
            if (share.wanted > 0) {
                waiting.add(thread);
            }
            if (share.favoured) {
                favoured.add(thread);
            }
        }
    }

    long total() {
        return total;
    }

    long of(Thread thread) {
        return bytes.getOrDefault(thread, 0L);
    }

    /** What all threads hold but the one that holds most. */
    long besideLargest() {
        return total - largest;
    }

    /** The same if the share grew to this size. */
    long besideLargest(Share share, long size) {
        long more = size - share.bytes;
        return total + more - Math.max(largest, of(share.thread) + more);
    }

    boolean isFavoured(Thread thread) {
        return favoured.contains(thread);
    }

    /** Whether every thread that holds something waits for more. */
    boolean areAllWaiting() {
        return waiting.containsAll(bytes.keySet());
    }
}
