package io.utlx.internal.schema.xml;

import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes types of a valid schema's components, each when it is first asked for. */
final class XsdTypes {
    private final XsdFiles files;
    private final Origin origin;
    private final Content anything;
    private final Map<List<Object>, ElementType> elements = new HashMap<>();
    private final Map<List<Object>, Content> contents = new HashMap<>();
    private final Map<List<Object>, SimpleType> simpleTypes = new HashMap<>();
    private final Map<QName, List<Component>> substitutes = new HashMap<>();
    private final Map<QName, List<Component>> subtypes = new HashMap<>();

    XsdTypes(XsdFiles files, Origin origin) {
        this.files = files;
        this.origin = origin;
        this.anything = new Content(
                List.of(),
                true,
                new Particle.Wildcard(0, Particle.UNBOUNDED),
                SimpleType.ANY.asScalar(origin),
                List.of());
        files.all("element")
                .values()
                .forEach(element -> note(substitutes, element.reference("substitutionGroup"), element));
        for (Component type : files.all("type").values()) {
            Component derivation = derivationOf(type);
            note(subtypes, derivation == null || type.replaced() != null ? null : derivation.reference("base"), type);
        }
    }

    private static void note(Map<QName, List<Component>> index, @Nullable QName above, Component below) {
        if (above != null) {
            index.computeIfAbsent(above, unused -> new ArrayList<>()).add(below);
        }
    }

    private static @Nullable Component derivationOf(Component complexType) {
        Component content = complexType.part("simpleContent", "complexContent");
        return content == null ? null : content.part("extension", "restriction");
    }

    /** Not {@code computeIfAbsent}, since making one value makes others. */
    private static <T> T once(Map<List<Object>, T> made, Component component, Supplier<T> maker) {
        List<Object> key = List.of(component.element(), component.document().namespace());
        T value = made.get(key);
        if (value == null) {
            value = maker.get();
            made.put(key, value);
        }
        return value;
    }

    /** The global element with this name, if there is one. */
    synchronized @Nullable ElementType global(QName name) {
        Component declaration = files.all("element").get(name);
        return declaration == null ? null : element(declaration, name.getNamespaceURI());
    }

    /** The content that an {@code xsi:type} names, if that is a type. */
    synchronized @Nullable Content named(QName name) {
        Component type = files.all("type").get(name);
        if (type == null) {
            boolean builtIn = name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
            return builtIn ? ofBuiltIn(name) : null;
        }
        return ownContent(type);
    }

    private ElementType element(Component declaration, String namespace) {
        return once(elements, declaration, () -> {
            Component type = files.find("type", declaration.reference("type"), declaration);
            String description = declaration.description();
            return new ElementType(
                    namespace,
                    declaration.word("name", ""),
                    description.isEmpty() && type != null ? type.description() : description,
                    origin,
                    () -> contentOfElement(declaration));
        });
    }

    private synchronized Content contentOfElement(Component declaration) {
        QName name = declaration.reference("type");
        Component type =
                name == null ? declaration.part("complexType", "simpleType") : files.find("type", name, declaration);
        if (type == null && name == null) {
            Component head = files.find("element", declaration.reference("substitutionGroup"), declaration);
            return head == null ? anything : contentOfElement(head);
        }
        Content own = type == null ? ofBuiltIn(Objects.requireNonNull(name)) : ownContent(type);
        List<Content> derived = name == null
                ? List.of()
                : below(subtypes, name).stream().map(this::ownContent).toList();
        ValueType text = own.text() == null
                ? null
                : textOf(own).fixed(declaration.attribute("fixed")).asScalar(origin);
        return new Content(own.attributes(), own.anyAttribute(), own.children(), text, derived);
    }

    /** All that stands under a name in an index, at any depth. */
    private static List<Component> below(Map<QName, List<Component>> index, QName name) {
        List<Component> found = new ArrayList<>(index.getOrDefault(name, List.of()));
        for (int i = 0; i < found.size(); i++) {
            found.addAll(index.getOrDefault(found.get(i).name(), List.of()));
        }
        return found;
    }

    /** The simple type of a content's text; any text if it has none. */
    static SimpleType textOf(Content content) {
        return simpleOf(content.text());
    }

    static SimpleType simpleOf(@Nullable ValueType type) {
        return type instanceof ScalarType scalar && scalar.facets() instanceof SimpleType simple
                ? simple
                : SimpleType.ANY;
    }

    private Content ofBuiltIn(QName name) {
        return name.getLocalPart().equals("anyType") ? anything : ofText(SimpleType.of(name.getLocalPart()));
    }

    private Content ofText(SimpleType text) {
        return new Content(List.of(), false, Particle.NONE, text.asScalar(origin), List.of());
    }

    /** What a type holds, with what it inherits and without the types derived from it. */
    private Content ownContent(Component type) {
        return once(contents, type, () -> type.kind().equals("simpleType") ? ofText(simple(type)) : complex(type));
    }

    private Content complex(Component type) {
        Component derivation = derivationOf(type);
        Component body = derivation == null ? type : derivation;
        QName baseName = body.reference("base");
        Component baseType = files.find("type", baseName, body);
        Content base = baseType != null ? ownContent(baseType) : baseName != null ? ofBuiltIn(baseName) : anything;
        boolean extending = body.kind().equals("extension");

        Map<String, Member> attributes = new LinkedHashMap<>();
        base.attributes().forEach(attribute -> attributes.put(attribute.name(), attribute));
        boolean anyAttribute = addAttributes(body, attributes, new HashSet<>()) || (extending && base.anyAttribute());

        Component group = body.part("sequence", "choice", "all", "group");
        Particle children = group == null ? Particle.NONE : particle(group);
        if (extending && !base.children().equals(Particle.NONE)) {
            children = group == null
                    ? base.children()
                    : new Particle.Group(Particle.Order.SEQUENCE, List.of(base.children(), children), 1, 1);
        }
        Component complexContent = type.part("complexContent");
        boolean mixed = type.is("mixed") || (complexContent != null && complexContent.is("mixed"));
        ValueType text = mixed ? SimpleType.ANY.asScalar(origin) : extending ? base.text() : null;
        if (!extending && type.part("simpleContent") != null) {
            Component inline = body.part("simpleType");
            text = (inline == null ? textOf(base) : simple(inline))
                    .restricted(body)
                    .asScalar(origin);
        }
        return new Content(List.copyOf(attributes.values()), anyAttribute, children, text, List.of());
    }

    /** Adds those that a type or group declares, and tells whether it allows any other. */
    private boolean addAttributes(Component owner, Map<String, Member> attributes, Set<XmlElement> seen) {
        boolean any = false;
        for (Component part : owner.parts()) {
            switch (part.kind()) {
                case "anyAttribute" -> any = true;
                case "attributeGroup" -> {
                    Component group = files.find("attributeGroup", part.reference("ref"), part);
                    any |= group != null && seen.add(group.element()) && addAttributes(group, attributes, seen);
                }
                case "attribute" -> addAttribute(part, attributes);
                default -> {}
            }
        }
        return any;
    }

    private void addAttribute(Component use, Map<String, Member> attributes) {
        QName reference = use.reference("ref");
        Component declaration = Objects.requireNonNullElse(files.find("attribute", reference, use), use);
        boolean ofXml = reference != null && reference.getNamespaceURI().equals(XMLConstants.XML_NS_URI);
        String name = (ofXml ? "@xml:" : "@") + declaration.word("name", "");
        if (use.word("use", "").equals("prohibited")) {
            attributes.remove(name);
            return;
        }
        SimpleType type = simple(declaration, "type")
                .fixed(declaration.attribute("fixed"))
                .fixed(use.attribute("fixed"));
        String description = use.description().isEmpty() ? declaration.description() : use.description();
        attributes.put(
                name,
                new Member(name, type.asScalar(origin), use.word("use", "").equals("required"), description));
    }

    private Particle particle(Component part) {
        int min = part.minOccurs();
        int max = part.maxOccurs();
        if (max == 0) {
            return Particle.NONE;
        }
        return switch (part.kind()) {
            case "element" -> child(part, min, max);
            case "any" -> new Particle.Wildcard(min, max);
            case "group" ->
                group(
                        Particle.Order.SEQUENCE,
                        Objects.requireNonNull(files.find("group", part.reference("ref"), part)),
                        min,
                        max);
            default -> group(Particle.Order.valueOf(part.kind().toUpperCase(Locale.ROOT)), part, min, max);
        };
    }

    private Particle group(Particle.Order order, Component group, int min, int max) {
        return new Particle.Group(
                order, group.parts().stream().map(this::particle).toList(), min, max);
    }

    private Particle child(Component use, int min, int max) {
        Component head = files.find("element", use.reference("ref"), use);
        if (head == null) {
            String form = use.word(
                    "form",
                    use.document().root().attribute("elementFormDefault").text());
            ElementType local =
                    element(use, form.equals("qualified") ? use.document().namespace() : "");
            return new Particle.Child(local, min, max, "");
        }
        List<Component> members = Stream.concat(Stream.of(head), below(substitutes, head.name()).stream())
                .filter(member -> !member.is("abstract"))
                .toList();
        if (members.size() <= 1) {
            Component only = members.isEmpty() ? head : members.get(0);
            return new Particle.Child(element(only, only.document().namespace()), min, max, use.description());
        }
        List<Particle> choices = members.stream()
                .<Particle>map(member ->
                        new Particle.Child(element(member, member.document().namespace()), 1, 1, ""))
                .toList();
        return new Particle.Group(Particle.Order.CHOICE, choices, min, max);
    }

    /** The simple type that an attribute such as {@code base} names, or else the one that stands inside. */
    private SimpleType simple(Component user, String attribute) {
        QName name = user.reference(attribute);
        Component inline = user.part("simpleType");
        return name != null ? simple(name, user) : inline != null ? simple(inline) : SimpleType.ANY;
    }

    private SimpleType simple(QName name, Component user) {
        Component type = files.find("type", name, user);
        return type == null ? SimpleType.of(name.getLocalPart()) : simple(type);
    }

    private SimpleType simple(Component type) {
        return once(simpleTypes, type, () -> {
            Component form = Objects.requireNonNull(type.part("restriction", "list", "union"));
            SimpleType made = switch (form.kind()) {
                case "restriction" -> simple(form, "base").restricted(form);
                case "list" ->
                    new SimpleType(
                            "list",
                            "list",
                            List.of(),
                            Map.of(),
                            simple(form, "itemType").patterns());
                default -> union(form);
            };
            return made.named(type.word("name", ""));
        });
    }

    private SimpleType union(Component union) {
        List<SimpleType> members = Stream.concat(
                        Arrays.stream(union.word("memberTypes", "").split("\\s+"))
                                .filter(name -> !name.isEmpty())
                                .map(name -> simple(union.resolve(name), union)),
                        union.parts().stream().map(this::simple))
                .toList();
        boolean enumerated =
                members.stream().noneMatch(member -> member.enumeration().isEmpty());
        return new SimpleType(
                "union",
                "union",
                enumerated
                        ? members.stream()
                                .flatMap(member -> member.enumeration().stream())
                                .distinct()
                                .toList()
                        : List.of(),
                Map.of(),
                members.stream()
                        .flatMap(member -> member.patterns().stream())
                        .distinct()
                        .toList());
    }
}
