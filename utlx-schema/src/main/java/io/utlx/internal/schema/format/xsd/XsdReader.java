package io.utlx.internal.schema.format.xsd;

import static io.utlx.internal.schema.format.XmlSyntax.attribute;
import static io.utlx.internal.schema.format.XmlSyntax.child;
import static io.utlx.internal.schema.format.XmlSyntax.children;

import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes USDL of an XML Schema. */
final class XsdReader {
    private final XsdIndex index;
    private final Schema schema;
    private final Declarations declarations;

    XsdReader(XsdIndex index, Conversion conversion) {
        this.index = index;
        this.schema = new Schema(conversion);
        this.declarations = new Declarations(index, schema);
    }

    Schema read() {
        XmlElement root = index.root();
        for (XmlElement complex : children(root, "complexType")) {
            schema.define(structure(complex));
        }
        for (XmlElement simple : children(root, "simpleType")) {
            declarations.defineSimple(declarations.keyOf(simple), simple);
        }
        for (XmlElement element : index.withInlineType()) {
            Structure structure = structure(Objects.requireNonNull(child(element, "complexType")));
            structure.inline = true;
            structure.element = attribute(element, "name");
            schema.define(structure);
        }
        for (XmlElement other : children(root, "redefine", "override")) {
            schema.conversion.warn("xs:" + other.name().local(), "what it defines is not in the USDL");
        }
        globalElements();
        if (!index.targetNamespace().isEmpty()) {
            schema.namespace = index.targetNamespace();
            schema.elementFormDefault = attribute(root, "elementFormDefault", "unqualified");
        }
        schema.documentation = XsdIndex.documentation(root);
        schema.xsdPattern = index.pattern();
        schema.elements.forEach(this::typeLiterals);
        schema.structures().forEach(structure -> structure.fields.forEach(this::typeLiterals));
        return schema;
    }

    private void globalElements() {
        List<String> roots = new ArrayList<>();
        for (XmlElement element : children(index.root(), "element")) {
            Field field = declarations.field(element, "xs:schema");
            field.required = true;
            schema.elements.add(field);
            if (!index.isReferenced(element)
                    && field.type.builtIn == null
                    && schema.type(field.type.name) instanceof Structure) {
                roots.add(field.type.name);
            }
        }
        schema.root = roots.size() == 1 ? roots.get(0) : null;
    }

    /** Gives a default and the values of an enumeration the field's type, which is known only at the end. */
    private void typeLiterals(Field field) {
        Value listed = field.type.constraints.get(Constraint.ENUM);
        if (field.defaultValue == null && listed == null) {
            return;
        }
        Scalar scalar = scalarOf(field.type);
        if (field.defaultValue != null) {
            field.defaultValue =
                    field.array || scalar == Scalar.OBJECT ? null : Literals.typed(field.defaultValue, scalar);
        }
        if (listed instanceof ArrayValue values) {
            field.type.constraints.put(
                    Constraint.ENUM,
                    ArrayValue.copyOf(values.asList().stream()
                            .map(value -> Literals.typed(value, scalar))
                            .toList()));
        }
    }

    /** The schema may be invalid, so its bases may form a cycle. */
    private Scalar scalarOf(TypeRef use) {
        Set<String> seen = new HashSet<>();
        TypeRef type = use;
        while (type.builtIn == null) {
            schema.conversion.budget().tick();
            Definition definition = schema.type(type.name);
            if (definition instanceof Structure) {
                return Scalar.OBJECT;
            }
            if (definition instanceof Union || definition.uses().isEmpty() || !seen.add(type.name)) {
                return Scalar.STRING;
            }
            type = definition.uses().get(0);
        }
        return type.builtIn;
    }

    private Structure structure(XmlElement complex) {
        Structure structure = new Structure(declarations.keyOf(complex));
        structure.documentation = XsdIndex.documentation(complex);
        XmlElement content = child(complex, "simpleContent", "complexContent");
        XmlElement derivation = content == null ? null : child(content, "extension", "restriction");
        structure.mixed = XmlSyntax.flag(complex, "mixed") || (content != null && XmlSyntax.flag(content, "mixed"));
        ContentModel model = new ContentModel(index, declarations, schema.conversion, structure.name);
        if (content == null || derivation == null) {
            model.addContent(complex);
        } else {
            derive(structure, derivation, content.name().local().equals("simpleContent"), model);
        }
        structure.fields.addAll(model.fields());
        return structure;
    }

    private void derive(Structure structure, XmlElement derivation, boolean simple, ContentModel model) {
        String baseName = attribute(derivation, "base", "");
        XmlElement base = index.find(XsdIndex.TYPE, derivation, "base");
        boolean complexBase = base != null && base.name().local().equals("complexType");
        boolean restriction = derivation.name().local().equals("restriction");
        if (base != null && complexBase && (simple || !restriction)) {
            structure.base = declarations.keyOf(base);
            if (restriction) {
                return;
            }
        } else if (simple) {
            Field text = new Field(XsdContent.TEXT, declarations.named(baseName, derivation, structure.name));
            text.required = true;
            structure.fields.add(text);
        } else if (base == null && XsdIndex.builtIn(baseName, derivation) == null) {
            schema.conversion.warn(
                    structure.name,
                    "its base " + baseName + " is not defined in this file, so the fields of that are missing");
        }
        model.addContent(derivation);
        if (base != null && complexBase && restriction) {
            model.inheritAttributes(base);
        }
    }
}
