package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The schemas that one value must all match, with their references and {@code allOf} followed.
 *
 * @param nullable whether one of them allows null besides
 */
record Conjunction(List<JsonNode> parts, boolean nullable) {
    static Conjunction of(List<JsonNode> schemas, Bundle bundle) {
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<JsonNode> parts = new ArrayList<>();
        schemas.forEach(schema -> add(schema, bundle, seen, parts));
        return new Conjunction(
                parts.stream().filter(part -> !Bundle.isNullable(part)).toList(),
                parts.stream().anyMatch(Bundle::isNullable));
    }

    private static void add(JsonNode schema, Bundle bundle, Set<JsonNode> seen, List<JsonNode> parts) {
        if (!seen.add(schema)) {
            return;
        }
        // What a schema builds on comes first, as its members do in a message.
        if (schema.has("$ref")) {
            add(bundle.target(schema), bundle, seen, parts);
        }
        schema.path("allOf").forEach(part -> add(part, bundle, seen, parts));
        if (Bundle.isNullable(schema)) {
            add(schema.get("else"), bundle, seen, parts);
        }
        parts.add(schema);
    }

    /** What each part that has the keyword says. */
    List<JsonNode> all(String keyword) {
        return parts.stream()
                .filter(part -> part.has(keyword))
                .map(part -> part.get(keyword))
                .toList();
    }

    boolean has(String... keywords) {
        return Stream.of(keywords).anyMatch(keyword -> !all(keyword).isEmpty());
    }

    /** The schemas that the parts list for a member. */
    List<JsonNode> member(String name) {
        return all("properties").stream()
                .filter(listed -> listed.has(name))
                .map(listed -> listed.get(name))
                .toList();
    }

    Set<String> memberNames() {
        Set<String> names = new LinkedHashSet<>();
        all("properties").forEach(listed -> listed.fieldNames().forEachRemaining(names::add));
        return names;
    }

    /** The types that all parts allow. A number is also listed as an integer. */
    Set<String> types() {
        Set<String> types = new LinkedHashSet<>(Keywords.TYPES);
        for (JsonNode type : all("type")) {
            Set<String> allowed = new HashSet<>();
            (type.isArray() ? type : List.of(type)).forEach(name -> allowed.add(name.asText()));
            if (allowed.contains("number")) {
                allowed.add("integer");
            }
            types.retainAll(allowed);
        }
        if (nullable) {
            types.add("null");
        }
        return types;
    }

    /** The last description, which is the most particular. */
    String description() {
        return Stream.concat(all("title").stream(), all("description").stream())
                .reduce((earlier, later) -> later)
                .map(text -> text.asText().replaceAll("\\s+", " ").strip())
                .orElse("");
    }
}
