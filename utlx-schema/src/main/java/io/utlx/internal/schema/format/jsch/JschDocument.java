package io.utlx.internal.schema.format.jsch;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema for one schema in USDL.
 *
 * @param draft07 whether it is for the draft that has {@code definitions} and ignores what stands beside a reference
 */
record JschDocument(Schema schema, boolean draft07, boolean described) {
    private static final StringValue NULL = StringValue.of("null");

    ObjectValue write(String dialect) {
        Members definitions = new Members();
        schema.types().forEach(type -> definitions.put(type.name, definition(type)));
        return new Members()
                .put("$schema", dialect)
                .put("title", schema.title)
                .put("description", described ? schema.documentation : null)
                .put("$ref", schema.root == null ? null : References.to(section(), schema.root))
                .put(section(), definitions.build())
                .build();
    }

    private String section() {
        return draft07 ? "definitions" : "$defs";
    }

    /** The description follows the type, and comes before all else. */
    private Members described(ObjectValue keywords, @Nullable String documentation) {
        return new Members()
                .put("type", keywords.has("type") ? keywords.get("type") : null)
                .put("description", described ? documentation : null)
                .putAll(keywords);
    }

    private ObjectValue definition(Definition definition) {
        ObjectValue keywords;
        Resolved resolved = schema.resolve(definition);
        if (definition instanceof Structure structure) {
            keywords = structure(structure);
        } else if (definition instanceof Primitive primitive) {
            keywords = use(primitive.base, primitive.path());
        } else if (definition instanceof Container container) {
            keywords = shape(container.item);
        } else if (definition instanceof Union union) {
            keywords = new Members()
                    .list(
                            "anyOf",
                            union.options.stream()
                                    .map(option -> use(option, union.path()))
                                    .toList())
                    .build();
        } else {
            keywords = builtIn(resolved.scalar()).list("enum", values(resolved)).build();
        }
        return described(keywords, definition.documentation).build();
    }

    private static List<Value> values(Resolved type) {
        return type.allowedValues().stream()
                .map(value -> JschTypes.literal(value, type.scalar()))
                .toList();
    }

    private ObjectValue structure(Structure structure) {
        Members properties = new Members();
        List<String> required = new ArrayList<>();
        Names names = new Names(UnaryOperator.identity());
        for (Field field : schema.allFields(structure)) {
            ObjectValue keywords = field.nullable ? orNull(shape(field)) : shape(field);
            properties.put(
                    names.claim(field.name, field.path),
                    described(keywords, field.documentation)
                            .put("default", defaultOf(field))
                            .build());
            if (field.isRequired()) {
                required.add(field.name);
            }
        }
        return new Members()
                .put("type", "object")
                .put("properties", properties.build())
                .texts("required", required)
                .build();
    }

    private @Nullable Value defaultOf(Field field) {
        Resolved type = schema.resolve(field.type);
        Value value = field.defaultValue;
        if (value == null || value.isNull()) {
            return field.nullable ? value : null;
        }
        if (!field.isSingle() || !type.scalar().isSimple()) {
            return value;
        }
        Value simple = Literals.simpleDefault(field, schema);
        return simple == null ? null : JschTypes.literal(simple, type.scalar());
    }

    private ObjectValue shape(Field field) {
        ObjectValue keywords = use(field.type, field.path);
        if (field.array) {
            keywords = new Members()
                    .put("type", "array")
                    .put("items", keywords)
                    .put("minItems", field.minItems)
                    .put("maxItems", field.maxItems)
                    .build();
        }
        return field.map
                ? new Members()
                        .put("type", "object")
                        .put("additionalProperties", keywords)
                        .build()
                : keywords;
    }

    private static ObjectValue orNull(ObjectValue keywords) {
        if (!(keywords.get("type") instanceof StringValue type)) {
            return keywords.size() == 0
                    ? keywords
                    : new Members()
                            .list(
                                    "anyOf",
                                    List.of(
                                            keywords,
                                            new Members().put("type", NULL).build()))
                            .build();
        }
        if (type.text().equals(NULL.text())) {
            return keywords;
        }
        Members nullable = new Members().putAll(keywords).list("type", List.of(type, NULL));
        if (keywords.get("enum") instanceof ArrayValue values
                && values.asList().stream().noneMatch(Value::isNull)) {
            nullable.list(
                    "enum",
                    Stream.concat(values.asList().stream(), Stream.of(Value.NULL))
                            .toList());
        }
        return nullable.build();
    }

    private static Members builtIn(Scalar scalar) {
        return new Members()
                .put("type", JschTypes.type(scalar))
                .put("format", JschTypes.format(scalar))
                .put("contentEncoding", scalar == Scalar.BINARY ? "base64" : null);
    }

    private ObjectValue use(TypeRef use, String path) {
        Resolved type = schema.resolve(use);
        ObjectValue constraints = constraints(use, type, path);
        if (use.builtIn != null) {
            return builtIn(type.scalar()).putAll(constraints).build();
        }
        ObjectValue reference =
                new Members().put("$ref", References.to(section(), use.name)).build();
        Members keywords = draft07 && constraints.size() > 0
                ? new Members().list("allOf", List.of(reference))
                : new Members().putAll(reference);
        return keywords.putAll(constraints).build();
    }

    private ObjectValue constraints(TypeRef use, Resolved type, String path) {
        Members keywords = new Members();
        use.constraints.forEach((constraint, value) -> {
            boolean written = switch (constraint) {
                case PRECISION, SCALE -> false;
                case FORMAT -> JschTypes.format(type.scalar()) == null;
                case ENUM, PATTERN -> true;
                case MULTIPLE_OF -> value instanceof NumberValue number && number.doubleValue() > 0;
                default -> value instanceof NumberValue;
            };
            if (constraint == Constraint.PATTERN && !Patterns.isWellFormed(value.text())) {
                schema.conversion.warn(
                        path,
                        "the pattern " + Wording.quote(value.text())
                                + " is left out, since it is no regular expression");
            } else if (written) {
                keywords.put(
                        constraint.keyword(), constraint == Constraint.ENUM ? ArrayValue.copyOf(values(type)) : value);
            }
        });
        return keywords.build();
    }
}
