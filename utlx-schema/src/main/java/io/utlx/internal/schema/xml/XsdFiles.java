package io.utlx.internal.schema.xml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.xml.XmlCodec;
import io.utlx.internal.schema.common.SchemaText;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The documents of one XML Schema, found by following includes and imports, and their global components. */
final class XsdFiles {
    private static final DocumentReader READER = new XmlCodec()
            .reader(
                    new Options(ObjectValue.builder()
                            .put("inferTypes", BooleanValue.FALSE)
                            .build()),
                    Projection.ALL);

    /** Schemas import this from w3.org, and seldom come with a copy. */
    private static final SchemaText XML_NAMESPACE = new SchemaText(":xml.xsd", "xml.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
              <attribute name="lang" type="string"/>
              <attribute name="space" type="NCName"/>
              <attribute name="base" type="anyURI"/>
              <attribute name="id" type="ID"/>
              <attributeGroup name="specialAttrs">
                <attribute ref="xml:lang"/><attribute ref="xml:space"/>
                <attribute ref="xml:base"/><attribute ref="xml:id"/>
              </attributeGroup>
            </schema>""");

    /** An include or import as the JDK asks for it. */
    private record Link(String from, String location, String namespace) {}

    private record Import(Component line, Link link) {}

    private final Map<String, Component.Document> parsed = new LinkedHashMap<>();
    private final Set<List<String>> added = new HashSet<>();
    private final Map<Link, String> links = new HashMap<>();
    private final Map<String, Map<QName, Component>> globals = new HashMap<>();
    private final List<Component.Document> named = new ArrayList<>();
    private final Set<String> imported = new HashSet<>();
    private final Deque<Import> unplaced = new ArrayDeque<>();
    private final Map<String, Fault> lacking = new LinkedHashMap<>();

    XsdFiles(List<String> paths, SchemaFiles files) {
        for (String path : paths) {
            named.add(parse(SchemaText.read(path, files), files));
        }
        named.forEach(document -> add(document, files));
        while (!unplaced.isEmpty()) {
            place(unplaced.remove(), files);
        }
    }

    private Component.Document parse(SchemaText file, SchemaFiles files) {
        Component.Document known = parsed.get(file.path());
        if (known != null) {
            return known;
        }
        XmlElement root = ((XmlElement) file.parse(READER, files.limits())).root();
        if (!root.name().local().equals("schema")
                || !root.name().namespace().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
            throw file.fault(
                    file.lineOf("<" + root.name().qualified()),
                    "the root element <" + Wording.clip(root.name().qualified())
                            + "> is not the <schema> of the namespace " + XMLConstants.W3C_XML_SCHEMA_NS_URI);
        }
        Component.Document document = new Component.Document(
                file, root, root.attribute("targetNamespace").text());
        parsed.put(file.path(), document);
        return document;
    }

    private void add(Component.Document document, SchemaFiles files) {
        if (!added.add(List.of(document.file().path(), document.namespace()))) {
            return;
        }
        for (Component part : new Component(document.root(), document, null).parts()) {
            switch (part.kind()) {
                case "include", "import" -> follow(part, files);
                case "redefine" -> {
                    follow(part, files);
                    for (Component anew : part.parts()) {
                        Map<QName, Component> known = globals(anew.kind());
                        known.put(anew.name(), new Component(anew.element(), document, known.get(anew.name())));
                    }
                }
                default -> globals(part.kind()).putIfAbsent(part.name(), part);
            }
        }
    }

    private void follow(Component line, SchemaFiles files) {
        SchemaText from = line.document().file();
        boolean isImport = line.kind().equals("import");
        String location = line.word("schemaLocation", "");
        String namespace =
                isImport ? line.word("namespace", "") : line.document().namespace();
        Link link = new Link(from.path(), location, namespace);
        String path = from.locate(location);
        if (isImport) {
            imported.add(namespace);
        }
        if (path == null) {
            path = namedLike(location);
        }
        if (path == null && isImport) {
            unplaced.add(new Import(line, link));
            return;
        }
        if (path == null) {
            throw from.outside(from.lineOf(location), location);
        }
        SchemaText file;
        try {
            file = SchemaText.read(path, files);
        } catch (Fault e) {
            Fault fault = from.unreadable(from.lineOf(location), e);
            if (isImport
                    && named.stream().anyMatch(document -> document.namespace().equals(namespace))) {
                unplaced.add(new Import(line, link));
                return;
            }
            throw fault;
        }
        Component.Document document = parse(file, files);
        links.put(link, path);
        add(document.isChameleon() ? new Component.Document(file, document.root(), namespace) : document, files);
    }

    /** The file among those of the option that has the name with which a URL ends. */
    private @Nullable String namedLike(String location) {
        return named.stream()
                .skip(1)
                .map(Component.Document::file)
                .filter(file -> location.endsWith("/" + file.name()))
                .map(SchemaText::path)
                .findFirst()
                .orElse(null);
    }

    /** Finds an import by its namespace. One that is not found does no harm unless something of it is used. */
    private void place(Import pending, SchemaFiles files) {
        Link link = pending.link;
        Component.Document found = parsed.values().stream()
                .filter(document -> document.namespace().equals(link.namespace))
                .findFirst()
                .orElse(null);
        if (found == null && link.namespace.equals(XMLConstants.XML_NS_URI)) {
            found = parse(XML_NAMESPACE, files);
        }
        if (found != null) {
            links.put(link, found.file().path());
            add(found, files);
            return;
        }
        SchemaText from = pending.line.document().file();
        lacking.putIfAbsent(
                link.namespace,
                link.location.isEmpty()
                        ? from.fault(
                                from.lineOf("namespace=\"" + link.namespace),
                                "none of the schema's files has the namespace " + link.namespace + ", which it imports",
                                "add that file to the option: schema: [\"" + from.path() + "\", \"...\"]")
                        : from.outside(from.lineOf(link.location), link.location));
    }

    /** The documents that the script names. */
    List<Component.Document> named() {
        return named;
    }

    Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>();
        for (Component.Document document : parsed.values()) {
            document.root().declarations().forEach((prefix, namespace) -> {
                if (!prefix.isEmpty()) {
                    prefixes.putIfAbsent(namespace, prefix);
                }
            });
        }
        return prefixes;
    }

    /** The namespaces of those that a message can start in: the first, and the others that nothing imports. */
    Set<String> rootNamespaces() {
        return named.stream()
                .map(Component.Document::namespace)
                .filter(namespace -> namespace.equals(named.get(0).namespace()) || !imported.contains(namespace))
                .collect(Collectors.toSet());
    }

    @Nullable
    SchemaText file(String path) {
        Component.Document document = parsed.get(path);
        return document == null ? null : document.file();
    }

    /** The file that an include or import leads to; null for an import that was not found. */
    @Nullable
    SchemaText linked(String from, String location, String namespace) {
        String path = links.get(new Link(from, location, namespace));
        return path == null ? null : file(path);
    }

    /** Why a name with this prefix cannot be found in a file, if that is for an import that was not. */
    @Nullable
    Fault lacking(String path, String prefix) {
        Component.Document document = parsed.get(path);
        return document == null ? null : lacking.get(document.root().scope().uriOf(prefix));
    }

    /** The global components of a kind such as {@code element}. Simple and complex types share their names. */
    private Map<QName, Component> globals(String kind) {
        return globals.computeIfAbsent(kind.endsWith("Type") ? "type" : kind, unused -> new LinkedHashMap<>());
    }

    /** All global components of a kind: element, attribute, type, group or attributeGroup. */
    Map<QName, Component> all(String kind) {
        return globals.getOrDefault(kind, Map.of());
    }

    /** The global component that a name means where it is written; null for a built-in type. */
    @Nullable
    Component find(String kind, @Nullable QName name, Component user) {
        Component replaced = user.replaced();
        boolean meansEarlier = replaced != null
                && replaced.name().equals(name)
                && !user.kind().equals("element")
                && kind.equals(replaced.kind().endsWith("Type") ? "type" : replaced.kind());
        return meansEarlier ? replaced : name == null ? null : all(kind).get(name);
    }
}
