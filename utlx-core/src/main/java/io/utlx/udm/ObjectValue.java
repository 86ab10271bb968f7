package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.base.shape.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Named members in order. */
public sealed class ObjectValue extends Value
        permits AnnotatedObject, EditedElement, FailedCheck, GrownObject, LazyObject {
    /** The object without members. */
    public static final ObjectValue EMPTY = new ObjectValue(Shape.EMPTY, new Value[0], Origin.BUILT);

    /** Where an object came from, which decides how XML output nests it and which members are properties. */
    @Internal
    public enum Origin {
        /** Made by a script. */
        BUILT,
        /** Made by a script from a spread and more, so that the data decides which members it has. */
        ASSEMBLED,
        /** Made by a reader, and so counted as part of its document. Only readers name it. */
        READ,
        /** Derived from what was read. */
        COPIED,
        /** Derived from an XML element: {@code @name} and {@code #text} members are not properties. */
        XML,
        /** Read from OData: {@code @odata.*} and {@code name@odata.*} members are not properties. */
        ODATA;

        /** Whether a member with this key counts among the keys of such an object. */
        public boolean isProperty(String key) {
            return switch (this) {
                case BUILT, ASSEMBLED, READ, COPIED -> true;
                case XML -> !key.startsWith("@") && !key.equals(XmlElement.TEXT_KEY);
                case ODATA -> !key.contains("@odata.");
            };
        }

        /** The origin of an object that a script makes of members of both: attributes stay what they are. */
        public Origin with(Origin other) {
            if (hidesMembers() || other.hidesMembers()) {
                return hidesMembers() ? this : other;
            }
            return this == ASSEMBLED || other == ASSEMBLED ? ASSEMBLED : BUILT;
        }

        /** The origin of a copy that has only the properties. */
        public Origin withoutAnnotations() {
            return hidesMembers() ? BUILT : this;
        }

        private boolean hidesMembers() {
            return this == XML || this == ODATA;
        }
    }

    private final Shape shape;
    private final Value[] values;
    private final Origin origin;

    ObjectValue(Shape shape, Value[] values, Origin origin) {
        this.shape = shape;
        this.values = values;
        this.origin = origin;
    }

    /** Starts an object. */
    public static Builder builder() {
        return new Builder();
    }

    /** Takes over the values, one for each key of the shape; nobody may change them afterwards. */
    static ObjectValue wrap(Shape shape, Value[] values, Origin origin) {
        return new ObjectValue(shape, values, origin);
    }

    /** An object that asks for a member's value only when it is read. */
    static ObjectValue lazy(Shape shape, Function<String, Value> valueOfKey) {
        return new LazyObject(shape, valueOfKey);
    }

    /** The number of members. */
    public final int size() {
        return shape.size();
    }

    /** The keys in order. */
    public final List<String> keys() {
        return shape.keys();
    }

    /** The key at a position from 0. */
    public final String key(int position) {
        return shape.key(position);
    }

    /** The value at a position from 0. */
    public Value value(int position) {
        return values[position];
    }

    /** Whether there is a member with this key, even one that is null. */
    public final boolean has(String key) {
        return shape.indexOf(key) >= 0;
    }

    /** The member with this key, or {@link Value#NULL}. */
    public final Value get(String key) {
        int position = shape.indexOf(key);
        return position < 0 ? NULL : value(position);
    }

    /** The key table. */
    @Internal
    public final Shape shape() {
        return shape;
    }

    /** Where this object came from, and so the origin of a copy. */
    @Internal
    public final Origin origin() {
        return origin == Origin.READ ? Origin.COPIED : origin;
    }

    /** Whether this is the very object that a reader made. */
    @Internal
    public final boolean isAsRead() {
        return origin == Origin.READ;
    }

    @Internal
    @Override
    public final @Nullable Provenance provenance() {
        return shape.provenance();
    }

    @Override
    final ObjectValue with(Provenance provenance) {
        if (this instanceof GrownObject) {
            return builder().putAll(this).build(origin).with(provenance);
        }
        // The other subclasses hold a host's members or an XML element's, which have no provenance to pass on.
        return getClass() == ObjectValue.class ? new ObjectValue(shape.with(provenance), values, origin) : this;
    }

    /**
     * This object as a changed copy of another, so that a CSV row stays a row and a YAML mapping keeps its notation.
     *
     * @param mayRemove whether the edit is one that can drop or rename members
     */
    final ObjectValue asCopyOf(Value original, boolean mayRemove) {
        Provenance provenance = original.provenance();
        return provenance == null ? this : with(provenance.ofCopy(mayRemove));
    }

    /** The same members with another origin. */
    final ObjectValue as(Origin other) {
        return other == origin() ? this : builder().putAll(this).build(other);
    }

    /** The members that the built-in {@code keys} sees: all but XML attributes and OData annotations. */
    @Internal
    public final ObjectValue properties() {
        if (!origin.hidesMembers()) {
            return this;
        }
        Builder properties = builder();
        for (int i = 0; i < size(); i++) {
            if (origin.isProperty(key(i))) {
                properties.put(key(i), value(i));
            }
        }
        return properties.build(Origin.COPIED);
    }

    @Override
    public final Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public final boolean isScalar() {
        return false;
    }

    /** Collects the members of one object. A repeated key keeps its first position and takes the last value. */
    public static final class Builder {
        private static final int SCANNED_KEYS = 16;

        /** Hashing every key costs more than this many scans, and {@code {...large, key: value}} needs only one. */
        private static final int SCANS_BEFORE_INDEXING = 8;

        private String[] keys = new String[8];
        private Value[] values = new Value[8];
        private @Nullable Map<String, Integer> positions;
        private int size;
        private int scans;

        private Builder() {}

        /** Adds or replaces a member. */
        public Builder put(String key, Value value) {
            Objects.requireNonNull(value);
            int position = indexOf(Objects.requireNonNull(key));
            if (position < 0) {
                position = append(key);
            }
            values[position] = value;
            return this;
        }

        /** Adds or replaces a member that is a string. */
        public Builder put(String key, String text) {
            return put(key, StringValue.of(text));
        }

        /** Adds or replaces every member of the object. */
        public Builder putAll(ObjectValue object) {
            if (size == 0) {
                // The keys of one object all differ, so none needs to be looked for.
                for (int i = 0; i < object.size(); i++) {
                    int position = append(object.key(i));
                    values[position] = object.value(i);
                }
                return this;
            }
            for (int i = 0; i < object.size(); i++) {
                put(object.key(i), object.value(i));
            }
            return this;
        }

        /** The value put so far under this key, or null. */
        @Internal
        public @Nullable Value get(String key) {
            int position = indexOf(key);
            return position < 0 ? null : values[position];
        }

        /** The object. */
        public ObjectValue build() {
            return build(Origin.BUILT);
        }

        /** The object, marked with where it came from. */
        ObjectValue build(Origin origin) {
            Shape shape = Shape.of(Arrays.copyOf(keys, size), positions);
            positions = null;
            return new ObjectValue(shape, Arrays.copyOf(values, size), origin);
        }

        private int indexOf(String key) {
            if (positions == null && size > SCANNED_KEYS && ++scans > SCANS_BEFORE_INDEXING) {
                positions = new HashMap<>();
                for (int i = 0; i < size; i++) {
                    positions.put(keys[i], i);
                }
            }
            return positions == null ? Shape.scan(keys, size, key) : positions.getOrDefault(key, -1);
        }

        private int append(String key) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            if (positions != null) {
                positions.put(key, size);
            }
            keys[size] = key;
            return size++;
        }
    }
}
