package io.utlx.internal.format.objects;

import com.fasterxml.jackson.core.TreeNode;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.error.OutputException;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Between a host's Java objects and UDM values. */
public final class JavaValues {
    private JavaValues() {}

    /** The value of any Java object. A view made by {@link #toJava} gives back the value under it, without copying. */
    public static Value fromJava(@Nullable Object object, Source source, BeanMapper beans, Dialect dialect) {
        if (object instanceof Value value) {
            return value;
        }
        return object instanceof ValueView view
                ? view.value()
                : new JavaReader(source, beans, Rule.KEEPS_OFFSETS.holdsIn(dialect)).read(object);
    }

    /** A scalar as a plain Java value, and an object or array as a read-only Map or List over the value. */
    public static @Nullable Object toJava(Value value, Budget budget) {
        new ResultCheck(budget).check(value);
        return JavaViews.of(value, budget.limits());
    }

    /** An element as a read-only Map that has its attributes, even if it has no children. */
    public static Map<String, ?> withAttributes(XmlElement element, Limits limits) {
        return new JavaViews.MapView(element, element.members(), limits, null);
    }

    /** Whether the class is a JsonNode, of Jackson 2 or 3. */
    public static boolean isTree(Class<?> type) {
        return TreeNode.class.isAssignableFrom(type) || Jackson3Trees.of(type) != null;
    }

    /** The value as an instance of the class: Map, List, JsonNode, a DOM node, a scalar, or what Jackson binds. */
    public static <T> @Nullable T bind(Value value, Class<T> type, Budget budget) {
        return bind(value, type, budget, BeanMapper.DEFAULT);
    }

    @SuppressWarnings("unchecked") // Class.cast refuses the box of a primitive type.
    public static <T> @Nullable T bind(Value value, Class<T> type, Budget budget, BeanMapper beans) {
        return (T) instance(value, type, budget, isTree(type) ? BeanMapper.DEFAULT : beans);
    }

    private static @Nullable Object instance(Value value, Class<?> type, Budget budget, BeanMapper beans) {
        if (Value.class.isAssignableFrom(type) && type.isInstance(value)) {
            return value;
        }
        if (type == Object.class) {
            return toJava(value, budget);
        }
        if (Node.class.isAssignableFrom(type)) {
            return Value.NULL.equals(value) ? null : DomResults.node(value, type, budget);
        }
        if (value.isNull() && !type.isPrimitive() && !isTree(type)) {
            return null;
        }
        if (Value.class.isAssignableFrom(type)) {
            return checked(value.unwrap(), value, type);
        }
        if (type == Map.class) {
            return checked(toJava(value, budget), value, type);
        }
        if (type.isAssignableFrom(List.class)) {
            // As in scripts, a single XML element counts as an array of itself.
            return checked(toJava(value instanceof XmlElement ? ArrayValue.of(value) : value, budget), value, type);
        }
        Object scalar = ScalarResults.as(value, type, budget);
        return scalar != null ? scalar : beans.bind(value, type, budget);
    }

    private static Object checked(@Nullable Object result, Value value, Class<?> type) {
        if (result == null || !type.isInstance(result)) {
            throw mismatch(value, type);
        }
        return result;
    }

    static OutputException mismatch(Value value, Class<?> type) {
        return new OutputException("Cannot write $ as " + type.getTypeName() + ": it is " + value);
    }
}
