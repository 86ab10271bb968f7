package io.utlx.internal.schema.xml;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.common.SchemaText;
import io.utlx.internal.types.Particle;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element of a schema document.
 *
 * @param replaced inside {@code xs:redefine}, the earlier definition that a reference to its own name means
 */
record Component(
        XmlElement element, Document document, @Nullable Component replaced) {
    private static final int LONGEST_DESCRIPTION = 600;

    /**
     * A schema document as it is used.
     *
     * @param namespace its own, or else that of the document that includes it
     */
    record Document(SchemaText file, XmlElement root, String namespace) {
        boolean isChameleon() {
            return root.attribute("targetNamespace").isNull();
        }
    }

    /** Its local name, such as {@code complexType}. */
    String kind() {
        return element.name().local();
    }

    @Nullable
    String attribute(String name) {
        for (XmlAttribute attribute : element.attributes()) {
            if (attribute.name().qualified().equals(name)) {
                return attribute.value().text();
            }
        }
        return null;
    }

    String word(String name, String otherwise) {
        return Objects.requireNonNullElse(attribute(name), otherwise).strip();
    }

    boolean is(String flag) {
        return word(flag, "").equals("true") || word(flag, "").equals("1");
    }

    /** The name under which a global component is known. */
    QName name() {
        return new QName(document.namespace, word("name", ""));
    }

    int minOccurs() {
        return occurs("minOccurs");
    }

    int maxOccurs() {
        return occurs("maxOccurs");
    }

    private int occurs(String attribute) {
        try {
            return Integer.parseInt(word(attribute, "1"));
        } catch (NumberFormatException e) {
            return Particle.UNBOUNDED;
        }
    }

    /** The name that an attribute such as {@code type} or {@code ref} holds. */
    @Nullable
    QName reference(String attribute) {
        String written = attribute(attribute);
        return written == null ? null : resolve(written.strip());
    }

    QName resolve(String written) {
        int colon = written.indexOf(':');
        String prefix = colon < 0 ? "" : written.substring(0, colon);
        String uri =
                prefix.equals("xml") ? XMLConstants.XML_NS_URI : element.scope().uriOf(prefix);
        if (uri == null || uri.isEmpty()) {
            uri = document.isChameleon() ? document.namespace : "";
        }
        return new QName(uri, written.substring(colon + 1));
    }

    /** Its children but for annotations. */
    List<Component> parts() {
        return element.children().stream()
                .filter(child -> !child.name().local().equals("annotation"))
                .map(child -> new Component(child, document, replaced))
                .toList();
    }

    /** Its first part of one of these kinds. */
    @Nullable
    Component part(String... kinds) {
        List<String> wanted = List.of(kinds);
        return parts().stream()
                .filter(part -> wanted.contains(part.kind()))
                .findFirst()
                .orElse(null);
    }

    /** Its documentation in one line; of a structured one, as UBL has, the definition. */
    String description() {
        XmlElement annotation = first(element, "annotation");
        XmlElement documentation = annotation == null ? null : first(annotation, "documentation");
        if (annotation == null || documentation == null) {
            return "";
        }
        for (XmlElement each : annotation.children()) {
            documentation = each.attribute("source").text().equals("Definition") ? each : documentation;
        }
        XmlElement definition = definition(documentation);
        String text = textOf(definition == null ? documentation : definition);
        return Wording.clip(text.replaceAll("\\s+", " ").strip(), LONGEST_DESCRIPTION);
    }

    private static @Nullable XmlElement first(XmlElement parent, String name) {
        return parent.children().stream()
                .filter(child -> child.name().local().equals(name))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable XmlElement definition(XmlElement inside) {
        for (XmlElement child : inside.children()) {
            XmlElement found = child.name().local().equals("Definition") ? child : definition(child);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static String textOf(Value item) {
        return item instanceof XmlElement element && element.hasChildren()
                ? element.content().stream().map(Component::textOf).collect(Collectors.joining(" "))
                : item.text();
    }
}
