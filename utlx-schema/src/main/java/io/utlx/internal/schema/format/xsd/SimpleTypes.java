package io.utlx.internal.schema.format.xsd;

import io.utlx.internal.schema.format.Tag;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes simple types, and the references to any type. */
final class SimpleTypes {
    private final Schema schema;
    private final XsdContent content;
    private final boolean documented;
    private boolean usesPrefix;

    SimpleTypes(Schema schema, XsdContent content, boolean documented) {
        this.schema = schema;
        this.content = content;
        this.documented = documented;
    }

    @Nullable
    String namespace() {
        return schema.namespace == null || schema.namespace.isEmpty() ? null : schema.namespace;
    }

    boolean usesPrefix() {
        return usesPrefix;
    }

    void document(Tag component, @Nullable String documentation) {
        if (documented && documentation != null) {
            component.add("xs:annotation").add("xs:documentation").text(documentation);
        }
    }

    String reference(String key) {
        usesPrefix = true;
        return (namespace() == null ? "" : "tns:") + XsdDocument.legalName(key);
    }

    String nameOf(TypeRef use) {
        return use.builtIn == null ? reference(use.name) : Vocabulary.XSD.write(schema.resolve(use));
    }

    /** Gives an element or an attribute the field's type: by name, or as an anonymous type if it has facets. */
    void giveType(Tag declaration, Field field) {
        Tag restricted = restricted(field.type, field.path);
        if (restricted == null) {
            declaration.with("type", nameOf(field.type));
        } else {
            declaration.add(restricted);
        }
    }

    private List<Tag> facets(TypeRef use, String path) {
        Resolved type = schema.resolve(use);
        return use.constraints.isEmpty() || !content.isSimple(type)
                ? List.of()
                : new Facets(schema, type, path).write(use.constraints);
    }

    private @Nullable Tag restricted(TypeRef use, String path) {
        List<Tag> facets = facets(use, path);
        if (facets.isEmpty()) {
            return null;
        }
        Tag type = new Tag("xs:simpleType");
        facets.forEach(restriction(type, nameOf(use))::add);
        return type;
    }

    private static Tag restriction(Tag type, String base) {
        return type.add("xs:restriction").with("base", base.matches("xs:any(Simple|Atomic)Type") ? "xs:string" : base);
    }

    @Nullable
    String defaultOf(Field field) {
        Value value = Literals.simpleDefault(field, schema);
        if (value == null) {
            return null;
        }
        Facets facets = new Facets(schema, schema.resolve(field.type), field.path);
        if (facets.allows(value)) {
            return facets.spelling(value);
        }
        schema.conversion.warn(field.path, "the default is left out, since the field's type does not allow it");
        return null;
    }

    /** A named type that is no structure. */
    Tag define(Definition definition, String name) {
        Resolved resolved = schema.resolve(definition);
        boolean simple = content.isSimple(resolved);
        Tag type = new Tag(simple ? "xs:simpleType" : "xs:complexType").with("name", name);
        document(type, definition.documentation);
        if (!simple) {
            type.with("mixed", "true")
                    .add("xs:complexContent")
                    .add("xs:extension")
                    .with("base", "xs:anyType");
        } else if (definition instanceof Primitive primitive) {
            facets(primitive.base, primitive.path()).forEach(restriction(type, nameOf(primitive.base))::add);
        } else if (definition instanceof Enumeration enumeration) {
            enumeration(enumeration, resolved, type);
        } else if (definition instanceof Fixed fixed) {
            Tag restriction = restriction(type, Vocabulary.XSD.write(resolved));
            if (resolved.scalar() == Scalar.BINARY) {
                restriction.add("xs:length").with("value", fixed.size);
            } else {
                new Facets(schema, resolved, fixed.path())
                        .write(fixed.binary.constraints)
                        .forEach(restriction::add);
            }
        } else {
            union(definition, type.add("xs:union"));
        }
        return type;
    }

    private void enumeration(Enumeration enumeration, Resolved resolved, Tag type) {
        Resolved base = enumeration.type == null ? resolved : schema.resolve(enumeration.type);
        Facets facets = new Facets(schema, base, enumeration.path());
        // There is no enumeration of booleans, and none of values that the base rejects.
        boolean typed = base.scalar().isSimple()
                && base.scalar() != Scalar.BOOLEAN
                && resolved.allowedValues().stream().allMatch(facets::allows);
        String baseName = !typed
                ? "xs:string"
                : enumeration.type == null ? Vocabulary.XSD.write(resolved) : nameOf(enumeration.type);
        Tag restriction = restriction(type, baseName);
        for (Enumeration.Symbol symbol : enumeration.symbols) {
            Tag facet = restriction
                    .add("xs:enumeration")
                    .with(
                            "value",
                            typed
                                    ? facets.spelling(symbol.value())
                                    : symbol.value().text());
            document(facet, symbol.documentation());
        }
    }

    private void union(Definition union, Tag tag) {
        Set<String> named = new LinkedHashSet<>();
        for (TypeRef option : union.uses()) {
            Tag restricted = restricted(option, union.path());
            if (restricted == null) {
                named.add(nameOf(option));
            } else {
                tag.add(restricted);
            }
        }
        tag.withIf(!named.isEmpty(), "memberTypes", String.join(" ", named));
    }
}
