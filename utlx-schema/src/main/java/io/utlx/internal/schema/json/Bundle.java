package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.config.Limits;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.SchemaDocument;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.json.References.Spot;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schema and all that it refers to, checked and rewritten as one schema of draft 2020-12. Types and validation then
 * deal with one draft, and the validator has nothing to load.
 */
final class Bundle {
    private static final String DEFINED = "#/$defs/";

    /** The {@code if} of a schema that allows null, and whose {@code else} says the rest. */
    private static final ObjectNode IS_NULL = Nodes.object().put("type", "null");

    private record Identity(SchemaDocument document, List<Object> steps) {}

    private final References references;
    private final Budget budget;
    private final ObjectNode definitions = Nodes.object();
    private final Map<Identity, Integer> numbers = new HashMap<>();
    private final List<Spot> spots = new ArrayList<>();
    private final JsonNode root;

    Bundle(References references, @Nullable String rootName, Limits limits) {
        this.references = references;
        this.budget = new Budget(limits);
        this.root = Nodes.object().put("$ref", refer(references.root(rootName)));
        for (int i = 0; i < spots.size(); i++) {
            definitions.set(Integer.toString(i), schema(spots.get(i)));
        }
        Set<JsonNode> sound = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < spots.size(); i++) {
            refuseCycles(definitions.get(Integer.toString(i)), new LinkedHashSet<>(List.of(i)), sound);
        }
    }

    JsonNode root() {
        return root;
    }

    ObjectNode definitions() {
        return definitions;
    }

    /** What a schema's {@code $ref} leads to. */
    JsonNode target(JsonNode schema) {
        return definitions.path(Integer.toString(number(schema)));
    }

    /** What the definition that a schema refers to is called. */
    String nameOfTarget(JsonNode schema) {
        return nameOf(spots.get(number(schema)));
    }

    private static String nameOf(Spot spot) {
        return spot.steps().isEmpty()
                ? spot.document().file().name()
                : spot.steps().get(spot.steps().size() - 1).toString();
    }

    private static int number(JsonNode schema) {
        return Integer.parseInt(schema.path("$ref").asText().substring(DEFINED.length()));
    }

    /** Whether the schema says: null, or else what its {@code else} says. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isNullable(JsonNode schema) {
        return schema.get("if") == IS_NULL;
    }

    private String refer(Spot target) {
        return DEFINED
                + numbers.computeIfAbsent(new Identity(target.document(), target.steps()), unused -> {
                    spots.add(target);
                    return spots.size() - 1;
                });
    }

    private JsonNode schema(Spot spot) {
        if (spot.value() instanceof BooleanValue flag) {
            return BooleanNode.valueOf(flag.value());
        }
        if (!(spot.value() instanceof ObjectValue written)) {
            throw spot.fault("a schema must be an object, but here is " + spot.value());
        }
        if (String.valueOf(spot.text("$schema")).matches(".*json-schema.org/draft-0[0-3].*")) {
            throw spot.at("$schema").fault("the drafts before draft-04 are not supported");
        }
        ObjectNode schema = Nodes.object();
        boolean onlyReference = written.has("$ref") && !spot.draft().isFrom(Draft.V2019);
        for (String keyword : written.keys()) {
            if (!onlyReference || keyword.equals("$ref") || keyword.equals("description")) {
                copy(keyword, spot, schema);
            }
        }
        if (spot.draft() == Draft.OPENAPI_30 && schema.has("required")) {
            // A member that goes only one way is required only on that way, and which one this is, is not known.
            ArrayNode both = Nodes.array();
            schema.get("required").forEach(name -> {
                Spot member = spot.at("properties").at(name.asText());
                if (!member.at("readOnly").value().isTruthy()
                        && !member.at("writeOnly").value().isTruthy()) {
                    both.add(name);
                }
            });
            schema.set("required", both);
        }
        boolean mayBeNullable = spot.draft() == Draft.OPENAPI_30 || spot.draft() == Draft.UNNAMED;
        return mayBeNullable && written.get("nullable").isTruthy() ? nullable(schema) : schema;
    }

    private static JsonNode nullable(JsonNode schema) {
        return Nodes.object().<ObjectNode>set("if", IS_NULL).set("else", schema);
    }

    private void copy(String keyword, Spot owner, ObjectNode schema) {
        Spot spot = owner.at(keyword);
        switch (keyword) {
            case "$ref" -> schema.put(keyword, refer(references.target(owner, keyword)));
            case "$dynamicRef", "$recursiveRef" ->
                schema.withArray("allOf").add(Nodes.object().put("$ref", refer(references.target(owner, keyword))));
            case "not",
                    "if",
                    "then",
                    "else",
                    "contains",
                    "propertyNames",
                    "additionalProperties",
                    "unevaluatedProperties",
                    "unevaluatedItems" -> schema.set(keyword, schema(spot));
            case "allOf", "prefixItems" -> schema.withArray(keyword).addAll(schemas(spot, keyword));
            case "anyOf", "oneOf" -> alternatives(keyword, schemas(spot, keyword), schema);
            case "properties", "patternProperties", "dependentSchemas", "dependentRequired", "dependencies" ->
                byName(keyword, spot, schema);
            case "items" -> {
                if (spot.value() instanceof ArrayValue) {
                    schema.withArray("prefixItems").addAll(schemas(spot, keyword));
                } else {
                    schema.set(keyword, schema(spot));
                }
            }
            case "additionalItems" -> {
                if (owner.at("items").value() instanceof ArrayValue) {
                    schema.set("items", schema(spot));
                }
            }
            case "minimum", "maximum" -> {
                String exclusive = "exclusiveM" + keyword.substring(1);
                boolean isExclusive = owner.at(exclusive).value() instanceof BooleanValue flag && flag.value();
                assertion(isExclusive ? exclusive : keyword, spot, schema);
            }
            default -> {
                if (!keyword.startsWith("exclusive") || !(spot.value() instanceof BooleanValue)) {
                    assertion(keyword, spot, schema);
                }
            }
        }
    }

    private void assertion(String keyword, Spot spot, ObjectNode schema) {
        String complaint = Keywords.complaint(keyword, spot.value());
        if (complaint == null) {
            return;
        }
        if (!complaint.isEmpty()) {
            throw spot.fault(keyword + " must be " + complaint + ", but is " + spot.value());
        }
        boolean isCount = keyword.matches("(min|max)[A-Z].*");
        schema.set(
                keyword,
                isCount
                        ? Nodes.number(
                                ((NumberValue) spot.value()).decimalValue().min(BigDecimal.valueOf(Integer.MAX_VALUE)))
                        : Nodes.of(spot.value(), 0, budget));
    }

    private static void alternatives(String keyword, List<JsonNode> alternatives, ObjectNode schema) {
        List<JsonNode> others =
                alternatives.stream().filter(each -> !each.equals(IS_NULL)).toList();
        if (alternatives.size() == 2 && others.size() == 1) {
            schema.withArray("allOf").add(nullable(others.get(0)));
        } else {
            schema.withArray(keyword).addAll(alternatives);
        }
    }

    private List<JsonNode> schemas(Spot spot, String keyword) {
        if (!(spot.value() instanceof ArrayValue array) || (array.isEmpty() && keyword.endsWith("Of"))) {
            throw spot.fault(keyword + " must be an array of one schema or more");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> schema(spot.at(i)))
                .toList();
    }

    private void byName(String keyword, Spot spot, ObjectNode schema) {
        if (!(spot.value() instanceof ObjectValue members)) {
            throw spot.fault(keyword + " must be an object, but is " + spot.value());
        }
        for (String name : members.keys()) {
            Spot member = spot.at(name);
            if (keyword.equals("patternProperties") && !Patterns.isWellFormed(EcmaPatterns.forJava(name))) {
                throw member.fault(Wording.quote(name) + " is no regular expression");
            }
            boolean depends = keyword.startsWith("dependen");
            boolean names = depends && Keywords.isNames(member.value());
            String target = !depends ? keyword : names ? "dependentRequired" : "dependentSchemas";
            ObjectNode all = schema.has(target) ? (ObjectNode) schema.get(target) : schema.putObject(target);
            all.set(name, names ? Nodes.of(member.value(), 0, budget) : schema(member));
        }
    }

    /** The schemas that apply to the same value as this one does, but for that of its {@code $ref}. */
    static List<JsonNode> inPlace(JsonNode schema) {
        List<JsonNode> parts = new ArrayList<>();
        Stream.of("allOf", "anyOf", "oneOf", "dependentSchemas")
                .forEach(keyword -> schema.path(keyword).forEach(parts::add));
        Stream.of("not", "if", "then", "else").filter(schema::has).forEach(keyword -> parts.add(schema.get(keyword)));
        return parts;
    }

    /** A schema may contain itself as a member or element. One that simply is itself would never be done. */
    private void refuseCycles(JsonNode schema, Set<Integer> open, Set<JsonNode> sound) {
        if (sound.contains(schema)) {
            return;
        }
        if (schema.has("$ref")) {
            int number = number(schema);
            if (!open.add(number)) {
                throw spots.get(number)
                        .fault("these references form a cycle that no value can end: "
                                + Stream.concat(open.stream().dropWhile(each -> each != number), Stream.of(number))
                                        .map(each -> Wording.clip(nameOf(spots.get(each))))
                                        .collect(Collectors.joining(" -> ")));
            }
            refuseCycles(target(schema), open, sound);
            open.remove(number);
        }
        inPlace(schema).forEach(part -> refuseCycles(part, open, sound));
        sound.add(schema);
    }
}
