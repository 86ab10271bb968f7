package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The positions of an array's elements by a hash. Once it is finished it does not change, and threads may share it. */
final class HashIndex {
    /** For each step that compares, one of the elements' values of each sort. */
    private final Map<Integer, Map<Integer, Value>> samples = new HashMap<>();

    /** Each is a hash and below it a position, in the order of the buckets and within one in that of the array. */
    private long[] entries;

    private final int[] starts;
    private final int mask;
    private int count;

    HashIndex(int size) {
        entries = new long[size];
        mask = Integer.highestOneBit(size) * 2 - 1;
        starts = new int[mask + 2];
    }

    /** Positions come in ascending order. */
    void add(int position, int hash) {
        entries[count++] = ((long) hash << 32) | position;
        starts[hash & mask]++;
    }

    HashIndex finish() {
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        long[] sorted = new long[count];
        for (int i = count - 1; i >= 0; i--) {
            sorted[--starts[(int) (entries[i] >> 32) & mask]] = entries[i];
        }
        entries = sorted;
        return this;
    }

    /** The elements that may have one of these hashes. */
    Candidates candidates(int... hashes) {
        int[] ranges = new int[2 * hashes.length];
        for (int i = 0; i < hashes.length; i++) {
            ranges[2 * i] = starts[hashes[i] & mask];
            ranges[2 * i + 1] = starts[(hashes[i] & mask) + 1];
        }
        return new Candidates(entries, ranges);
    }

    Map<Integer, Value> samples(int step) {
        return samples.computeIfAbsent(step, first -> new HashMap<>());
    }

    Collection<Value> sampled(int step) {
        return samples.getOrDefault(step, Map.of()).values();
    }

    boolean hasSamples() {
        return !samples.isEmpty();
    }
}
