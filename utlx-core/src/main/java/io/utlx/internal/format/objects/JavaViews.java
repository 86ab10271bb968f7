package io.utlx.internal.format.objects;

import io.utlx.config.Limits;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values as the host sees them: what JSON output would show, converted only when it is read. */
final class JavaViews {
    private JavaViews() {}

    /** The value must have passed a {@link ResultCheck}. */
    static @Nullable Object of(Value value, Limits limits) {
        Value shown = value instanceof XmlElement element ? ElementMembers.TEXT.of(element) : value;
        if (shown instanceof ObjectValue members) {
            return new MapView(value, members, limits);
        }
        return shown instanceof ArrayValue array ? new ListView(array, limits) : ScalarResults.plain(shown);
    }

    private static String json(Value value, Limits limits) {
        return new String(MemoryOutput.of(JsonWriter.COMPACT, value, new Budget(limits)), StandardCharsets.UTF_8);
    }

    private static final class MapView extends AbstractMap<String, @Nullable Object>
            implements ValueView, Serializable {
        private static final long serialVersionUID = 1L;

        private final transient Value value;
        private final transient ObjectValue members;
        private final transient Limits limits;

        MapView(Value value, ObjectValue members, Limits limits) {
            this.value = value;
            this.members = members;
            this.limits = limits;
        }

        @Override
        public Value value() {
            return value;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return key instanceof String name && members.has(name);
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return key instanceof String name ? of(members.get(name), limits) : null;
        }

        @Override
        public Set<Entry<String, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return members.size();
                }

                @Override
                public Iterator<Entry<String, @Nullable Object>> iterator() {
                    return IntStream.range(0, size())
                            .mapToObj(MapView.this::entry)
                            .iterator();
                }
            };
        }

        private Entry<String, @Nullable Object> entry(int position) {
            return new SimpleImmutableEntry<String, @Nullable Object>(
                    members.key(position), of(members.value(position), limits));
        }

        @Override
        public String toString() {
            return json(value, limits);
        }

        /** Brokers and aggregation repositories store bodies by Java serialization. */
        private Object writeReplace() {
            return new LinkedHashMap<>(this);
        }
    }

    private static final class ListView extends AbstractList<@Nullable Object>
            implements ValueView, RandomAccess, Serializable {
        private static final long serialVersionUID = 1L;

        private final transient ArrayValue array;
        private final transient Limits limits;

        ListView(ArrayValue array, Limits limits) {
            this.array = array;
            this.limits = limits;
        }

        @Override
        public Value value() {
            return array;
        }

        @Override
        public int size() {
            return array.size();
        }

        @Override
        public @Nullable Object get(int index) {
            return of(array.get(index), limits);
        }

        @Override
        public String toString() {
            return json(array, limits);
        }

        private Object writeReplace() {
            return new ArrayList<>(this);
        }
    }
}
