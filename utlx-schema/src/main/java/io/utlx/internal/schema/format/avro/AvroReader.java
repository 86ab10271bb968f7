package io.utlx.internal.schema.format.avro;

import static io.utlx.internal.schema.format.JsonSyntax.list;
import static io.utlx.internal.schema.format.JsonSyntax.text;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.InlineTypes;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes USDL of an Avro schema. */
final class AvroReader {
    private final Schema schema;
    private final Conversion conversion;
    private final InlineTypes inline;
    private final Map<AvroName, String> keys = new HashMap<>();

    /**
     * Where a type stands.
     *
     * @param owner the field after which anonymous types are named
     */
    private record Site(String namespace, String owner, String place) {}

    AvroReader(Conversion conversion) {
        this.conversion = conversion;
        this.schema = new Schema(conversion);
        this.inline = new InlineTypes(schema);
    }

    /** Null, with a warning, if the document is no schema at all. */
    @Nullable
    Schema read(Value document) {
        if (!(document instanceof StringValue
                || document instanceof ArrayValue
                || JsonSyntax.object(document).has("type"))) {
            conversion.warn("An Avro schema is a name, an array or an object with a type, but this is " + document
                    + (document instanceof ObjectValue ? " without one" : ""));
            return null;
        }
        Site top = new Site("", "Root", "Root");
        if (document instanceof ObjectValue object && isNamed(object)) {
            schema.root = shape(object, top).type.name;
            schema.namespace = schema.type(schema.root).namespace;
            return schema;
        }
        String root = schema.reserve("Root");
        schema.root = root;
        if (document instanceof ArrayValue branches) {
            schema.define(new Union(root, options(branches.asList(), top)));
        } else {
            inline.define(root, shape(document, top), root).documentation = text(JsonSyntax.object(document), "doc");
        }
        return schema;
    }

    private static boolean isNamed(ObjectValue type) {
        return type.get("type") instanceof StringValue kind && AvroCodec.NAMED.contains(kind.text());
    }

    private Field shape(Value type, Site site) {
        conversion.count();
        return conversion.nested(() -> {
            if (type instanceof ArrayValue branches) {
                return union(branches.asList(), site);
            }
            return type instanceof ObjectValue object ? complex(object, site) : Field.unnamed(named(type, site));
        });
    }

    private TypeRef named(Value name, Site site) {
        if (!(name instanceof StringValue)) {
            conversion.warn(site.place, "its type is " + name + ", and is read as any");
            return TypeRef.of(Scalar.ANY);
        }
        Scalar primitive = AvroCodec.PRIMITIVES.get(name.text());
        if (primitive != null) {
            return TypeRef.of(primitive);
        }
        String key = AvroName.find(name.text(), site.namespace, keys);
        return key != null ? TypeRef.named(key) : TypeRef.foreign(name.text(), site.place, conversion);
    }

    private Field union(List<Value> branches, Site site) {
        List<Value> others = branches.stream().filter(branch -> !isNull(branch)).toList();
        Field shape;
        if (others.size() > 1) {
            String key = schema.reserveInline(site.owner);
            shape = Field.unnamed(TypeRef.named(schema.define(new Union(key, options(others, site))).name));
        } else {
            shape = others.isEmpty() ? Field.unnamed(TypeRef.of(Scalar.NULL)) : shape(others.get(0), site);
        }
        shape.nullable |= others.size() < branches.size();
        return shape;
    }

    private static boolean isNull(Value branch) {
        return (branch instanceof ObjectValue object ? object.get("type") : branch) instanceof StringValue name
                && name.text().equals("null");
    }

    private List<TypeRef> options(List<Value> branches, Site site) {
        List<TypeRef> options = new ArrayList<>();
        branches.forEach(branch -> options.add(inline.single(shape(branch, site), site.owner)));
        return options;
    }

    private Field complex(ObjectValue type, Site site) {
        if (isNamed(type)) {
            return Field.unnamed(TypeRef.named(define(type, site)));
        }
        String kind = Objects.requireNonNullElse(text(type, "type"), "");
        if (kind.equals("array")) {
            return inline.listOf(shape(type.get("items"), site), site.owner);
        }
        if (kind.equals("map")) {
            return inline.mapOf(shape(type.get("values"), site), site.owner);
        }
        Field shape = shape(type.get("type"), site);
        logical(type, shape.type);
        return shape;
    }

    private static void logical(ObjectValue type, TypeRef use) {
        String logicalType = text(type, "logicalType");
        if (logicalType == null) {
            return;
        }
        use.logicalType = logicalType;
        for (Constraint constraint : List.of(Constraint.PRECISION, Constraint.SCALE)) {
            if (JsonSyntax.count(type.get(constraint.keyword())) != null) {
                use.constraints.put(constraint, type.get(constraint.keyword()));
            }
        }
    }

    private String define(ObjectValue type, Site site) {
        AvroName name = AvroName.of(type, site.namespace);
        String key;
        if (name.simple().isEmpty()) {
            key = schema.root == null && keys.isEmpty() ? schema.reserve("Root") : schema.reserveInline(site.owner);
        } else {
            key = schema.reserve(schema.has(name.simple()) ? name.full() : name.simple());
        }
        keys.putIfAbsent(name, key);
        Definition definition = switch (type.get("type").text()) {
            case "enum" -> enumeration(key, type);
            case "fixed" -> fixed(key, type);
            default -> structure(key, type, name.namespace());
        };
        definition.namespace = name.namespace().isEmpty() ? null : name.namespace();
        definition.documentation = text(type, "doc");
        definition.aliases = JsonSyntax.texts(type.get("aliases"));
        return schema.define(definition).name;
    }

    private static Enumeration enumeration(String key, ObjectValue type) {
        Enumeration enumeration = new Enumeration(key);
        list(type.get("symbols")).forEach(symbol -> enumeration.symbols.add(Enumeration.Symbol.of(symbol)));
        return enumeration;
    }

    private static Fixed fixed(String key, ObjectValue type) {
        Fixed fixed = new Fixed(key, Objects.requireNonNullElse(JsonSyntax.count(type.get("size")), 0));
        logical(type, fixed.binary);
        return fixed;
    }

    private Structure structure(String key, ObjectValue type, String namespace) {
        Structure structure = new Structure(key);
        for (Value each : list(type.get("fields"))) {
            ObjectValue given = JsonSyntax.object(each);
            String name = text(given, "name");
            if (name == null) {
                conversion.warn(key, "a field without a name is not in the USDL");
                continue;
            }
            Field field = shape(given.get("type"), new Site(namespace, name, key + "." + name));
            field.name = name;
            field.required = !field.nullable;
            field.nullable = false;
            field.defaultValue = given.has("default") ? given.get("default") : null;
            field.documentation = text(given, "doc");
            field.aliases = JsonSyntax.texts(given.get("aliases"));
            structure.fields.add(field);
        }
        return structure;
    }
}
