package io.utlx.internal.format.objects;

import io.utlx.config.Limits;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Values as the host sees them: what JSON output would show, converted only when it is read. They are read-only, but
 * for the order of a list, which Camel's Sort changes in place. The value under a view is then replaced, not changed.
 */
public final class JavaViews {
    private JavaViews() {}

    /** The value must have passed a {@link ResultCheck}. */
    static @Nullable Object of(Value value, Limits limits) {
        return of(value, limits, null);
    }

    /** Where a view came from, which must show the new order of a list in it. */
    private interface Holder {
        void replace(Value sorted);
    }

    private static @Nullable Object of(Value value, Limits limits, @Nullable Holder holder) {
        Value shown = value instanceof XmlElement element ? ElementMembers.TEXT.of(element) : value;
        if (shown instanceof ObjectValue members) {
            return new MapView(value, members, limits, holder);
        }
        return shown instanceof ArrayValue array ? new ListView(array, limits, holder) : ScalarResults.plain(shown);
    }

    private static String json(Value value, Limits limits) {
        return new String(MemoryOutput.of(JsonWriter.COMPACT, value, new Budget(limits)), StandardCharsets.UTF_8);
    }

    /** Public only so that a type converter can name it. */
    public static final class MapView extends AbstractMap<String, @Nullable Object> implements ValueView, Serializable {
        private static final long serialVersionUID = 1L;

        private transient Value value;
        private transient ObjectValue members;
        private final transient Limits limits;
        private final transient @Nullable Holder holder;

        MapView(Value value, ObjectValue members, Limits limits, @Nullable Holder holder) {
            this.holder = holder;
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
            return key instanceof String name ? member(name, members.get(name)) : null;
        }

        private @Nullable Object member(String name, Value member) {
            return of(member, limits, member.isScalar() ? null : sorted -> replace(name, sorted));
        }

        private void replace(String name, Value member) {
            members =
                    ObjectInternals.build(ObjectValue.builder().putAll(members).put(name, member), members.origin());
            value = members;
            if (holder != null) {
                holder.replace(members);
            }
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
                    members.key(position), member(members.key(position), members.value(position)));
        }

        @Override
        public String toString() {
            return json(value.isScalar() ? members : value, limits);
        }

        /** Brokers and aggregation repositories store bodies by Java serialization. */
        private Object writeReplace() {
            return new LinkedHashMap<>(this);
        }
    }

    private static final class ListView extends AbstractList<@Nullable Object>
            implements ValueView, RandomAccess, Serializable {
        private static final long serialVersionUID = 1L;

        private transient ArrayValue array;
        private final transient Limits limits;
        private final transient @Nullable Holder holder;

        ListView(ArrayValue array, Limits limits, @Nullable Holder holder) {
            this.holder = holder;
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
            Value element = array.get(index);
            int order = modCount;
            return of(element, limits, element.isScalar() ? null : sorted -> replace(index, order, sorted));
        }

        private void replace(int index, int order, Value element) {
            if (order != modCount) {
                throw new ConcurrentModificationException("The list around this one has been sorted meanwhile");
            }
            List<Value> elements = new ArrayList<>(array.asList());
            elements.set(index, element);
            replace(elements);
        }

        private void replace(List<Value> elements) {
            array = ArrayValue.copyOf(elements);
            if (holder != null) {
                holder.replace(array);
            }
        }

        @Override
        @SuppressWarnings("unchecked") // As in any list, elements without a comparator must be comparable.
        public void sort(@Nullable Comparator<? super @Nullable Object> comparator) {
            List<@Nullable Object> keys = comparable(new ArrayList<>(this));
            Comparator<? super @Nullable Object> order = comparator != null
                    ? comparator
                    : (one, other) -> ((Comparable<Object>) Objects.requireNonNull(one)).compareTo(other);
            replace(IntStream.range(0, size())
                    .boxed()
                    .sorted((one, other) -> order.compare(keys.get(one), keys.get(other)))
                    .map(array::get)
                    .toList());
            modCount++;
        }

        /** 2, 1.5 and 10.50 are of three classes, which cannot be compared with each other. */
        private static List<@Nullable Object> comparable(List<@Nullable Object> elements) {
            long classes = elements.stream()
                    .filter(Number.class::isInstance)
                    .map(Object::getClass)
                    .distinct()
                    .count();
            if (classes > 1) {
                elements.replaceAll(each -> each instanceof Number number ? new BigDecimal(number.toString()) : each);
            }
            return elements;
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
