package io.utlx.udm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The by-name view of an element's children, derived from its content when first needed. */
final class XmlChildren {
    private final ObjectValue properties;
    private final Map<String, Value> byLocalName;
    // Kept here, where only documents pay for it, and not as a field of every element.
    private final @Nullable String declaredEncoding;

    XmlChildren(Value[] content, Set<String> arrays, @Nullable String declaredEncoding) {
        this.declaredEncoding = declaredEncoding;
        Map<String, List<XmlElement>> written = new LinkedHashMap<>();
        Map<String, List<XmlElement>> prefixed = new HashMap<>();
        for (Value item : content) {
            if (item instanceof XmlElement child) {
                XmlName name = child.name();
                written.computeIfAbsent(name.qualified(), key -> new ArrayList<>(1))
                        .add(child);
                if (!name.prefix().isEmpty()) {
                    prefixed.computeIfAbsent(name.local(), key -> new ArrayList<>(1))
                            .add(child);
                }
            }
        }
        ObjectValue.Builder members = ObjectValue.builder();
        written.forEach((name, children) -> members.put(name, oneOrMany(children, arrays)));
        properties = members.build(ObjectValue.Origin.READ);
        byLocalName = prefixed.isEmpty() ? Map.of() : new HashMap<>();
        prefixed.forEach((name, children) -> byLocalName.put(name, oneOrMany(children, arrays)));
    }

    private static Value oneOrMany(List<XmlElement> children, Set<String> arrays) {
        XmlElement first = children.get(0);
        return children.size() > 1 || arrays.contains(first.name().qualified()) ? ArrayValue.copyOf(children) : first;
    }

    /** Finds children without building the view, which for a few of them is quicker. */
    static Value scan(Value[] content, String wanted, boolean asWritten) {
        Value first = Value.NULL;
        List<Value> several = null;
        for (Value item : content) {
            if (item instanceof XmlElement child
                    && wanted.equals(
                            asWritten ? child.name().qualified() : child.name().local())) {
                if (!(first instanceof XmlElement)) {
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
        return several == null ? first : ArrayValue.copyOf(several);
    }

    Value find(String wanted) {
        int position = properties.shape().indexOf(wanted);
        return position >= 0 ? properties.value(position) : byLocalName.getOrDefault(wanted, Value.NULL);
    }

    ObjectValue properties() {
        return properties;
    }

    @Nullable
    String declaredEncoding() {
        return declaredEncoding;
    }
}
