package io.utlx.internal.schema.format;

import io.utlx.udm.ElementInternals;
import io.utlx.udm.StringInternals;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An XML element while it is built. Unlike an object, it keeps children of different names in order. */
public final class Tag {
    private final String name;
    private final Map<String, String> namespaces = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Tag> children = new ArrayList<>();
    private String text = "";

    public Tag(String name) {
        this.name = name;
    }

    public Tag declare(String prefix, String uri) {
        namespaces.put(prefix, uri);
        return this;
    }

    /** Sets an attribute, unless the value is null. */
    public Tag with(String attribute, @Nullable String value) {
        if (value != null) {
            attributes.put(attribute, value);
        }
        return this;
    }

    public Tag with(String attribute, @Nullable Integer value) {
        return value == null ? this : with(attribute, value.toString());
    }

    public Tag withIf(boolean condition, String attribute, String value) {
        return condition ? with(attribute, value) : this;
    }

    public Tag text(String content) {
        text = content;
        return this;
    }

    /** Adds a child, and returns the child. */
    public Tag add(String child) {
        return add(new Tag(child));
    }

    public Tag add(Tag child) {
        children.add(child);
        return child;
    }

    public XmlElement build() {
        return build(XmlScope.NONE);
    }

    private XmlElement build(XmlScope outer) {
        boolean declares = !namespaces.isEmpty();
        XmlScope scope = declares ? new XmlScope(namespaces, outer) : outer;
        XmlAttribute[] written = attributes.entrySet().stream()
                .map(each -> new XmlAttribute(
                        nameIn(scope, each.getKey(), false), StringInternals.attribute(each.getValue())))
                .toArray(XmlAttribute[]::new);
        if (children.isEmpty()) {
            return ElementInternals.leaf(
                    nameIn(scope, name, true), scope, declares, written, StringInternals.untyped(text));
        }
        Value[] content = new Value[children.size()];
        for (int i = 0; i < content.length; i++) {
            content[i] = children.get(i).build(scope);
        }
        return ElementInternals.branch(nameIn(scope, name, true), scope, declares, written, content);
    }

    private static XmlName nameIn(XmlScope scope, String qualified, boolean takesDefault) {
        int colon = qualified.indexOf(':');
        String prefix = colon < 0 ? "" : qualified.substring(0, colon);
        String uri = colon >= 0 || takesDefault ? scope.uriOf(prefix) : null;
        return XmlName.of(prefix, qualified.substring(colon + 1), Objects.requireNonNullElse(uri, ""));
    }
}
