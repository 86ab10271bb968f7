package io.utlx.internal.schema.format.osch;

import static io.utlx.internal.schema.format.XmlSyntax.attribute;
import static io.utlx.internal.schema.format.XmlSyntax.children;
import static io.utlx.internal.schema.format.XmlSyntax.flag;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.EntityContainer;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Navigation;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes USDL of the metadata of OData 2 to 4. */
final class OschReader {
    private static final Pattern COLLECTION = Pattern.compile("Collection\\((.*)\\)");

    private final Schema schema;
    private final Conversion conversion;

    /** All that the schemas define, by name with the namespace, and with its alias. */
    private final Map<String, XmlElement> byName = new HashMap<>();

    private final Map<XmlElement, String> keys = new LinkedHashMap<>();

    OschReader(Conversion conversion) {
        this.conversion = conversion;
        this.schema = new Schema(conversion);
    }

    /** Null, with a warning, if the document is no metadata. */
    @Nullable
    Schema read(XmlElement root) {
        if (!root.name().local().equals("Edmx")) {
            conversion.warn("The root of OData metadata is <edmx:Edmx>, but this is <"
                    + Wording.clip(root.name().qualified()) + ">");
            return null;
        }
        schema.version = attribute(root, "Version");
        List<XmlElement> schemas = children(root, "DataServices").stream()
                .flatMap(services -> children(services, "Schema").stream())
                .toList();
        if (!schemas.isEmpty()) {
            schema.namespace = attribute(schemas.get(0), "Namespace");
            schema.alias = attribute(schemas.get(0), "Alias");
        }
        schemas.forEach(this::index);
        keys.forEach((type, key) ->
                schema.define(type.name().local().equals("EnumType") ? enumeration(key, type) : structure(key, type)));
        for (XmlElement each : schemas) {
            warnOfOperations(each);
            children(each, "EntityContainer").forEach(this::container);
        }
        return schema;
    }

    private void index(XmlElement part) {
        String namespace = attribute(part, "Namespace", "");
        for (XmlElement member :
                children(part, "EntityType", "ComplexType", "EnumType", "TypeDefinition", "Association")) {
            for (String qualifier : List.of(namespace, attribute(part, "Alias", namespace))) {
                byName.putIfAbsent(qualifier + "." + nameOf(member), member);
            }
        }
        for (String kind : List.of("EntityType", "ComplexType", "EnumType")) {
            for (XmlElement type : children(part, kind)) {
                keys.put(
                        type, schema.reserve(schema.has(nameOf(type)) ? namespace + "." + nameOf(type) : nameOf(type)));
            }
        }
    }

    private static String nameOf(XmlElement element) {
        return attribute(element, "Name", "_");
    }

    private @Nullable String keyOf(String qualified) {
        String key = keys.get(byName.get(qualified));
        return key == null && schema.has(qualified) ? qualified : key;
    }

    private void warnOfOperations(XmlElement parent) {
        for (XmlElement operation : children(parent, "Action", "Function", "ActionImport", "FunctionImport")) {
            conversion.warn(
                    operation.name().local() + " " + nameOf(operation), "actions and functions are not in the USDL");
        }
    }

    private static Enumeration enumeration(String key, XmlElement type) {
        Enumeration enumeration = new Enumeration(key);
        for (XmlElement member : children(type, "Member")) {
            int ordinal = Objects.requireNonNullElse(XmlSyntax.integer(member, "Value"), enumeration.symbols.size());
            enumeration.symbols.add(new Enumeration.Symbol(StringValue.of(nameOf(member)), ordinal, null));
        }
        enumeration.underlyingType = attribute(type, "UnderlyingType");
        enumeration.flags = flag(type, "IsFlags");
        return enumeration;
    }

    private Structure structure(String key, XmlElement type) {
        Structure structure = new Structure(key);
        structure.entityType = type.name().local().equals("EntityType");
        structure.isAbstract = flag(type, "Abstract");
        String base = attribute(type, "BaseType");
        structure.base = base == null ? null : keyOf(base);
        if (base != null && structure.base == null) {
            conversion.warn(
                    key, "its base " + base + " is not defined in this file, so the fields of that are missing");
        }
        Set<String> keyNames = children(type, "Key").stream()
                .flatMap(each -> children(each, "PropertyRef").stream())
                .map(OschReader::nameOf)
                .collect(Collectors.toSet());
        for (XmlElement property : children(type, "Property")) {
            Field field = property(property, key);
            field.key = keyNames.contains(field.name);
            structure.fields.add(field);
        }
        children(type, "NavigationProperty").forEach(property -> navigation(property, structure));
        return structure;
    }

    private Field property(XmlElement property, String owner) {
        conversion.count();
        String written = attribute(property, "Type", "Edm.String");
        String type = elementType(written);
        XmlElement named = byName.get(type);
        XmlElement alias = named != null && named.name().local().equals("TypeDefinition") ? named : null;
        Field field = new Field(
                nameOf(property),
                type(
                        alias == null ? type : attribute(alias, "UnderlyingType", "Edm.String"),
                        owner + "." + nameOf(property)));
        field.array = !type.equals(written);
        field.required = !isNullable(property);
        for (XmlElement place : alias == null ? List.of(property) : List.of(alias, property)) {
            Map.of(Constraint.MAX_LENGTH, "MaxLength", Constraint.PRECISION, "Precision", Constraint.SCALE, "Scale")
                    .forEach((constraint, facet) -> {
                        Integer number = XmlSyntax.integer(place, facet);
                        if (number != null) {
                            field.type.constraints.put(constraint, NumberValue.of(number.longValue()));
                        }
                    });
        }
        Value fallback = property.attribute("DefaultValue");
        field.defaultValue = fallback.isNull() ? null : StringValue.of(fallback.text());
        return field;
    }

    private static boolean isNullable(XmlElement property) {
        return !attribute(property, "Nullable", "").equals("false");
    }

    private static String elementType(String type) {
        Matcher collection = COLLECTION.matcher(type);
        return collection.matches() ? collection.group(1).strip() : type;
    }

    private TypeRef type(String name, String place) {
        String key = keyOf(name);
        if (key != null) {
            return TypeRef.named(key);
        }
        // OData 2 may leave the namespace of a built-in type out.
        String builtIn = name.contains(".") ? name : "Edm." + name;
        return name.startsWith("Edm.") || Vocabulary.EDM.has(builtIn)
                ? Vocabulary.EDM.read(builtIn)
                : TypeRef.foreign(name, place, conversion);
    }

    private void navigation(XmlElement property, Structure owner) {
        conversion.count();
        XmlElement end = associationEnd(property);
        String written = attribute(end != null ? end : property, "Type", attribute(property, "Relationship", ""));
        String multiplicity = end == null ? "" : attribute(end, "Multiplicity", "");
        boolean many = multiplicity.equals("*") || !elementType(written).equals(written);
        String target = keyOf(elementType(written));
        if (target == null) {
            Field field = new Field(
                    nameOf(property),
                    TypeRef.foreign(elementType(written), owner.name + "." + nameOf(property), conversion));
            field.required = false;
            field.array = many;
            owner.fields.add(field);
            return;
        }
        owner.navigation.add(new Navigation(
                nameOf(property),
                target,
                many,
                attribute(property, "Partner"),
                flag(property, "ContainsTarget"),
                !many && isNullable(property) && !multiplicity.equals("1"),
                pairs(property, "ReferentialConstraint", "Property", "ReferencedProperty")));
    }

    /** In OData 2 and 3, the end of an association that the property leads to. */
    private @Nullable XmlElement associationEnd(XmlElement property) {
        XmlElement association = byName.get(attribute(property, "Relationship", ""));
        String role = attribute(property, "ToRole", "");
        return association == null
                ? null
                : children(association, "End").stream()
                        .filter(end -> role.equals(attribute(end, "Role")))
                        .findFirst()
                        .orElse(null);
    }

    private static Map<String, String> pairs(XmlElement parent, String name, String from, String to) {
        Map<String, String> pairs = new LinkedHashMap<>();
        children(parent, name).forEach(pair -> pairs.put(attribute(pair, from, ""), attribute(pair, to, "")));
        return pairs;
    }

    private void container(XmlElement container) {
        if (schema.container != null) {
            conversion.warn("EntityContainer " + nameOf(container), "only the first container is in the USDL");
            return;
        }
        warnOfOperations(container);
        List<EntityContainer.EntitySet> sets = children(container, "EntitySet").stream()
                .map(set -> new EntityContainer.EntitySet(
                        nameOf(set),
                        attribute(set, "EntityType", ""),
                        pairs(set, "NavigationPropertyBinding", "Path", "Target")))
                .toList();
        schema.container = new EntityContainer(nameOf(container), sets, pairs(container, "Singleton", "Name", "Type"));
    }
}
