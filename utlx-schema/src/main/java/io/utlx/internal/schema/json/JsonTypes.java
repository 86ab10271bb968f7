package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.NamedType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.udm.Value;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes types of a bundle's schemas, each when it is first asked for. */
final class JsonTypes {
    private static final List<String> INDIRECT = List.of("$ref", "allOf", "anyOf", "oneOf", "if", "dependentSchemas");
    private static final String[] FACETS = {
        "minimum",
        "maximum",
        "exclusiveMinimum",
        "exclusiveMaximum",
        "multipleOf",
        "minLength",
        "maxLength",
        "pattern",
        "format"
    };

    private final Bundle bundle;
    private final Judge judge;
    private final Origin origin;
    private final boolean ofTable;
    private final IdentityHashMap<JsonNode, Integer> numbers = new IdentityHashMap<>();
    private final Map<List<Set<Integer>>, ValueType> made = new HashMap<>();

    /** In a table, objects are rows and scalars are untyped text. */
    JsonTypes(Bundle bundle, Judge judge, Origin origin, boolean ofTable) {
        this.bundle = bundle;
        this.judge = judge;
        this.origin = origin;
        this.ofTable = ofTable;
    }

    ValueType root() {
        return type(List.of(bundle.root()), List.of(), List.of());
    }

    /**
     * The type of a value.
     *
     * @param sure the schemas that it matches
     * @param possible those that it matches on a condition, and which can only add members
     * @param decided the lists of alternatives of which one is among the sure schemas already
     */
    private synchronized ValueType type(List<JsonNode> sure, List<JsonNode> possible, List<JsonNode> decided) {
        if (Stream.concat(sure.stream(), possible.stream())
                .noneMatch(schema -> INDIRECT.stream().anyMatch(schema::has))) {
            return meaning(sure, possible, decided);
        }
        JsonNode reference = sure.stream()
                .filter(schema -> schema.has("$ref"))
                .reduce((earlier, later) -> later)
                .orElse(null);
        return made.computeIfAbsent(
                List.of(identities(sure), identities(possible), identities(decided)),
                key -> new NamedType(
                        reference == null ? "value" : bundle.nameOfTarget(reference),
                        () -> meaning(sure, possible, decided)));
    }

    private Set<Integer> identities(List<JsonNode> schemas) {
        return schemas.stream()
                .map(schema -> schema.size() == 1 && schema.has("$ref") ? bundle.target(schema) : schema)
                .map(schema -> numbers.computeIfAbsent(schema, unused -> numbers.size()))
                .collect(Collectors.toSet());
    }

    private synchronized ValueType meaning(List<JsonNode> sure, List<JsonNode> possible, List<JsonNode> decided) {
        Conjunction schema = Conjunction.of(sure, bundle);
        List<JsonNode> open = Stream.concat(schema.all("oneOf").stream(), schema.all("anyOf").stream())
                .filter(list -> decided.stream().noneMatch(identical(list)))
                .toList();
        List<JsonNode> added = new ArrayList<>(possible);
        // Only the first list is spread out, since all of them together would multiply.
        open.stream().skip(1).forEach(list -> list.forEach(added::add));
        if (!open.isEmpty()) {
            List<ValueType> options = new ArrayList<>();
            for (JsonNode alternative : open.get(0)) {
                options.add(type(joined(sure, List.of(alternative)), added, joined(decided, open)));
            }
            return union(options);
        }
        Stream.of("then", "else").forEach(keyword -> added.addAll(schema.all(keyword)));
        schema.all("dependentSchemas").forEach(byName -> byName.forEach(added::add));
        return plain(schema, withAlternatives(added));
    }

    @SuppressWarnings("ReferenceEquality")
    private static Predicate<JsonNode> identical(JsonNode node) {
        return other -> other == node;
    }

    private static List<JsonNode> joined(List<JsonNode> some, List<JsonNode> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    /** The schemas with all that may apply in their place. */
    private Conjunction withAlternatives(List<JsonNode> schemas) {
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<JsonNode> all = new ArrayList<>();
        for (Deque<JsonNode> pending = new ArrayDeque<>(schemas); !pending.isEmpty(); ) {
            JsonNode schema = pending.remove();
            if (seen.add(schema)) {
                all.add(schema);
                pending.addAll(Bundle.inPlace(schema));
                if (schema.has("$ref")) {
                    pending.add(bundle.target(schema));
                }
            }
        }
        return new Conjunction(all, false);
    }

    private ValueType plain(Conjunction schema, Conjunction possible) {
        if (schema.parts().contains(BooleanNode.FALSE)) {
            return Basic.NEVER;
        }
        List<JsonNode> values = new ArrayList<>(schema.all("const"));
        if (values.isEmpty() && schema.has("enum")) {
            schema.all("enum").get(schema.all("enum").size() - 1).forEach(values::add);
        }
        Set<String> types = schema.types();
        if (!values.isEmpty()) {
            types.removeIf(type -> values.stream().noneMatch(value -> isOf(type, value))
                    && !(type.equals("null") && schema.nullable()));
        } else if (!schema.has("type")) {
            String implied = schema.has("properties") ? "object" : schema.has("items", "prefixItems") ? "array" : null;
            if (implied == null) {
                return Basic.ANY;
            }
            types.removeIf(type -> !type.equals(implied) && !(type.equals("null") && schema.nullable()));
        }
        if (types.contains("number")) {
            types.remove("integer");
        }
        return union(types.stream()
                .map(type -> switch (type) {
                    case "object" -> object(schema, possible);
                    case "array" -> array(schema, possible);
                    case "null" -> Basic.NULL;
                    default -> scalar(type, schema, values);
                })
                .toList());
    }

    private static boolean isOf(String type, JsonNode value) {
        return type.equals("integer")
                ? value.isIntegralNumber()
                : value.getNodeType().name().equalsIgnoreCase(type);
    }

    private static ValueType union(List<ValueType> options) {
        return options.isEmpty()
                ? Basic.NEVER
                : options.size() == 1 ? options.get(0) : new ValueType.Union(List.copyOf(options));
    }

    private ValueType object(Conjunction schema, Conjunction possible) {
        Set<String> required = new LinkedHashSet<>();
        schema.all("required").forEach(names -> names.forEach(name -> required.add(name.asText())));
        Set<String> names = schema.memberNames();
        names.addAll(possible.memberNames());
        boolean listsAny = !names.isEmpty();
        names.addAll(required);
        Map<String, Member> members = new LinkedHashMap<>();
        for (String name : names) {
            List<JsonNode> sure = schema.member(name);
            List<JsonNode> perhaps = possible.member(name);
            if (!sure.contains(BooleanNode.FALSE)) {
                String description =
                        Conjunction.of(sure.isEmpty() ? perhaps : sure, bundle).description();
                members.put(name, new Member(name, part(sure, perhaps), required.contains(name), description));
            }
        }
        List<JsonNode> others = joined(schema.all("additionalProperties"), schema.all("unevaluatedProperties"));
        boolean patterned = schema.has("patternProperties") || possible.has("patternProperties");
        if (others.contains(BooleanNode.FALSE) && !patterned) {
            return new ObjectType(members, ObjectType.Others.NONE, Basic.ANY, ofTable, origin);
        }
        ValueType other = patterned || others.isEmpty() ? Basic.ANY : type(others, List.of(), List.of());
        if (members.isEmpty()) {
            return new ValueType.ObjectOf(other);
        }
        boolean allowed = patterned || !others.isEmpty() || !listsAny || possible.has("additionalProperties");
        return new ObjectType(
                members, allowed ? ObjectType.Others.ALLOWED : ObjectType.Others.UNMENTIONED, other, ofTable, origin);
    }

    private ValueType part(List<JsonNode> sure, List<JsonNode> perhaps) {
        return sure.isEmpty() && !perhaps.isEmpty()
                ? union(perhaps.stream()
                        .map(each -> type(List.of(each), perhaps, List.of()))
                        .toList())
                : type(sure, perhaps, List.of());
    }

    private ValueType array(Conjunction schema, Conjunction possible) {
        ValueType rest = part(schema.all("items"), possible.all("items"));
        List<ValueType> options = new ArrayList<>();
        schema.all("prefixItems")
                .forEach(list -> list.forEach(each -> options.add(type(List.of(each), List.of(), List.of()))));
        if (!options.isEmpty() && rest == Basic.NEVER) {
            return new ValueType.Tuple(List.copyOf(options));
        }
        options.add(rest);
        return new ValueType.ArrayOf(rest == Basic.ANY ? rest : union(options));
    }

    private ValueType scalar(String type, Conjunction schema, List<JsonNode> values) {
        Basic kind = type.equals("string") ? Basic.STRING : type.equals("boolean") ? Basic.BOOLEAN : Basic.NUMBER;
        List<Value> enumeration = values.stream()
                .filter(value -> isOf(type, value))
                .map(Nodes::scalar)
                .filter(Objects::nonNull)
                .toList();
        String name = kind == Basic.STRING && schema.has("format")
                ? schema.all("format").get(0).asText()
                : type;
        return new ScalarType(name, kind, ofTable, enumeration, constant -> brokenBy(constant, schema), origin);
    }

    private Optional<String> brokenBy(Value constant, Conjunction schema) {
        Budget budget = new Budget(Limits.defaults().withTimeout(Duration.ofSeconds(1)));
        Set<String> types = schema.types();
        JsonNode value = ofTable ? Nodes.ofCell(constant, types, budget) : Nodes.of(constant, 0, budget);
        if (value.isNull()) {
            return Optional.empty();
        }
        if (types.stream().noneMatch(type -> isOf(type, value))) {
            return Optional.of(Findings.ofTypes(types));
        }
        if (!schema.has(FACETS)) {
            return Optional.empty();
        }
        List<JsonNode> facets = schema.parts().stream()
                .filter(JsonNode::isObject)
                .<JsonNode>map(part ->
                        Nodes.object().<ObjectNode>setAll((ObjectNode) part).retain(FACETS))
                .toList();
        try {
            return judge.ofScalars(facets).findings(value, budget).stream()
                    .map(Findings.Finding::rule)
                    .findFirst();
        } catch (LimitException e) {
            return Optional.empty();
        }
    }
}
