package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in documents, with the schemas that apply there. It tells which arrays can be validated element by element,
 * so that they need not be held: those at which no rule looks as a whole, but for their length.
 */
final class Site {
    private static final int MOST_REMEMBERED = 1000;
    private static final String[] ON_THE_WHOLE = {"enum", "const", "unevaluatedProperties", "unevaluatedItems"};

    private final Bundle bundle;
    private final Judge judge;
    private final Conjunction schema;
    private final Judge.Test test;
    private final boolean demandsNothing;
    private final boolean splits;
    private final Map<String, Optional<Site>> members = new ConcurrentHashMap<>();

    /** Shared by all sites of a schema, and so as few as its combinations however deep a message is. */
    private final Map<List<JsonNode>, Site> known;

    private volatile @Nullable Site elements;

    Site(Bundle bundle, Judge judge) {
        this(bundle, judge, List.of(bundle.root()), new ConcurrentHashMap<>());
    }

    private Site(Bundle bundle, Judge judge, List<JsonNode> schemas, Map<List<JsonNode>, Site> known) {
        this.bundle = bundle;
        this.judge = judge;
        this.known = known;
        this.schema = Conjunction.of(schemas, bundle);
        this.test = judge.of(schemas);
        this.demandsNothing = schemas.isEmpty();
        this.splits = !schema.has(ON_THE_WHOLE)
                && !schema.has("prefixItems", "contains", "anyOf", "oneOf", "not", "if")
                && !schema.all("uniqueItems").contains(BooleanNode.TRUE)
                && !schema.all("items").contains(BooleanNode.FALSE);
    }

    private Site of(List<JsonNode> schemas) {
        return known.computeIfAbsent(schemas.stream().distinct().toList(), key -> new Site(bundle, judge, key, known));
    }

    Conjunction schema() {
        return schema;
    }

    List<Findings.Finding> findings(JsonNode value, Budget budget) {
        return demandsNothing ? List.of() : test.findings(value, budget);
    }

    /** Whether any value will do here. */
    boolean demandsNothing() {
        return demandsNothing;
    }

    /** Whether an array here can be validated element by element. */
    boolean splits() {
        return splits;
    }

    /** The site of an array's elements. */
    Site elements() {
        Site site = elements;
        if (site == null) {
            site = of(schema.all("items"));
            elements = site;
        }
        return site;
    }

    /** The rule that an array of this length breaks, or null. */
    @Nullable
    String brokenByLength(long length) {
        for (String keyword : List.of("minItems", "maxItems")) {
            for (JsonNode limit : schema.all(keyword)) {
                if (keyword.equals("minItems") ? length < limit.longValue() : length > limit.longValue()) {
                    return Rules.limit(keyword, limit.asText());
                }
            }
        }
        return null;
    }

    /** The site of an object's member; null if a condition or an alternative looks into that, so it must be held. */
    @Nullable
    Site member(String name) {
        Optional<Site> site = members.get(name);
        if (site == null) {
            site = Optional.ofNullable(find(name));
            if (members.size() < MOST_REMEMBERED && name.length() < MOST_REMEMBERED) {
                members.put(name, site);
            }
        }
        return site.orElse(null);
    }

    private @Nullable Site find(String name) {
        if (schema.has(ON_THE_WHOLE) || schema.has("patternProperties")) {
            return null;
        }
        List<JsonNode> schemas = new ArrayList<>();
        for (JsonNode part : schema.parts()) {
            JsonNode own = part.path("properties").has(name)
                    ? part.get("properties").get(name)
                    : part.get("additionalProperties");
            if (own != null) {
                schemas.add(own);
            }
            if (part.isObject()
                    && Bundle.inPlace(Nodes.object()
                                    .<ObjectNode>setAll((ObjectNode) part)
                                    .without("allOf"))
                            .stream()
                            .anyMatch(condition ->
                                    looksInto(condition, name, Collections.newSetFromMap(new IdentityHashMap<>())))) {
                return null;
            }
        }
        return of(schemas);
    }

    private boolean looksInto(JsonNode condition, String name, Set<JsonNode> seen) {
        return seen.add(condition)
                && (condition.path("properties").has(name)
                        || condition.has("additionalProperties")
                        || condition.has("patternProperties")
                        || Stream.of(ON_THE_WHOLE).anyMatch(condition::has)
                        || (condition.has("$ref") && looksInto(bundle.target(condition), name, seen))
                        || Bundle.inPlace(condition).stream().anyMatch(part -> looksInto(part, name, seen)));
    }
}
