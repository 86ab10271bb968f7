package io.utlx.internal.schema.format.osch;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.format.Tag;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.EntityContainer;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Lowering;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Navigation;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The metadata of OData 4 for one schema in USDL. */
final class OschDocument {
    /** Types that only the versions before 4 have, and what took their place. */
    private static final Map<String, String> REPLACED =
            Map.of("Edm.DateTime", "Edm.DateTimeOffset", "Edm.Time", "Edm.TimeOfDay");

    private static final int MOST_SECOND_DIGITS = 12;

    private final Schema schema;
    private final String namespace;
    private final Names typeNames = new Names(OschDocument::legalName);
    private final Set<Structure> entities = new HashSet<>();
    private final List<String> asText = new ArrayList<>();

    OschDocument(Schema schema, @Nullable String namespace) {
        this.schema = schema;
        this.namespace = Names.dotted(namespace).isEmpty() ? "Default.Namespace" : Names.dotted(namespace);
        new Lowering(schema).wrapping(union -> true).mapsAsEntries();
        for (Structure structure : schema.structures()) {
            boolean stated = schema.lineage(structure).stream().anyMatch(each -> Boolean.TRUE.equals(each.entityType));
            if (structure.entityType != null
                    ? structure.entityType
                    : stated || !schema.keyOf(structure).isEmpty()) {
                entities.add(structure);
            }
        }
    }

    private static String legalName(String name) {
        return Names.spelled(name, Character::isLetterOrDigit);
    }

    private String qualified(String key) {
        return namespace + "." + legalName(key);
    }

    XmlElement write() {
        Tag root = new Tag("edmx:Edmx")
                .declare("edmx", "http://docs.oasis-open.org/odata/ns/edmx")
                .with("Version", "4.01".equals(schema.version) ? "4.01" : "4.0");
        Tag types = root.add("edmx:DataServices")
                .add("Schema")
                .declare("", "http://docs.oasis-open.org/odata/ns/edm")
                .with("Namespace", namespace)
                .with("Alias", schema.alias == null ? null : legalName(schema.alias));
        for (Definition type : schema.types()) {
            if (type instanceof Structure structure) {
                types.add(structure(structure));
            } else if (type instanceof Enumeration enumeration) {
                types.add(enumeration(enumeration));
            }
        }
        container(schema.container != null ? schema.container : impliedContainer(), types);
        if (!asText.isEmpty()) {
            schema.conversion.warn(
                    "OData has no type for any value, so these fields are strings: " + Wording.list(asText));
        }
        return root.build();
    }

    private Tag enumeration(Enumeration enumeration) {
        Tag type = new Tag("EnumType")
                .with("Name", typeNames.claim(enumeration.name, enumeration.path()))
                .with("UnderlyingType", enumeration.underlyingType)
                .withIf(enumeration.flags, "IsFlags", "true");
        Names names = new Names(OschDocument::legalName);
        for (int i = 0; i < enumeration.symbols.size(); i++) {
            Enumeration.Symbol symbol = enumeration.symbols.get(i);
            type.add("Member")
                    .with("Name", names.claim(symbol.value().text(), enumeration.path()))
                    .with("Value", Objects.requireNonNullElse(symbol.ordinal(), i));
        }
        return type;
    }

    private Tag structure(Structure structure) {
        boolean entity = entities.contains(structure);
        List<String> key = entity ? schema.keyOf(structure) : List.of();
        if (entity && key.isEmpty() && !structure.isAbstract) {
            throw Conversion.error(structure.path(), "an entity type needs a key; give one of its fields %key: true");
        }
        // A type can extend only its own sort, and cannot add to its base's key; otherwise it copies the fields.
        Structure stated = schema.baseOf(structure);
        List<String> inherited = stated == null || !entity ? List.of() : schema.keyOf(stated);
        boolean extendsBase =
                stated != null && entities.contains(stated) == entity && (inherited.isEmpty() || inherited.equals(key));
        Tag type = new Tag(entity ? "EntityType" : "ComplexType")
                .with("Name", typeNames.claim(structure.name, structure.path()))
                .with("BaseType", stated != null && extendsBase ? qualified(stated.name) : null)
                .withIf(structure.isAbstract, "Abstract", "true");
        if (!key.isEmpty() && !(extendsBase && inherited.equals(key))) {
            Tag keys = type.add("Key");
            key.forEach(name -> keys.add("PropertyRef").with("Name", legalName(name)));
        }
        Names names = new Names(OschDocument::legalName);
        for (Structure each : schema.lineage(structure)) {
            Tag holder = each == structure || !extendsBase ? type : new Tag("inherited");
            each.fields.forEach(field ->
                    holder.add(property(field, names.claim(field.name, field.path), key.contains(field.name), each)));
            each.navigation.forEach(navigation ->
                    holder.add(navigation(navigation, names.claim(navigation.name(), each.path() + ".%navigation"))));
        }
        return type;
    }

    private Tag property(Field field, String name, boolean key, Structure owner) {
        schema.conversion.count();
        Resolved type = schema.resolve(field.type);
        Definition definition = type.definition();
        boolean required = key || (field.isRequired() && !field.nullable);
        if (key && (field.array || definition instanceof Structure)) {
            throw Conversion.error(field.path, "a key must be one simple value");
        }
        if (definition instanceof Structure target && entities.contains(target)) {
            return navigation(new Navigation(name, target.name, field.array, null, false, !required, Map.of()), name);
        }
        boolean named = definition instanceof Structure || definition instanceof Enumeration;
        String builtIn = Vocabulary.EDM.write(type);
        String typeName =
                definition != null && named ? qualified(definition.name) : REPLACED.getOrDefault(builtIn, builtIn);
        Tag property = new Tag("Property")
                .with("Name", name)
                .with("Type", collection(typeName, field.array))
                .withIf(required, "Nullable", "false");
        if (!named) {
            facets(property, type, typeName);
            if (type.scalar().isOpen() && typeName.equals("Edm.String")) {
                asText.add(owner.name + "." + field.name);
            }
        }
        Value fallback = Literals.simpleDefault(field, schema);
        return fallback == null
                ? property
                : property.with("DefaultValue", named ? legalName(fallback.text()) : Literals.plain(fallback));
    }

    private static String collection(String type, boolean many) {
        return many ? "Collection(" + type + ")" : type;
    }

    private static void facets(Tag property, Resolved type, String typeName) {
        Integer precision = type.count(Constraint.PRECISION);
        if (typeName.matches("Edm.(String|Binary|Stream)")) {
            property.with("MaxLength", type.count(Constraint.MAX_LENGTH));
        } else if (typeName.equals("Edm.Decimal")) {
            Integer scale = type.count(Constraint.SCALE);
            property.with("Precision", precision).with("Scale", scale == null ? "variable" : scale.toString());
        } else if (typeName.matches("Edm.(DateTimeOffset|TimeOfDay|Duration)")
                && precision != null
                && precision <= MOST_SECOND_DIGITS) {
            property.with("Precision", precision);
        }
    }

    private Tag navigation(Navigation navigation, String name) {
        Tag property = new Tag("NavigationProperty")
                .with("Name", name)
                .with("Type", collection(qualified(navigation.target()), navigation.many()))
                .withIf(!navigation.many() && !navigation.nullable(), "Nullable", "false")
                .with("Partner", navigation.partner())
                .withIf(navigation.containsTarget(), "ContainsTarget", "true");
        navigation
                .constraints()
                .forEach((own, other) -> property.add("ReferentialConstraint")
                        .with("Property", own)
                        .with("ReferencedProperty", other));
        return property;
    }

    private EntityContainer impliedContainer() {
        Names names = new Names(OschDocument::legalName);
        List<EntityContainer.EntitySet> sets = schema.structures().stream()
                .filter(structure -> entities.contains(structure) && !structure.isAbstract)
                .map(structure ->
                        new EntityContainer.EntitySet(names.fresh(plural(structure.name)), structure.name, Map.of()))
                .toList();
        return new EntityContainer("Container", sets, Map.of());
    }

    private static String plural(String noun) {
        if (noun.matches("(?is).*[a-z&&[^aeiou]]y")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.matches("(?is).*([sxz]|[cs]h)") ? "es" : "s");
    }

    /** OData allows no empty container. */
    private void container(EntityContainer container, Tag types) {
        if (container.sets().isEmpty() && container.singletons().isEmpty()) {
            return;
        }
        Tag tag = types.add("EntityContainer").with("Name", typeNames.fresh(container.name()));
        Names names = new Names(OschDocument::legalName);
        for (EntityContainer.EntitySet set : container.sets()) {
            String path = "%entityContainer.%entitySets." + set.name();
            Tag entitySet = tag.add("EntitySet")
                    .with("Name", names.claim(set.name(), path))
                    .with("EntityType", entityType(set.entityType(), path));
            set.bindings()
                    .forEach((from, to) -> entitySet
                            .add("NavigationPropertyBinding")
                            .with("Path", from)
                            .with("Target", to));
        }
        container.singletons().forEach((name, type) -> {
            String path = "%entityContainer.%singletons." + name;
            tag.add("Singleton").with("Name", names.claim(name, path)).with("Type", entityType(type, path));
        });
    }

    /** All types are written in one namespace, whichever a name was written with. */
    private String entityType(String written, String path) {
        String key = schema.has(written) ? written : Names.lastPart(written);
        if (!schema.has(key) || !(schema.type(key) instanceof Structure structure && entities.contains(structure))) {
            throw Conversion.error(path, "there is no entity type " + Wording.quote(written));
        }
        return qualified(key);
    }
}
