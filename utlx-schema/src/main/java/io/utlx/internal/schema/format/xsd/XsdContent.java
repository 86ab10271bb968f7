package io.utlx.internal.schema.format.xsd;

import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Lowering;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides what XML Schema can say of each structure, and reworks the schema where it cannot. */
final class XsdContent {
    /** The field that is an element's own text. */
    static final String TEXT = "_text";

    /** What an element of a type holds besides attributes. */
    enum Model {
        ELEMENTS,
        MIXED,
        SIMPLE
    }

    private final Schema schema;
    private final Map<Union, Boolean> simpleUnions = new HashMap<>();

    XsdContent(Schema schema) {
        this.schema = schema;
        new Lowering(schema)
                .wrapping(union -> !isSimple(schema.resolve(union)))
                .mapsAsEntries()
                .aliasesAsExtensions();
        List<Structure> structures = new ArrayList<>(schema.structures());
        structures.sort(
                Comparator.comparingInt(structure -> schema.lineage(structure).size()));
        for (Structure structure : structures) {
            structure.fields.forEach(this::settleAttribute);
            settleBase(structure);
            nameTextType(structure);
        }
    }

    boolean isSimple(Resolved type) {
        if (!(type.definition() instanceof Union union)) {
            return type.definition() instanceof Enumeration || type.scalar().isSimple();
        }
        Boolean known = simpleUnions.get(union);
        if (known == null) {
            known = schema.conversion.nested(
                    () -> union.options.stream().allMatch(option -> isSimple(schema.resolve(option))));
            simpleUnions.put(union, known);
        }
        return known;
    }

    private boolean canBeText(Field field) {
        Resolved type = schema.resolve(field.type);
        return field.isSingle() && (isSimple(type) || (type.definition() == null && type.scalar() == Scalar.ANY));
    }

    boolean isText(Field field) {
        return field.name.equals(TEXT) && !field.attribute && canBeText(field);
    }

    boolean isElement(Field field) {
        return !field.attribute && !isText(field);
    }

    Model modelOf(Structure structure) {
        List<Field> fields = schema.allFields(structure);
        boolean text = fields.stream().anyMatch(this::isText);
        if (schema.lineage(structure).stream().anyMatch(each -> each.mixed)
                || (text && fields.stream().anyMatch(this::isElement))) {
            return Model.MIXED;
        }
        return text ? Model.SIMPLE : Model.ELEMENTS;
    }

    private void settleAttribute(Field field) {
        if (field.attribute && !canBeText(field)) {
            field.attribute = false;
            schema.conversion.warn(
                    field.path, "it is written as an element, since an attribute holds one simple value");
        }
    }

    /** An extension must have the same kind of content as its base, and cannot add to an {@code xs:all}. */
    private void settleBase(Structure structure) {
        Structure base = schema.baseOf(structure);
        if (base == null) {
            return;
        }
        boolean addsElements = structure.fields.stream().anyMatch(this::isElement);
        boolean hasAll = schema.lineage(structure).stream().anyMatch(each -> each.all);
        if (modelOf(base) != modelOf(structure) || (hasAll && addsElements)) {
            structure.mixed = modelOf(structure) == Model.MIXED;
            structure.fields.addAll(0, schema.allFields(base));
            structure.base = null;
        } else {
            structure.base = base.name;
        }
    }

    /** Simple content can extend only a type that has a name. */
    private void nameTextType(Structure structure) {
        for (Field field : structure.fields) {
            if (isText(field) && !field.type.constraints.isEmpty() && isSimple(schema.resolve(field.type))) {
                String name = schema.reserve(XsdDocument.legalName(structure.name) + "_Text");
                field.type = TypeRef.named(schema.define(new Primitive(name, field.type)).name);
            }
        }
    }
}
