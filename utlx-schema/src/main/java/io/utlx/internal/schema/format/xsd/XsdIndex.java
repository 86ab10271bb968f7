package io.utlx.internal.schema.format.xsd;

import static io.utlx.internal.schema.format.XmlSyntax.attribute;
import static io.utlx.internal.schema.format.XmlSyntax.children;

import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.internal.schema.usdl.XsdPattern;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The components of one schema document, and what the qualified names in it refer to. */
final class XsdIndex {
    static final String TYPE = "type";

    private final XmlElement root;
    private final Map<String, XmlElement> globals = new HashMap<>();

    /** The local and global elements that have an anonymous complex type, outer ones first. */
    private final List<XmlElement> withInlineType = new ArrayList<>();

    private final Set<XmlElement> referenced = new HashSet<>();
    private int localElements;

    XsdIndex(XmlElement root) {
        this.root = root;
        for (XmlElement child : root.children()) {
            String kind = child.name().local();
            globals.putIfAbsent((kind.endsWith("Type") ? TYPE : kind) + " " + attribute(child, "name", ""), child);
        }
        survey(root, true);
    }

    private void survey(XmlElement parent, boolean top) {
        for (XmlElement child : parent.children()) {
            String kind = child.name().local();
            if (kind.equals("element")) {
                if (XmlSyntax.child(child, "complexType") != null) {
                    withInlineType.add(child);
                }
                XmlElement target = find("element", child, "ref");
                if (target != null) {
                    referenced.add(target);
                }
                localElements += !top && attribute(child, "name") != null ? 1 : 0;
            }
            if (!kind.equals("annotation")) {
                survey(child, false);
            }
        }
    }

    XmlElement root() {
        return root;
    }

    String targetNamespace() {
        return attribute(root, "targetNamespace", "");
    }

    List<XmlElement> withInlineType() {
        return withInlineType;
    }

    boolean isReferenced(XmlElement element) {
        return referenced.contains(element);
    }

    int localElements() {
        return localElements;
    }

    XsdPattern pattern() {
        return new XsdPattern(
                children(root, "element").size(),
                children(root, "complexType", "simpleType").size(),
                withInlineType.size());
    }

    /** The global component of this kind that an attribute names, or null. */
    @Nullable
    XmlElement find(String kind, XmlElement at, String attribute) {
        String name = attribute(at, attribute);
        return name == null ? null : named(kind, name, at);
    }

    @Nullable
    XmlElement named(String kind, String qualified, XmlElement at) {
        boolean unprefixed = !qualified.contains(":");
        boolean ours = namespaceOf(qualified, at).equals(targetNamespace())
                || (unprefixed && !(kind.equals(TYPE) && builtIn(qualified, at) != null));
        return ours ? globals.get(kind + " " + localPart(qualified)) : null;
    }

    /** The name of the built-in type that this stands for, with the prefix {@code xs}; or null. */
    static @Nullable String builtIn(String qualified, XmlElement at) {
        String name = "xs:" + localPart(qualified);
        boolean meant = qualified.contains(":") || Vocabulary.XSD.has(name);
        return meant && namespaceOf(qualified, at).equals(XsdCodec.NAMESPACE) ? name : null;
    }

    private static String namespaceOf(String qualified, XmlElement at) {
        int colon = qualified.indexOf(':');
        String uri = at.scope().uriOf(colon < 0 ? "" : qualified.substring(0, colon));
        return uri != null ? uri : colon < 0 ? "" : qualified;
    }

    static String localPart(String qualified) {
        return qualified.substring(qualified.indexOf(':') + 1);
    }

    /** The text of a component's {@code xs:documentation}, or null. */
    static @Nullable String documentation(XmlElement component) {
        List<String> lines = new ArrayList<>();
        for (XmlElement annotation : children(component, "annotation")) {
            children(annotation, "documentation").forEach(documentation -> collectText(documentation, lines));
        }
        return lines.isEmpty() ? null : String.join("\n", lines);
    }

    private static void collectText(Value value, List<String> lines) {
        if (value instanceof XmlElement element && element.hasChildren()) {
            element.content().forEach(part -> collectText(part, lines));
        } else if (!value.text().isBlank()) {
            lines.add(value.text().strip());
        }
    }
}
