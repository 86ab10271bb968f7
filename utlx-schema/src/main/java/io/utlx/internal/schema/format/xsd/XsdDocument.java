package io.utlx.internal.schema.format.xsd;

import io.utlx.internal.schema.format.Tag;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.XmlElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The XML Schema for one schema in USDL. */
final class XsdDocument {
    /** The writer's options. */
    record Style(String version, String elementFormDefault, boolean documented, boolean preservePattern) {}

    private final Schema schema;
    private final Style style;
    private final XsdContent content;
    private final SimpleTypes simpleTypes;
    private final Set<String> anonymous;

    XsdDocument(Schema schema, Style style) {
        this.schema = schema;
        this.style = style;
        this.content = new XsdContent(schema);
        this.simpleTypes = new SimpleTypes(schema, content, style.documented());
        if (schema.elements.isEmpty()) {
            impliedElements();
        }
        this.anonymous = style.preservePattern() ? anonymousTypes() : Set.of();
    }

    /** The letters and digits are those that validators of XML Schema 1.0 take in a name. */
    static String legalName(String name) {
        return Names.spelled(
                name,
                c -> c == '-'
                        || c == '.'
                        || (Character.isLetterOrDigit(c) && (c < 0x80 || (c >= 0xC0 && c <= 0xD7A3))));
    }

    private void impliedElements() {
        if (schema.root != null) {
            schema.elements.add(elementFor(schema.type(schema.root)));
            return;
        }
        Set<String> used = new HashSet<>();
        schema.structures().forEach(structure -> structure.fields.forEach(field -> used.add(field.type.name)));
        schema.structures().stream()
                .filter(structure -> structure.inline && !used.contains(structure.name))
                .forEach(structure -> schema.elements.add(elementFor(structure)));
    }

    private static Field elementFor(Definition type) {
        String name = type instanceof Structure structure && structure.element != null ? structure.element : type.name;
        Field element = new Field(name, TypeRef.named(type.name));
        element.path = type.path();
        return element;
    }

    /** The inline types that one element uses, and that are so reached from a global element or a named type. */
    private Set<String> anonymousTypes() {
        Map<String, Integer> uses = new HashMap<>();
        Stream.concat(
                        schema.elements.stream().map(element -> element.type),
                        schema.types().stream().flatMap(type -> type.uses().stream()))
                .filter(use -> use.builtIn == null)
                .forEach(use -> uses.merge(use.name, 1, Integer::sum));
        Predicate<Definition> once =
                type -> type instanceof Structure structure && structure.inline && uses.getOrDefault(type.name, 0) == 1;
        Deque<Field> open = new ArrayDeque<>(schema.elements);
        schema.structures().stream().filter(once.negate()).forEach(named -> open.addAll(named.fields));
        Set<String> found = new HashSet<>();
        while (!open.isEmpty()) {
            TypeRef use = open.pop().type;
            if (use.builtIn == null
                    && schema.type(use.name) instanceof Structure inner
                    && once.test(inner)
                    && found.add(use.name)) {
                open.addAll(inner.fields);
            }
        }
        return found;
    }

    XmlElement write() {
        Tag root = new Tag("xs:schema").declare("xs", XsdCodec.NAMESPACE);
        String namespace = simpleTypes.namespace();
        root.with("targetNamespace", namespace)
                .with(
                        "elementFormDefault",
                        Objects.requireNonNullElse(schema.elementFormDefault, style.elementFormDefault()))
                .with("attributeFormDefault", schema.attributeFormDefault)
                .with("version", schema.version);
        simpleTypes.document(root, schema.documentation);
        Names elements = new Names(XsdDocument::legalName);
        schema.elements.forEach(element -> root.add(element(element, elements, true)));
        Names types = new Names(XsdDocument::legalName);
        for (Definition type : schema.types()) {
            if (!anonymous.contains(type.name)) {
                String name = types.claim(type.name, type.path());
                root.add(
                        type instanceof Structure structure
                                ? complexType(structure, name)
                                : simpleTypes.define(type, name));
            }
        }
        if (namespace != null && simpleTypes.usesPrefix()) {
            root.declare("tns", namespace);
        }
        if (style.version().equals("1.1")) {
            root.declare("vc", XsdCodec.VERSIONING).with("vc:minVersion", "1.1");
        }
        return root.build();
    }

    private Tag complexType(Structure structure, @Nullable String name) {
        XsdContent.Model model = content.modelOf(structure);
        Tag type =
                new Tag("xs:complexType").with("name", name).withIf(model == XsdContent.Model.MIXED, "mixed", "true");
        simpleTypes.document(type, structure.documentation);
        Names elements = new Names(XsdDocument::legalName);
        Names attributes = new Names(XsdDocument::legalName);
        Structure base = schema.baseOf(structure);
        Tag holder = type;
        if (base != null) {
            schema.allFields(base)
                    .forEach(field -> (field.attribute ? attributes : elements).claim(field.name, field.path));
            holder = type.add(model == XsdContent.Model.SIMPLE ? "xs:simpleContent" : "xs:complexContent")
                    .add("xs:extension")
                    .with("base", simpleTypes.reference(base.name));
        } else if (model == XsdContent.Model.SIMPLE) {
            Field text = structure.fields.stream()
                    .filter(content::isText)
                    .findFirst()
                    .orElseThrow();
            boolean typed = content.isSimple(schema.resolve(text.type));
            holder = type.add("xs:simpleContent")
                    .add("xs:extension")
                    .with("base", typed ? simpleTypes.nameOf(text.type) : "xs:anySimpleType");
        }
        if (model != XsdContent.Model.SIMPLE) {
            holder.add(particles(structure, elements));
        }
        for (Field field : structure.fields) {
            if (field.attribute) {
                holder.add(attribute(field, attributes));
            }
        }
        return type;
    }

    private Tag particles(Structure structure, Names names) {
        List<Field> fields =
                structure.fields.stream().filter(content::isElement).toList();
        boolean all = structure.all && fields.stream().allMatch(field -> !field.array && field.oneof == null);
        if (structure.all && !all) {
            schema.conversion.warn(
                    structure.path(), "it is written as xs:sequence, since xs:all holds no list and no choice");
        }
        Tag group = new Tag(structure.choice ? "xs:choice" : all ? "xs:all" : "xs:sequence");
        Map<String, Tag> choices = new HashMap<>();
        for (Field field : fields) {
            Tag parent = field.oneof == null
                    ? group
                    : choices.computeIfAbsent(
                            field.oneof, oneof -> group.add("xs:choice").with("minOccurs", 0));
            parent.add(element(field, names, false));
        }
        return group;
    }

    private Tag element(Field field, Names names, boolean global) {
        schema.conversion.count();
        Tag element = new Tag("xs:element").with("name", names.claim(field.name, field.path));
        simpleTypes.document(element, field.documentation);
        if (field.type.builtIn == null && anonymous.contains(field.type.name)) {
            element.add(schema.conversion.nested(() -> complexType((Structure) schema.type(field.type.name), null)));
        } else {
            simpleTypes.giveType(element, field);
        }
        if (!global) {
            int least = field.isRequired() || field.oneof != null ? Objects.requireNonNullElse(field.minItems, 1) : 0;
            String most = !field.array ? "1" : field.maxItems == null ? "unbounded" : field.maxItems.toString();
            least = most.equals("0") ? 0 : least;
            element.withIf(least != 1, "minOccurs", Integer.toString(least))
                    .withIf(!most.equals("1"), "maxOccurs", most);
        }
        return element.withIf(field.nullable, "nillable", "true").with("default", simpleTypes.defaultOf(field));
    }

    private Tag attribute(Field field, Names names) {
        Tag attribute = new Tag("xs:attribute").with("name", names.claim(field.name, field.path));
        simpleTypes.document(attribute, field.documentation);
        if (content.isSimple(schema.resolve(field.type))) {
            simpleTypes.giveType(attribute, field);
        }
        String fallback = simpleTypes.defaultOf(field);
        if (!field.isRequired()) {
            return attribute.with("default", fallback);
        }
        if (fallback != null) {
            schema.conversion.warn(field.path, "the default is left out, since a required attribute cannot have one");
        }
        return attribute.with("use", "required");
    }
}
