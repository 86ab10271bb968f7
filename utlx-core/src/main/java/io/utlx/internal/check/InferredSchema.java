package io.utlx.internal.check;

import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JSON Schema of a script's result. It allows all that the script can give, and anything where that is unknown. */
public final class InferredSchema {
    private static final int DEEPEST = 32;
    private static final int MOST_SCHEMAS = 20_000;

    private final ResolvedScript script;
    /** The structures being described, of which a recursive one is met again. */
    private final Set<ValueType> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private int made;

    private InferredSchema(ResolvedScript script) {
        this.script = script;
    }

    public static ObjectValue of(ResolvedScript script, ValueType result) {
        return ObjectValue.builder()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .putAll(new InferredSchema(script).schema(result))
                .build();
    }

    private ObjectValue schema(ValueType type) {
        if (++made > MOST_SCHEMAS || open.size() > DEEPEST) {
            return ObjectValue.EMPTY;
        }
        Alternatives alternatives = new Alternatives();
        Unions.options(type).forEach(alternatives::add);
        return alternatives.asSchema();
    }

    /** The alternatives of one value, gathered so that the schema is as plain as it can be. */
    private final class Alternatives {
        private final Set<String> kinds = new LinkedHashSet<>();
        private final Map<String, Value> constants = new LinkedHashMap<>();
        private final List<Value> schemas = new ArrayList<>();
        private boolean unknown;

        void add(ValueType option) {
            if (option instanceof Constant constant) {
                constants.put(constant.toString(), constant.value());
            } else if (option instanceof ScalarType scalar) {
                addScalar(scalar, false);
            } else if (option instanceof Basic basic) {
                addBasic(basic);
            } else if (!open.add(option)) {
                unknown = true;
            } else {
                addStructure(option);
                open.remove(option);
            }
        }

        private void addStructure(ValueType option) {
            if (option instanceof ObjectType object && !object.isCopyOfElement()) {
                schemas.add(object(object));
            } else if (option instanceof ObjectOf object && object.value() != Basic.ANY) {
                schemas.add(typed("object")
                        .put("additionalProperties", schema(object.value()))
                        .build());
            } else if (option instanceof ArrayOf array) {
                schemas.add(array(array.element()));
            } else if (option instanceof Tuple tuple) {
                schemas.add(array(new Union(tuple.elements())));
            } else if (option instanceof Repeated repeated) {
                schemas.add(array(repeated.element()));
                Unions.options(repeated.element()).forEach(this::add);
            } else if (option instanceof ElementType element) {
                addElement(element.content());
            } else {
                unknown = true;
            }
        }

        /** An element with children is an object whose keys have the prefixes that its document chooses. */
        private void addElement(Content content) {
            boolean isSimple = content.children() instanceof Particle.Group group
                    && group.parts().isEmpty()
                    && content.derived().isEmpty();
            boolean showsAttributes = script.outputs().stream()
                    .anyMatch(output -> Pass.option(output, "writeAttributes").isTruthy());
            if (!isSimple || content.text() == null || showsAttributes) {
                kinds.add("object");
            }
            if (content.text() == null) {
                kinds.add("string");
                return;
            }
            for (ValueType text : Unions.options(content.text())) {
                if (text instanceof ScalarType scalar) {
                    addScalar(scalar, true);
                } else {
                    add(text);
                }
            }
        }

        private void addScalar(ScalarType scalar, boolean ofElement) {
            boolean isExact = !scalar.untyped()
                    || (!scalar.origin().isSample() && Rule.SCHEMAS_REPLACE_GUESSING.holdsIn(script.dialect()));
            if (!isExact || scalar.kind() == Basic.SCALAR) {
                kinds.addAll(ofElement ? List.of("string", "number") : List.of("string", "number", "boolean"));
            } else if (scalar.kind() == Basic.STRING && !scalar.enumeration().isEmpty()) {
                scalar.enumeration().stream()
                        .filter(value -> !value.isNull())
                        .forEach(value -> add(new Constant(StringValue.of(value.text()))));
            } else {
                addBasic(Sort.of(scalar.kind()) == Sort.TEMPORAL ? Basic.STRING : scalar.kind());
            }
        }

        private void addBasic(Basic basic) {
            switch (basic) {
                case NULL, BOOLEAN, NUMBER, STRING -> kinds.add(basic.toString());
                case DATE -> schemas.add(typed("string").put("format", "date").build());
                case DATETIME ->
                    schemas.add(typed("string").put("format", "date-time").build());
                case TIME, LOCALDATETIME, MOMENT, BINARY -> kinds.add("string");
                case SCALAR -> kinds.addAll(List.of("string", "number", "boolean", "null"));
                default -> unknown = true;
            }
        }

        ObjectValue asSchema() {
            List<Value> all = new ArrayList<>();
            for (Value schema : schemas) {
                boolean covered =
                        kinds.contains(((ObjectValue) schema).get("type").text());
                if (!covered) {
                    all.add(schema);
                }
            }
            List<Value> listed = constants.values().stream()
                    .filter(value -> !kinds.contains(value.kind().typeName()))
                    .toList();
            if (!listed.isEmpty()) {
                all.add(enumeration(listed));
            }
            if (!kinds.isEmpty()) {
                List<Value> names = kinds.stream().<Value>map(StringValue::of).toList();
                all.add(ObjectValue.builder()
                        .put("type", names.size() == 1 ? names.get(0) : ArrayValue.copyOf(names))
                        .build());
            }
            if (unknown || all.isEmpty()) {
                return ObjectValue.EMPTY;
            }
            return all.size() == 1
                    ? (ObjectValue) all.get(0)
                    : ObjectValue.builder().put("anyOf", ArrayValue.copyOf(all)).build();
        }
    }

    private static ObjectValue enumeration(List<Value> values) {
        Kind kind = values.get(0).kind();
        boolean isOfOneKind = values.stream().allMatch(value -> value.kind() == kind);
        return (isOfOneKind ? typed(kind.typeName()) : ObjectValue.builder())
                .put(
                        values.size() == 1 ? "const" : "enum",
                        values.size() == 1 ? values.get(0) : ArrayValue.copyOf(values))
                .build();
    }

    private static ObjectValue.Builder typed(String kind) {
        return ObjectValue.builder().put("type", kind);
    }

    private ObjectValue array(ValueType element) {
        ObjectValue items = schema(element);
        return (items.size() == 0 ? typed("array") : typed("array").put("items", items)).build();
    }

    private ObjectValue object(ObjectType object) {
        boolean skipsNulls = script.outputs().stream()
                .anyMatch(output -> Pass.option(output, "skipNulls").isTruthy());
        ObjectValue.Builder properties = ObjectValue.builder();
        List<Value> required = new ArrayList<>();
        for (Member member : object.members().values()) {
            properties.put(member.name(), schema(member.type()));
            boolean mayBeSkipped = skipsNulls && (Sort.NULL.isIn(member.type()) || Sort.UNKNOWN.isIn(member.type()));
            if (member.required() && !mayBeSkipped) {
                required.add(StringValue.of(member.name()));
            }
        }
        ObjectValue.Builder schema = typed("object").put("properties", properties.build());
        if (!required.isEmpty()) {
            schema.put("required", ArrayValue.copyOf(required));
        }
        if (object.others() == Others.NONE && !object.origin().isSample()) {
            schema.put("additionalProperties", BooleanValue.of(false));
        }
        return schema.build();
    }
}
