package io.utlx.internal.eval.node;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The positions of an array's elements by the hash of a key. It is kept on the array, so it is built once a run for a
 * message and once for all runs for a lookup table, and goes when the array does.
 */
final class HashIndex {
    /** Hashing every key costs about as much as this many scans. */
    private static final int SCANS_BEFORE_INDEXING = 3;

    private static final int MOST_KEYS_PER_ARRAY = 16;

    /** What is known about one array and one key. Threads that race on it only do some work twice. */
    private static final class Entry {
        final Node key;
        final @Nullable Entry older;
        final int count;
        int scans;
        volatile @Nullable HashIndex index;
        volatile boolean unusable;

        Entry(Node key, @Nullable Entry older) {
            this.key = key;
            this.older = older != null && older.count < MOST_KEYS_PER_ARRAY ? older : null;
            this.count = this.older == null ? 1 : this.older.count + 1;
        }
    }

    private final int[] buckets;
    private final int[] following;

    private HashIndex(int size) {
        buckets = new int[Integer.highestOneBit(size) * 2];
        following = new int[size];
        Arrays.fill(buckets, -1);
    }

    /** The index, or null while scanning is cheaper or if some element has no hash. */
    static @Nullable HashIndex of(ArrayValue array, Node key, Function<Value, OptionalInt> hashOfElement) {
        Entry entry = entry(array, key);
        if (entry.index == null && !entry.unusable && ++entry.scans > SCANS_BEFORE_INDEXING) {
            HashIndex built = build(array, hashOfElement);
            entry.index = built;
            entry.unusable = built == null;
        }
        return entry.index;
    }

    @SuppressWarnings("ReferenceEquality") // Each place in a script has its own entry.
    private static Entry entry(ArrayValue array, Node key) {
        Entry newest = (Entry) array.memo();
        for (Entry entry = newest; entry != null; entry = entry.older) {
            if (entry.key == key) {
                return entry;
            }
        }
        Entry added = new Entry(key, newest);
        array.remember(added);
        return added;
    }

    private static @Nullable HashIndex build(ArrayValue array, Function<Value, OptionalInt> hashOfElement) {
        HashIndex index = new HashIndex(array.size());
        // Backwards, so that each chain is in the array's order.
        for (int i = array.size() - 1; i >= 0; i--) {
            OptionalInt hash = hashOfElement.apply(array.get(i));
            if (hash.isEmpty()) {
                return null;
            }
            int bucket = hash.getAsInt() & (index.buckets.length - 1);
            index.following[i] = index.buckets[bucket];
            index.buckets[bucket] = i;
        }
        return index;
    }

    /** The first position that may have this hash, or -1. */
    int first(int hash) {
        return buckets[hash & (buckets.length - 1)];
    }

    /** The next such position, or -1. */
    int next(int position) {
        return following[position];
    }
}
