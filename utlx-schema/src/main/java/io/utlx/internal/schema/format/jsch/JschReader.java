package io.utlx.internal.schema.format.jsch;

import static io.utlx.internal.schema.format.JsonSyntax.list;
import static io.utlx.internal.schema.format.JsonSyntax.text;
import static io.utlx.internal.schema.format.JsonSyntax.texts;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.InlineTypes;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes USDL of a JSON Schema. */
final class JschReader {
    static final List<String> SECTIONS = List.of("$defs", "definitions");

    private static final List<String> DESCRIBE_A_VALUE =
            List.of("type", "properties", "additionalProperties", "items", "enum", "const", "anyOf", "oneOf", "allOf");

    /**
     * Where a schema stands.
     *
     * @param owner the field or definition after which anonymous types are named
     * @param entry the reserved key that a structure or a union here takes, if this is a definition
     */
    private record Site(
            String owner, String place, @Nullable String entry) {
        Site inside(String step) {
            return new Site(owner, place + "/" + step, null);
        }
    }

    /** A schema that has an entry because it is a definition, or because a reference leads to it. */
    private record Pending(Value schema, Site site, String key) {}

    private final ObjectValue root;
    private final Schema schema;
    private final Conversion conversion;
    private final References references;
    private final InlineTypes inline;
    private final Deque<Pending> pending = new ArrayDeque<>();

    /** The entry of each schema, or of several that are merged. Values are equal only to themselves. */
    private final Map<List<Value>, String> keys = new HashMap<>();

    /** An entry cannot allow null, so the fields that use these do. */
    private final Set<String> nullable = new HashSet<>();

    JschReader(ObjectValue root, Conversion conversion) {
        this.root = root;
        this.conversion = conversion;
        this.schema = new Schema(conversion);
        this.references = new References(root);
        this.inline = new InlineTypes(schema);
    }

    Schema read() {
        for (String section : SECTIONS) {
            ObjectValue definitions = JsonSyntax.object(root.get(section));
            definitions
                    .keys()
                    .forEach(name ->
                            enter(definitions.get(name), schema.reserve(name), name, References.to(section, name)));
        }
        schema.title = text(root, "title");
        schema.documentation = text(root, "description");
        String reference = text(root, "$ref");
        Value target = reference == null ? null : references.find(reference);
        boolean describes = DESCRIBE_A_VALUE.stream().anyMatch(root::has);
        if (!describes && target != null && keys.containsKey(List.of(target))) {
            schema.root = keys.get(List.of(target));
            keys.put(List.of(root), schema.root);
        } else if (describes || reference != null) {
            String name = schema.reserve(schema.title == null || schema.title.isBlank() ? "Root" : schema.title);
            schema.root = enter(root, name, name, "#");
        } else {
            new Merged(List.of(root), false, references, conversion).warnOfWhatIsLost("#");
        }
        while (!pending.isEmpty()) {
            define(pending.pop());
        }
        for (Structure structure : schema.structures()) {
            structure.fields.forEach(field -> field.nullable |=
                    field.isSingle() && field.type.builtIn == null && nullable.contains(field.type.name));
        }
        return schema;
    }

    private String enter(Value definition, String key, String owner, String place) {
        keys.putIfAbsent(List.of(definition), key);
        pending.add(new Pending(definition, new Site(owner, place, key), key));
        return key;
    }

    private void define(Pending next) {
        Definition reserved = schema.type(next.key);
        Field shape = shape(List.of(next.schema), next.site);
        if (schema.type(next.key) == reserved) {
            inline.define(next.key, shape, next.site.owner);
        }
        schema.type(next.key).documentation = shape.documentation;
        if (shape.nullable) {
            nullable.add(next.key);
        }
    }

    /** The type of a value that keeps to all these schemas, with its description and default. */
    private Field shape(List<Value> parts, Site site) {
        conversion.count();
        Merged own = new Merged(parts, false, references, conversion);
        ObjectValue keywords = own.keywords();
        int referenceCount = own.referenceCount;
        boolean merges = own.hasProperties
                || referenceCount > 1
                || (keywords.has("allOf") && (site.entry != null || !own.required.isEmpty()));
        Merged all = referenceCount > 0 && merges ? new Merged(parts, true, references, conversion) : own;
        (all.hasProperties ? all : own).warnOfWhatIsLost(site.place);
        Field shape = conversion.nested(
                () -> all.hasProperties ? structure(parts, all, site) : withoutProperties(parts, keywords, site));
        shape.nullable |= keywords.get("nullable") instanceof BooleanValue flag && flag.value();
        String description = text(keywords, "description");
        shape.documentation = description != null ? description : shape.documentation;
        if (keywords.has("default")) {
            Scalar scalar = shape.isSingle() && shape.type.builtIn != null ? shape.type.builtIn : Scalar.ANY;
            shape.defaultValue = Literals.typed(keywords.get("default"), scalar);
        }
        return shape;
    }

    private Field structure(List<Value> parts, Merged all, Site site) {
        String key = site.entry != null ? site.entry : keys.get(parts);
        if (key == null || site.entry != null) {
            key = key != null ? key : schema.reserveInline(site.owner);
            keys.putIfAbsent(parts, key);
            Structure structure = schema.define(new Structure(key));
            all.properties.forEach((name, schemas) -> {
                Field field = shape(schemas, new Site(name, site.place + "/properties/" + name, null));
                field.name = name;
                field.required = all.required.contains(name);
                structure.fields.add(field);
            });
        }
        Field shape = Field.unnamed(TypeRef.named(key));
        shape.nullable = texts(all.keywords().get("type")).contains("null");
        return shape;
    }

    private Field withoutProperties(List<Value> parts, ObjectValue keywords, Site site) {
        String reference = text(keywords, "$ref");
        List<String> types = texts(keywords.get("type"));
        // A later part that allows only null overrides an earlier one's type.
        boolean onlyNull = types.equals(List.of("null"));
        if (reference != null && !onlyNull) {
            TypeRef type = referenced(reference, site);
            constrain(type, keywords);
            return Field.unnamed(type);
        }
        String keyword = keywords.has("anyOf") ? "anyOf" : "oneOf";
        List<Value> alternatives = list(keywords.get(keyword));
        if (!onlyNull && alternatives.stream().anyMatch(JschReader::saysAType)) {
            return alternatives(parts, keyword, alternatives, site);
        }
        List<String> others =
                types.stream().filter(type -> !type.equals("null")).distinct().toList();
        Field shape;
        if (others.size() > 1) {
            shape = union(parts, site, others.size(), i -> ofType(others.get(i), keywords, site));
        } else {
            shape = ofType(
                    onlyNull ? "null" : others.isEmpty() ? impliedType(keywords) : others.get(0), keywords, site);
        }
        shape.nullable |= !onlyNull
                && (types.contains("null")
                        || list(keywords.get("enum")).stream().anyMatch(Value::isNull));
        return shape;
    }

    private static boolean saysAType(Value alternative) {
        ObjectValue keywords = JsonSyntax.object(alternative);
        return keywords.has("$ref") || DESCRIBE_A_VALUE.stream().anyMatch(keywords::has);
    }

    private Field alternatives(List<Value> parts, String keyword, List<Value> alternatives, Site site) {
        List<Value> others = alternatives.stream()
                .filter(each -> !texts(JsonSyntax.object(each).get("type")).equals(List.of("null")))
                .toList();
        if (others.isEmpty()) {
            return Field.unnamed(TypeRef.of(Scalar.NULL));
        }
        Field shape = others.size() == 1
                ? shape(others, site)
                : union(
                        parts,
                        site,
                        others.size(),
                        i -> shape(
                                List.of(others.get(i)),
                                site.inside(keyword + "/" + alternatives.indexOf(others.get(i)))));
        shape.nullable |= others.size() < alternatives.size();
        return shape;
    }

    private Field union(List<Value> parts, Site site, int count, IntFunction<Field> option) {
        String key = site.entry != null ? site.entry : keys.get(parts);
        if (key == null || site.entry != null) {
            key = key != null ? key : schema.reserveInline(site.owner);
            keys.putIfAbsent(parts, key);
            List<TypeRef> options = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Field shape = option.apply(i);
                if (shape.nullable) {
                    nullable.add(key);
                    shape.nullable = false;
                }
                options.add(inline.single(shape, site.owner));
            }
            schema.define(new Union(key, options));
        }
        return Field.unnamed(TypeRef.named(key));
    }

    private TypeRef referenced(String reference, Site site) {
        Value target = references.find(reference);
        if (target == null) {
            return TypeRef.foreign(reference, site.place, conversion);
        }
        String key = keys.get(List.of(target));
        String owner = reference.substring(reference.lastIndexOf('/') + 1);
        return TypeRef.named(key != null ? key : enter(target, schema.reserveInline(owner), owner, reference));
    }

    private static String impliedType(ObjectValue keywords) {
        if (keywords.has("items") || keywords.has("additionalProperties")) {
            return keywords.has("items") ? "array" : "object";
        }
        List<Value> values = valuesOf(keywords);
        return values.isEmpty() ? "" : Literals.commonType(values).word();
    }

    private static List<Value> valuesOf(ObjectValue keywords) {
        List<Value> values = keywords.has("const") ? List.of(keywords.get("const")) : list(keywords.get("enum"));
        return values.stream().filter(value -> !value.isNull()).toList();
    }

    private Field ofType(String type, ObjectValue keywords, Site site) {
        if (type.equals("array")) {
            Field shape = inline.listOf(inner(keywords, "items", site), site.owner);
            shape.minItems = JsonSyntax.count(keywords.get("minItems"));
            shape.maxItems = JsonSyntax.count(keywords.get("maxItems"));
            return shape;
        }
        if (type.equals("object") && keywords.get("additionalProperties") instanceof ObjectValue) {
            return inline.mapOf(inner(keywords, "additionalProperties", site), site.owner);
        }
        Scalar scalar = switch (type) {
            case "string" -> JschTypes.ofString(keywords);
            case "integer" -> Scalar.INTEGER_64;
            case "number" -> Scalar.NUMBER_64;
            case "boolean" -> Scalar.BOOLEAN;
            case "null" -> Scalar.NULL;
            case "object" -> Scalar.OBJECT;
            default -> Scalar.ANY;
        };
        TypeRef use = TypeRef.of(scalar);
        if (scalar != Scalar.NULL) {
            constrain(use, keywords);
        }
        if (JschTypes.format(scalar) != null) {
            use.constraints.remove(Constraint.FORMAT);
        }
        return Field.unnamed(use);
    }

    private Field inner(ObjectValue keywords, String keyword, Site site) {
        Field shape = shape(List.of(keywords.get(keyword)), site.inside(keyword));
        shape.defaultValue = null;
        return shape;
    }

    private static void constrain(TypeRef type, ObjectValue keywords) {
        JsonSyntax.constrain(type, keywords);
        type.constraints.remove(Constraint.ENUM);
        List<Value> values = valuesOf(keywords);
        if (!values.isEmpty()) {
            type.constraints.put(Constraint.ENUM, ArrayValue.copyOf(values));
        }
    }
}
