package io.utlx.internal.schema.usdl;

import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** For writers: reworks a schema so that it says with structures and lists what a format has no word for. */
public record Lowering(Schema schema) {

    /** Makes optional fields of OData's navigation properties. */
    public Lowering navigationAsFields() {
        for (Structure structure : schema.structures()) {
            for (Navigation navigation : structure.navigation) {
                Field field = new Field(navigation.name(), TypeRef.named(navigation.target()));
                field.path = structure.path() + ".%navigation." + navigation.name();
                field.required = false;
                field.array = navigation.many();
                structure.fields.add(field);
            }
            structure.navigation.clear();
        }
        return this;
    }

    /** Puts {@code @} before the name of an attribute that an element beside it has too. */
    public Lowering attributesApart() {
        for (Structure structure : schema.structures()) {
            List<Field> fields = schema.allFields(structure);
            Set<String> elements = fields.stream()
                    .filter(field -> !field.attribute)
                    .map(field -> field.name)
                    .collect(Collectors.toSet());
            fields.stream()
                    .filter(field -> field.attribute && elements.contains(field.name))
                    .forEach(field -> field.name = "@" + field.name);
        }
        return this;
    }

    /** Replaces each array, each map and these unions by a structure. */
    public Lowering wrapping(Predicate<Union> unions) {
        List<Definition> wrapped = schema.types().stream()
                .filter(type -> type instanceof Container || (type instanceof Union union && unions.test(union)))
                .toList();
        wrapped.forEach(type -> schema.define(wrapped(type)));
        return this;
    }

    /** The structure that stands for an array, a map or a union. */
    public static Structure wrapped(Definition definition) {
        Structure structure = new Structure(definition.name);
        structure.documentation = definition.documentation;
        structure.namespace = definition.namespace;
        if (definition instanceof Container container) {
            if (container.item.minItems != null && container.item.minItems > 0) {
                container.item.required = true;
            }
            structure.fields.add(container.item);
            return structure;
        }
        Names names = new Names(UnaryOperator.identity());
        for (TypeRef option : definition.uses()) {
            Field field = new Field(names.fresh(option.name), option);
            field.path = definition.path();
            field.oneof = "value";
            structure.fields.add(field);
        }
        return structure;
    }

    /** Makes each primitive that is only another name for a structure an extension of it that adds nothing. */
    public void aliasesAsExtensions() {
        List<Structure> extensions = new ArrayList<>();
        for (Definition type : schema.types()) {
            if (type instanceof Primitive && schema.resolve(type).definition() instanceof Structure target) {
                Structure extension = new Structure(type.name);
                extension.base = target.name;
                extension.documentation = type.documentation;
                extensions.add(extension);
            }
        }
        extensions.forEach(schema::define);
    }

    /** Makes each map a list of entries. */
    public Lowering mapsAsEntries() {
        for (Field field : fields()) {
            if (field.map) {
                Field key = new Field("key", Objects.requireNonNullElse(field.keyType, TypeRef.of(Scalar.STRING)));
                Field value = listMovedTo("value", field);
                key.required = true;
                value.required = true;
                moveInto("_Entry", field, key, value);
                field.map = false;
                field.array = true;
            }
        }
        return this;
    }

    /** Wraps the lists and maps that proto allows neither as a map's value nor in a {@code oneof}. */
    public Lowering nestedListsWrapped() {
        for (Field field : fields()) {
            if (field.array && (field.map || field.oneof != null)) {
                moveInto("_List", field, listMovedTo("item", field));
            }
            if (field.map && field.oneof != null) {
                Field item = new Field("item", field.type);
                item.map = true;
                item.keyType = field.keyType;
                moveInto("_Map", field, item);
                field.map = false;
            }
        }
        return this;
    }

    private List<Field> fields() {
        List<Field> fields = new ArrayList<>(schema.elements);
        schema.structures().forEach(structure -> fields.addAll(structure.fields));
        return fields;
    }

    /** A new field with the type of the given one, which also hands over its list if it is one. */
    private static Field listMovedTo(String name, Field from) {
        Field to = new Field(name, from.type);
        to.array = from.array;
        to.minItems = from.minItems;
        to.maxItems = from.maxItems;
        from.array = false;
        from.minItems = null;
        from.maxItems = null;
        return to;
    }

    private void moveInto(String suffix, Field field, Field... parts) {
        Structure structure =
                new Structure(schema.reserve(Names.spelled(field.name, Character::isLetterOrDigit) + suffix));
        for (Field part : parts) {
            part.path = field.path;
            structure.fields.add(part);
        }
        field.type = TypeRef.named(schema.define(structure).name);
    }
}
