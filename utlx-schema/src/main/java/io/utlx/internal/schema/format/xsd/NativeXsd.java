package io.utlx.internal.schema.format.xsd;

import io.utlx.internal.eval.Views;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a document of the native form: the schema element, an object with it as the one member, or its content. */
record NativeXsd(boolean documented, Conversion conversion) {
    private static final String DOCUMENTATION = "_documentation";

    /** Null if the value is none of these. */
    @Nullable
    Value document(Value value) {
        if (value instanceof XmlElement element) {
            return XsdCodec.isSchema(element.root()) ? element.root() : null;
        }
        if (!(value instanceof ObjectValue object) || object.size() == 0) {
            return null;
        }
        if (object.size() == 1 && XsdIndex.localPart(object.key(0)).equals("schema")) {
            Value inner = object.value(0);
            if (inner instanceof ObjectValue content) {
                return schema(prefixOf(object.key(0)), Annotation.withoutAdded(content));
            }
            return inner instanceof XmlElement ? document(inner) : null;
        }
        String prefix = prefixIn(object);
        boolean content = object.keys().stream()
                .allMatch(key -> key.startsWith("@")
                        || key.equals(DOCUMENTATION)
                        || prefixOf(key).equals(prefix));
        return content ? schema(prefix, object) : null;
    }

    /** The prefix with its colon, or nothing. */
    private static String prefixOf(String key) {
        return key.substring(0, key.indexOf(':') + 1);
    }

    /** The prefix that the members have for XML Schema, as where a schema was spread. */
    private static String prefixIn(ObjectValue content) {
        for (String key : content.keys()) {
            Value declared = content.get(declarationOf(prefixOf(key)));
            if (!key.startsWith("@") && declared.isScalar() && declared.text().equals(XsdCodec.NAMESPACE)) {
                return prefixOf(key);
            }
        }
        return "xs:";
    }

    private static String declarationOf(String prefix) {
        return prefix.isEmpty() ? "@xmlns" : "@xmlns:" + prefix.substring(0, prefix.length() - 1);
    }

    private Value schema(String prefix, ObjectValue content) {
        ObjectValue declared = content.has(declarationOf(prefix))
                ? content
                : new Members()
                        .put(declarationOf(prefix), XsdCodec.NAMESPACE)
                        .putAll(content)
                        .build();
        return new Members().put(prefix + "schema", annotated(declared, prefix)).build();
    }

    /** The value with each {@code _documentation} as a leading annotation; the same value if it has none. */
    private Value annotated(Value value, String prefix) {
        if (value instanceof ArrayValue array) {
            List<Value> elements = conversion.nested(() ->
                    array.asList().stream().map(each -> annotated(each, prefix)).toList());
            return elements.equals(array.asList()) ? array : ArrayValue.copyOf(elements);
        }
        if (!(value instanceof ObjectValue object)) {
            return value;
        }
        String annotation = prefix + "annotation";
        boolean adds = documented && !object.get(DOCUMENTATION).isNull();
        ObjectValue.Builder members = ObjectValue.builder();
        if (adds) {
            members.put(annotation, annotation(object.get(annotation), object.get(DOCUMENTATION), prefix));
        }
        boolean changed = object.has(DOCUMENTATION);
        for (String key : object.keys()) {
            if (!key.equals(DOCUMENTATION) && !(adds && key.equals(annotation))) {
                Value member = conversion.nested(() -> annotated(object.get(key), prefix));
                changed |= member != object.get(key);
                members.put(key, member);
            }
        }
        return changed ? members.build() : object;
    }

    /** A component has only one annotation, so the text joins any that is there. */
    private static Value annotation(Value existing, Value text, String prefix) {
        String key = prefix + "documentation";
        ObjectValue added = new Members().put(key, text).build();
        if (existing instanceof ArrayValue several) {
            return joined(added, several);
        }
        if (!Views.isObjectLike(existing)) {
            return added;
        }
        ObjectValue members = Views.members(existing);
        return new Members()
                .putAll(members)
                .put(key, members.has(key) ? joined(text, members.get(key)) : text)
                .build();
    }

    private static ArrayValue joined(Value first, Value rest) {
        return ArrayValue.copyOf(Stream.of(first, rest)
                .flatMap(part -> part instanceof ArrayValue array ? array.asList().stream() : Stream.of(part))
                .toList());
    }
}
