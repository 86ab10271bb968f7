package io.utlx.internal.schema.format.xsd;

import static io.utlx.internal.schema.format.XmlSyntax.attribute;
import static io.utlx.internal.schema.format.XmlSyntax.child;
import static io.utlx.internal.schema.format.XmlSyntax.children;

import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.InlineTypes;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of elements and attributes, and simple types. */
final class Declarations {
    private final XsdIndex index;
    private final Schema schema;

    /** The key in {@code %types} of each type that has an entry. */
    private final Map<XmlElement, String> keys = new HashMap<>();

    /** Reserves the entries, in their order. */
    Declarations(XsdIndex index, Schema schema) {
        this.index = index;
        this.schema = schema;
        for (String kind : List.of("complexType", "simpleType")) {
            children(index.root(), kind).forEach(type -> keys.put(type, schema.reserve(attribute(type, "name", "_"))));
        }
        for (XmlElement element : index.withInlineType()) {
            keys.put(child(element, "complexType"), schema.reserveInline(attribute(element, "name", "")));
        }
    }

    String keyOf(XmlElement type) {
        return Objects.requireNonNull(keys.get(type));
    }

    /** The field for an element or an attribute, without what its occurrence says. */
    Field field(XmlElement use, String owner) {
        schema.conversion.count();
        String ref = attribute(use, "ref");
        XmlElement target = index.find(use.name().local(), use, "ref");
        XmlElement declaration = target != null ? target : use;
        String name = ref != null ? XsdIndex.localPart(ref) : attribute(use, "name", "_");
        String place = owner + "." + name;
        Field field = new Field(
                name,
                ref != null && target == null
                        ? TypeRef.foreign(ref, place, schema.conversion)
                        : typeOf(declaration, name, place));
        field.nullable = XmlSyntax.flag(declaration, "nillable");
        for (XmlElement each : List.of(declaration, use)) {
            Value stated = each.attribute("default");
            field.defaultValue = stated.isNull() ? field.defaultValue : StringValue.of(stated.text());
            String documentation = XsdIndex.documentation(each);
            field.documentation = documentation != null ? documentation : field.documentation;
        }
        return field;
    }

    private TypeRef typeOf(XmlElement member, String name, String place) {
        Set<XmlElement> seen = new HashSet<>();
        // An element without a type has that of the head of its substitution group.
        for (XmlElement at = member; at != null && seen.add(at); at = index.find("element", at, "substitutionGroup")) {
            schema.conversion.budget().tick();
            String type = attribute(at, "type");
            XmlElement anonymous = child(at, "complexType", "simpleType");
            if (type != null) {
                return named(type, at, place);
            }
            if (anonymous != null) {
                return anonymous(anonymous, name, place);
            }
        }
        return TypeRef.of(Scalar.ANY);
    }

    TypeRef named(String qualified, XmlElement at, String place) {
        XmlElement own = index.named(XsdIndex.TYPE, qualified, at);
        if (own != null) {
            return TypeRef.named(keyOf(own));
        }
        String builtIn = XsdIndex.builtIn(qualified, at);
        return builtIn != null ? Vocabulary.XSD.read(builtIn) : TypeRef.foreign(qualified, place, schema.conversion);
    }

    private TypeRef anonymous(XmlElement type, String owner, String place) {
        if (!keys.containsKey(type) && child(type, "union") != null) {
            keys.put(type, schema.reserveInline(owner));
            defineSimple(keyOf(type), type);
        }
        return keys.containsKey(type) ? TypeRef.named(keyOf(type)) : restricted(type, owner, place);
    }

    void defineSimple(String key, XmlElement type) {
        XmlElement union = child(type, "union");
        Definition definition = union != null
                ? schema.define(new Union(key, members(union, key)))
                : new InlineTypes(schema).define(key, Field.unnamed(restricted(type, key, key)), key);
        definition.documentation = XsdIndex.documentation(type);
    }

    private List<TypeRef> members(XmlElement union, String key) {
        List<TypeRef> members = new ArrayList<>();
        for (String name : attribute(union, "memberTypes", "").split("\\s+", -1)) {
            if (!name.isEmpty()) {
                members.add(named(name, union, key));
            }
        }
        children(union, "simpleType").forEach(member -> members.add(anonymous(member, key, key)));
        return members;
    }

    /** The base of a restriction, with its facets; a list is a string. */
    private TypeRef restricted(XmlElement type, String owner, String place) {
        XmlElement restriction = child(type, "restriction");
        if (restriction == null) {
            return TypeRef.of(Scalar.STRING);
        }
        String baseName = attribute(restriction, "base");
        XmlElement inner = child(restriction, "simpleType");
        TypeRef base = baseName != null
                ? named(baseName, restriction, place)
                : inner != null
                        ? schema.conversion.nested(() -> anonymous(inner, owner, place))
                        : TypeRef.of(Scalar.STRING);
        // The lengths of a list count its items, which those of a string would not.
        boolean list = isList(inner != null ? inner : index.find(XsdIndex.TYPE, restriction, "base"));
        Facets.read(restriction, base, list);
        return base;
    }

    private static boolean isList(@Nullable XmlElement type) {
        return type != null && child(type, "list") != null;
    }
}
