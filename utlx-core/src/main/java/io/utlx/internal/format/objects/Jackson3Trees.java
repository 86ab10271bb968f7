package io.utlx.internal.format.objects;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.error.OutputException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The trees of Jackson 3, which we call by reflection so that we do not depend on it. */
final class Jackson3Trees {
    private static final String NODE = "tools.jackson.databind.JsonNode";
    private static final String NODES = "tools.jackson.databind.node.";

    private static final ClassValue<Optional<Jackson3Trees>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Jackson3Trees> computeValue(Class<?> type) {
            try {
                if (type.getName().equals(NODE)) {
                    return Optional.of(new Jackson3Trees(type));
                }
                return type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("This version of Jackson 3 lacks " + e.getMessage(), e);
            }
        }
    };

    private final Method nodeType;
    private final Method properties;
    private final Map<String, Method> scalars;
    private final Object factory;
    private final Map<Class<?>, Method> scalarNodes;
    private final Method nullNode;
    private final Method objectNode;
    private final Method arrayNode;
    private final Method set;
    private final Method add;

    private Jackson3Trees(Class<?> node) throws ReflectiveOperationException {
        ClassLoader loader = node.getClassLoader();
        nodeType = node.getMethod("getNodeType");
        properties = node.getMethod("properties");
        Method pojo = Class.forName(NODES + "POJONode", true, loader).getMethod("getPojo");
        scalars = Map.of(
                "STRING", node.getMethod("stringValue"),
                "NUMBER", node.getMethod("numberValue"),
                "BOOLEAN", node.getMethod("booleanValue"),
                "BINARY", node.getMethod("binaryValue"),
                "POJO", pojo);
        Class<?> maker = Class.forName(NODES + "JsonNodeFactory", true, loader);
        factory = maker.getField("instance").get(null);
        scalarNodes = Map.of(
                String.class, maker.getMethod("stringNode", String.class),
                Boolean.class, maker.getMethod("booleanNode", boolean.class),
                Integer.class, maker.getMethod("numberNode", int.class),
                Long.class, maker.getMethod("numberNode", long.class),
                Double.class, maker.getMethod("numberNode", double.class),
                BigInteger.class, maker.getMethod("numberNode", BigInteger.class),
                BigDecimal.class, maker.getMethod("numberNode", BigDecimal.class));
        nullNode = maker.getMethod("nullNode");
        objectNode = maker.getMethod("objectNode");
        arrayNode = maker.getMethod("arrayNode");
        set = objectNode.getReturnType().getMethod("set", String.class, node);
        add = arrayNode.getReturnType().getMethod("add", node);
    }

    /** Null unless the class is a JsonNode of Jackson 3. */
    static @Nullable Jackson3Trees of(Class<?> type) {
        return BY_CLASS.get(type).orElse(null);
    }

    /** Adds the node to the reader's value. */
    void write(Object node, JavaReader reader) {
        try {
            String kind = ((Enum<?>) nodeType.invoke(node)).name();
            if (kind.equals("OBJECT")) {
                reader.addEntries(node, (Iterable<?>) properties.invoke(node));
            } else if (kind.equals("ARRAY")) {
                reader.addElements(node, ((Iterable<?>) node).iterator());
            } else {
                Method content = scalars.get(kind);
                reader.add(content == null ? null : content.invoke(node));
            }
        } catch (ReflectiveOperationException e) {
            throw reader.assembler().error("Jackson 3 does not give its content: " + e);
        }
    }

    /** The same tree as this one of Jackson 2, which was parsed from JSON. */
    Object copyOf(JsonNode tree) {
        try {
            return copy(tree);
        } catch (ReflectiveOperationException e) {
            throw new OutputException("Cannot build a tree of Jackson 3: " + e, e);
        }
    }

    private Object copy(JsonNode tree) throws ReflectiveOperationException {
        if (tree.isObject()) {
            Object object = objectNode.invoke(factory);
            for (Map.Entry<String, JsonNode> member : tree.properties()) {
                set.invoke(object, member.getKey(), copy(member.getValue()));
            }
            return object;
        }
        if (tree.isArray()) {
            Object array = arrayNode.invoke(factory);
            for (JsonNode element : tree) {
                add.invoke(array, copy(element));
            }
            return array;
        }
        if (tree.isNull()) {
            return nullNode.invoke(factory);
        }
        Object scalar = tree.isNumber() ? tree.numberValue() : tree.isBoolean() ? tree.booleanValue() : tree.asText();
        return Objects.requireNonNull(scalarNodes.get(scalar.getClass())).invoke(factory, scalar);
    }
}
