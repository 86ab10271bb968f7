package io.utlx.udm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The by-name view of an element's children. Many children are indexed when first asked for; a few are searched. */
final class XmlChildren {
    static final int SCANNED = 64;

    private final Value[] content;
    private final Set<String> arrays;
    // Kept here, where only documents pay for it, and not as a field of every element.
    private final @Nullable String declaredEncoding;

    private final Annotation annotation;
    private final Map<String, ArrayValue> spooled;

    // A race only builds them twice: objects are immutable.
    private @Nullable ObjectValue asWritten;
    private @Nullable ObjectValue byLocalName;

    XmlChildren(Value[] content, Set<String> arrays, @Nullable String declaredEncoding) {
        this(content, arrays, declaredEncoding, Annotation.NONE, Map.of());
    }

    private XmlChildren(
            Value[] content,
            Set<String> arrays,
            @Nullable String declaredEncoding,
            Annotation annotation,
            Map<String, ArrayValue> spooled) {
        this.spooled = spooled;
        this.annotation = annotation;
        this.content = content;
        this.arrays = arrays;
        this.declaredEncoding = declaredEncoding;
    }

    /** The children under one of their names, in order of first appearance. */
    static ObjectValue group(Value[] content, Function<XmlName, String> key, Set<String> arrays) {
        ObjectValue.Builder members = ObjectValue.builder();
        Map<String, List<Value>> repeated = new HashMap<>();
        for (Value item : content) {
            if (item instanceof XmlElement child) {
                String name = key.apply(child.name());
                Value first = members.get(name);
                if (first == null) {
                    members.put(name, child);
                    if (child.name().isAmong(arrays)) {
                        repeated.put(name, new ArrayList<>(List.of(child)));
                    }
                } else {
                    repeated.computeIfAbsent(name, unused -> new ArrayList<>(List.of(first)))
                            .add(child);
                }
            }
        }
        repeated.forEach((name, children) -> members.put(name, ArrayValue.copyOf(children)));
        return members.build(ObjectValue.Origin.COPIED);
    }

    /** Finds children without an index. */
    static Value scan(Value[] content, String wanted, Set<String> arrays) {
        Value exact = scan(content, wanted, true, arrays);
        Value found = exact != null ? exact : scan(content, wanted, false, arrays);
        return found == null ? Value.NULL : found;
    }

    private static @Nullable Value scan(Value[] content, String wanted, boolean asWritten, Set<String> arrays) {
        XmlElement first = null;
        List<Value> several = null;
        for (Value item : content) {
            if (item instanceof XmlElement child
                    && wanted.equals(
                            asWritten ? child.name().qualified() : child.name().local())) {
                if (first == null) {
                    first = child;
                    continue;
                }
                if (several == null) {
                    several = new ArrayList<>();
                    several.add(first);
                }
                several.add(child);
            }
        }
        if (several != null) {
            return ArrayValue.copyOf(several);
        }
        return first != null && first.name().isAmong(arrays) ? reached(ArrayValue.of(first), arrays) : first;
    }

    private static Value reached(Value children, Set<String> arrays) {
        return children instanceof ArrayValue array && array.size() == 1 && arrays.contains(LoneValue.BY_SCHEMA)
                ? new LoneValue(array.get(0))
                : children;
    }

    XmlChildren with(Annotation other) {
        return new XmlChildren(content, arrays, declaredEncoding, other, spooled);
    }

    XmlChildren withSpooled(Map<String, ArrayValue> children) {
        return new XmlChildren(content, arrays, declaredEncoding, annotation, children);
    }

    Map<String, ArrayValue> spooled() {
        return spooled;
    }

    Set<String> arrays() {
        return arrays;
    }

    Annotation annotation() {
        return annotation;
    }

    Value find(String wanted) {
        ArrayValue many = spooled.get(wanted);
        if (many != null) {
            return many;
        }
        if (wanted.startsWith(Annotation.ADDED)) {
            return annotation.added().get(wanted);
        }
        if (content.length <= SCANNED) {
            return scan(content, wanted, arrays);
        }
        ObjectValue written = properties();
        if (written.has(wanted)) {
            return reached(written.get(wanted), arrays);
        }
        ObjectValue local = byLocalName;
        if (local == null) {
            local = group(content, XmlName::local, arrays);
            byLocalName = local;
        }
        return reached(local.get(wanted), arrays);
    }

    ObjectValue properties() {
        ObjectValue known = asWritten;
        if (known == null) {
            known = group(content, XmlName::qualified, arrays);
            if (annotation.added().size() > 0) {
                known = ObjectValue.builder()
                        .putAll(known)
                        .putAll(annotation.added())
                        .build(ObjectValue.Origin.COPIED);
            }
            asWritten = content.length > SCANNED ? known : null;
        }
        return known;
    }

    @Nullable
    String declaredEncoding() {
        return declaredEncoding;
    }
}
