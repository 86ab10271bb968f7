package io.utlx.internal.base.shape;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an object, in order and without repeats. Objects with the same keys share one shape, so that each holds
 * only its values and a member access can remember where it found its key.
 */
public final class Shape {
    public static final Shape EMPTY = of();
    private static final int SCANNED_KEYS = 8;

    /** A large shape that is asked only a few times is not worth hashing. */
    private static final int SCANS_BEFORE_INDEXING = 4;

    /** Encoding a key takes several times its size, which a key from an input must not. */
    private static final int LONGEST_ENCODED = 1000;

    /** The keys of shapes that {@link #plus} has made from one another, of which each sees its first so many. */
    private static final class Growing {
        final Object owner;
        final Map<String, Integer> positions = new ConcurrentHashMap<>();

        Growing(Object owner) {
            this.owner = owner;
        }
    }

    private final String[] keys;
    private final int size;
    private final @Nullable Growing growing;
    private final byte @Nullable [][] jsonKeys;
    private final @Nullable Provenance provenance;
    private volatile @Nullable Map<String, Integer> positions;

    // A race only scans once more.
    private int scans;

    private Shape(String[] keys, @Nullable Map<String, Integer> positions, byte @Nullable [][] jsonKeys) {
        this(keys, positions, jsonKeys, null);
    }

    private Shape(
            String[] keys,
            @Nullable Map<String, Integer> positions,
            byte @Nullable [][] jsonKeys,
            @Nullable Provenance provenance) {
        this.keys = keys;
        this.size = keys.length;
        this.growing = null;
        this.provenance = provenance;
        this.jsonKeys = jsonKeys;
        if (positions != null) {
            this.positions = positions;
        }
    }

    private Shape(String[] keys, int size, Growing growing) {
        this.keys = keys;
        this.size = size;
        this.growing = growing;
        this.provenance = null;
        this.jsonKeys = null;
        this.positions = growing.positions;
    }

    /** Takes over the array, whose keys must all differ. */
    public static Shape of(String... keys) {
        return new Shape(keys, null, null);
    }

    /** Takes over the array and a map from each key to its position, if the caller has one anyway. */
    public static Shape of(String[] keys, @Nullable Map<String, Integer> positions) {
        return new Shape(keys, positions, null);
    }

    /** A shape that many objects will have, so that encoding its keys for JSON once is worth it. */
    public static Shape shared(String... keys) {
        byte[][] encoded = new byte[keys.length][];
        for (int i = 0; i < keys.length; i++) {
            // A lone surrogate has no UTF-8, and such keys are too rare to tell them from pairs.
            if (keys[i].length() > LONGEST_ENCODED || keys[i].chars().anyMatch(c -> Character.isSurrogate((char) c))) {
                return of(keys);
            }
            String escaped = String.valueOf(JsonStringEncoder.getInstance().quoteAsString(keys[i]));
            encoded[i] = ('"' + escaped + "\":").getBytes(StandardCharsets.UTF_8);
        }
        return new Shape(keys, null, encoded);
    }

    /** A shape that finds its keys in any letter case. */
    public static Shape ignoringCase(String[] keys) {
        return new Shape(keys, index(keys, new TreeMap<>(String.CASE_INSENSITIVE_ORDER)), null);
    }

    /** The same keys, for objects that remember where they were read. */
    public Shape with(Provenance remembered) {
        return growing == null
                ? new Shape(keys, positions, jsonKeys, remembered)
                : new Shape(Arrays.copyOf(keys, size), null, null, remembered);
    }

    /**
     * These keys and a new one, without a copy if this is the latest shape that the owner has made so.
     *
     * @param owner stands for one run, since only one thread may add keys
     */
    @SuppressWarnings("ReferenceEquality") // An owner is nothing but its identity.
    public Shape plus(String key, Object owner) {
        Growing table = growing;
        String[] longer = keys;
        if (table == null || table.owner != owner || table.positions.size() != size) {
            table = new Growing(owner);
            longer = Arrays.copyOf(keys, size);
            index(longer, table.positions);
        }
        if (longer.length == size) {
            longer = Arrays.copyOf(longer, size + size / 2 + 1);
        }
        longer[size] = key;
        table.positions.put(key, size);
        return new Shape(longer, size + 1, table);
    }

    /** Whether one was made from the other without a copy. */
    @SuppressWarnings("ReferenceEquality") // As above.
    public boolean sharesWith(Shape other) {
        return this == other || (growing != null && growing == other.growing);
    }

    public @Nullable Provenance provenance() {
        return provenance;
    }

    public boolean isShared() {
        return jsonKeys != null;
    }

    /** A key of a shared shape as UTF-8 JSON with its quotes and colon, which must not be changed; else null. */
    public byte @Nullable [] jsonKey(int position) {
        return jsonKeys == null ? null : jsonKeys[position];
    }

    public int size() {
        return size;
    }

    public String key(int position) {
        return keys[position];
    }

    public List<String> keys() {
        return Collections.unmodifiableList(
                size == keys.length ? Arrays.asList(keys) : Arrays.asList(keys).subList(0, size));
    }

    /** The position of the key, or -1. */
    public int indexOf(String key) {
        Map<String, Integer> known = positions;
        if (known == null) {
            if (keys.length <= SCANNED_KEYS || ++scans <= SCANS_BEFORE_INDEXING) {
                return scan(keys, keys.length, key);
            }
            // HashMap turns colliding string keys into trees, so hostile keys cost no more than log n.
            known = index(keys, new HashMap<>());
            positions = known;
        }
        int position = known.getOrDefault(key, -1);
        return position < size ? position : -1;
    }

    /** The position of the key that a step with this name finds, which in a CSV row may differ in case; or -1. */
    public int find(String name) {
        int position = indexOf(name);
        if (position >= 0 || !(provenance instanceof Heading heading)) {
            return position;
        }
        int column = heading.find(name);
        return column < 0 ? column : indexOf(heading.keys().key(column));
    }

    /** The position of the key among the first {@code count}, or -1. */
    public static int scan(String[] keys, int count, String key) {
        for (int i = 0; i < count; i++) {
            if (keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    private static Map<String, Integer> index(String[] keys, Map<String, Integer> positions) {
        for (int i = 0; i < keys.length; i++) {
            positions.put(keys[i], i);
        }
        return positions;
    }
}
