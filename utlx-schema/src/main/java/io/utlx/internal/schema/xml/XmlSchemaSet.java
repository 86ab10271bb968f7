package io.utlx.internal.schema.xml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Origin;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An XML Schema with all that it includes and imports, before a root is chosen. */
public final class XmlSchemaSet {
    private final XsdFiles files;
    private final JdkSchema jdk;
    private final XsdTypes types;
    private final Origin origin;
    private final Map<String, Schema> byRoot = new ConcurrentHashMap<>();
    private final Map<ElementType, Outline> ofElements = new ConcurrentHashMap<>();
    private final Map<QName, Outline> ofTypes = new ConcurrentHashMap<>();

    /** Loads the files; a missing or invalid one is a {@link Fault}. */
    public XmlSchemaSet(List<String> paths, SchemaFiles source) {
        this.files = new XsdFiles(paths, source);
        this.jdk = new JdkSchema(files);
        this.origin = Origin.schema(files.named().get(0).file().name());
        this.types = new XsdTypes(files, origin);
    }

    /** The schema of documents that start with this element; for null, with any of the named files' own. */
    public Schema withRoot(@Nullable String root) {
        return byRoot.computeIfAbsent(
                Objects.requireNonNullElse(root, ""),
                name -> new XmlSchema(this, ElementType.document(roots(name), origin)));
    }

    private List<ElementType> roots(String wanted) {
        Map<QName, Component> globals = files.all("element");
        List<QName> candidates = globals.values().stream()
                .filter(element -> !element.is("abstract"))
                .map(Component::name)
                .filter(name -> wanted.isEmpty() || name.getLocalPart().equals(wanted))
                .toList();
        if (candidates.isEmpty()) {
            List<String> names =
                    globals.keySet().stream().map(QName::getLocalPart).toList();
            throw new Fault(
                    origin.file() + " declares no root element" + (wanted.isEmpty() ? "" : " " + Wording.clip(wanted)),
                    names.isEmpty()
                            ? null
                            : Wording.closest(wanted, names)
                                    .map(near -> "did you mean " + near + "?")
                                    .orElse("it has " + Wording.list(names)));
        }
        Set<String> namespaces = files.rootNamespaces();
        List<QName> own = candidates.stream()
                .filter(name -> namespaces.contains(name.getNamespaceURI()))
                .toList();
        return (own.isEmpty() ? candidates : own)
                .stream()
                        .map(name -> Objects.requireNonNull(types.global(name)))
                        .toList();
    }

    Map<String, String> prefixes() {
        return files.prefixes();
    }

    JdkSchema jdk() {
        return jdk;
    }

    Outline outline(ElementType element) {
        return ofElements.computeIfAbsent(element, unused -> new Outline(element.content()));
    }

    /** That of a global element, as one under a wildcard may be. */
    Outline ofGlobal(QName name) {
        ElementType element = files.all("element").containsKey(name) ? types.global(name) : null;
        return element == null ? Outline.UNKNOWN : outline(element);
    }

    /** That of the type which an {@code xsi:type} names. */
    Outline ofType(QName name) {
        Outline known = ofTypes.get(name);
        ElementType.Content content = known == null ? types.named(name) : null;
        if (content == null) {
            return Objects.requireNonNullElse(known, Outline.UNKNOWN);
        }
        Outline outline = new Outline(content);
        // Only what the schema declares, since a message can make up any name.
        if (files.all("type").containsKey(name)) {
            ofTypes.put(name, outline);
        }
        return outline;
    }
}
