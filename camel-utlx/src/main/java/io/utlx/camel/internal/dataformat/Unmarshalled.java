package io.utlx.camel.internal.dataformat;

import io.utlx.config.Limits;
import io.utlx.error.OutputException;
import io.utlx.internal.engine.Results;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Makes of a document the objects that a route may change.
 *
 * @param type the option {@code unmarshalType}
 */
record Unmarshalled(@Nullable Class<?> type, Limits limits, BeanMapper beans) {
    @Nullable
    Object of(Value document) {
        Budget budget = new Budget(limits);
        return Results.<@Nullable Object>withinStack(
                () -> type == null ? mutable(document, budget) : typed(document, type, budget));
    }

    private @Nullable Object typed(Value document, Class<?> wanted, Budget budget) {
        if (document instanceof XmlElement xml && xml.isDocument() && standsForRoot(wanted, xml.root())) {
            return bound(xml.root(), wanted, budget);
        }
        if (!(document instanceof ArrayValue array) || holdsArrays(wanted)) {
            return bound(document, wanted, budget);
        }
        List<@Nullable Object> instances = new ArrayList<>(array.size());
        for (Value element : array) {
            try {
                instances.add(bound(element, wanted, budget));
            } catch (OutputException e) {
                throw new OutputException("At index " + instances.size() + ": " + e.getMessage(), e.getCause());
            }
        }
        return instances;
    }

    /** A class for XML describes the root element, unless it has a field for that, or can hold any document. */
    private static boolean standsForRoot(Class<?> type, XmlElement root) {
        if (type == Object.class || Map.class.isAssignableFrom(type) || holdsArrays(type)) {
            return false;
        }
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .noneMatch(field -> field.getName().equalsIgnoreCase(root.name().local()));
    }

    /** Jackson's trees are iterable, too. */
    private static boolean holdsArrays(Class<?> type) {
        return type.isArray()
                || Iterable.class.isAssignableFrom(type)
                || Value.class.isAssignableFrom(type)
                || Node.class.isAssignableFrom(type);
    }

    private @Nullable Object bound(Value value, Class<?> wanted, Budget budget) {
        if (wanted.isAssignableFrom(LinkedHashMap.class) || wanted.isAssignableFrom(ArrayList.class)) {
            Object copy = mutable(value, budget);
            if (wanted.isInstance(copy)) {
                return copy;
            }
            if (copy instanceof Map && wanted.isAssignableFrom(ArrayList.class)) {
                return new ArrayList<>(List.of(copy));
            }
        }
        return JavaValues.bind(value, wanted, budget, beans);
    }

    /** An element with text keeps its attributes, since no script can have asked for them. */
    private static @Nullable Object mutable(Value value, Budget budget) {
        budget.tick();
        Value shown = value instanceof XmlElement element ? ElementMembers.ATTRIBUTES.of(element) : value;
        if (shown instanceof ObjectValue object) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (int i = 0; i < object.size(); i++) {
                members.put(object.key(i), mutable(object.value(i), budget));
            }
            return members;
        }
        if (shown instanceof ArrayValue array) {
            List<@Nullable Object> elements = new ArrayList<>(array.size());
            array.forEach(element -> elements.add(mutable(element, budget)));
            return elements;
        }
        return JavaValues.toJava(shown, budget);
    }
}
