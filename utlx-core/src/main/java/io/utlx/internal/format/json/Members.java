package io.utlx.internal.format.json;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects an object that has left the layout guessed for it. Both readers use it, so that they count alike. */
final class Members {
    private static final int UNINDEXED_KEYS = 8;

    /** The keys of one document that no site has learnt. */
    static final class Strangers {
        private static final int RECENT = 256;

        private String @Nullable [] recent;

        /** A key that was met a moment ago is shared; any other takes as much memory as two values. */
        private String counted(String name, InputMeter meter) {
            if (recent == null) {
                recent = new String[RECENT];
            }
            int slot = name.hashCode() & (RECENT - 1);
            if (!name.equals(recent[slot])) {
                meter.countValues(2);
                recent[slot] = name;
            }
            return recent[slot];
        }
    }

    private final Site site;
    private final InputMeter meter;
    private String[] names;
    private Value[] values;
    private int size;
    private int hash;

    /** Starts with so many members of the guessed layout. */
    Members(Site site, Layout guessed, Value[] read, int count, InputMeter meter) {
        this.site = site;
        this.meter = meter;
        this.names = new String[read.length + UNINDEXED_KEYS];
        this.values = Arrays.copyOf(read, names.length);
        for (int i = 0; i < count; i++) {
            add(guessed.key(i).name());
        }
    }

    /** Starts a member, and gives the site of its value, or null if that is skipped. */
    @Nullable
    Site start(Key key) {
        add(key.name());
        return key.site();
    }

    /** As {@link #start(Key)}. */
    @Nullable
    Site start(String name, Strangers strangers) {
        Key key = site.key(name);
        if (key != null) {
            return start(key);
        }
        // A large object has an index too.
        meter.countValues(size >= UNINDEXED_KEYS ? size % 2 : 0);
        add(strangers.counted(name, meter));
        return site.member(name);
    }

    /** Ends the member that was started last. */
    void end(Value value) {
        values[size - 1] = value;
    }

    private void add(String name) {
        meter.countValues(1);
        if (size == names.length) {
            names = Arrays.copyOf(names, size * 2);
            values = Arrays.copyOf(values, size * 2);
        }
        names[size++] = name;
        hash = hash * 31 + name.hashCode();
    }

    ObjectValue build() {
        Layout known = site.layout(names, size, hash);
        if (known != null) {
            return ObjectInternals.wrap(known.shape(), Arrays.copyOf(values, size), ObjectValue.Origin.READ);
        }
        ObjectValue object = size <= Long.SIZE && allDiffer()
                ? ObjectInternals.wrap(
                        Shape.of(Arrays.copyOf(names, size)), Arrays.copyOf(values, size), ObjectValue.Origin.READ)
                : lastOfEachKey();
        Shape shape = object.size() == size ? site.learn(object.shape(), hash) : object.shape();
        if (shape.isShared()) {
            return ObjectInternals.wrap(shape, Arrays.copyOf(values, size), ObjectValue.Origin.READ);
        }
        // A key table of its own counts as a value.
        meter.countValues(1);
        return object;
    }

    private boolean allDiffer() {
        long seen = 0;
        for (int i = 0; i < size; i++) {
            long bit = 1L << names[i].hashCode();
            if ((seen & bit) != 0 && Shape.scan(names, i, names[i]) >= 0) {
                return false;
            }
            seen |= bit;
        }
        return true;
    }

    private ObjectValue lastOfEachKey() {
        ObjectValue.Builder object = ObjectValue.builder();
        for (int i = 0; i < size; i++) {
            object.put(names[i], values[i]);
        }
        return ObjectInternals.build(object, ObjectValue.Origin.READ);
    }
}
