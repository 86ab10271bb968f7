package io.utlx.internal.schema.format.jsch;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a schema and all of its {@code allOf} say together. */
final class Merged {
    private static final List<String> NOT_IN_USDL = List.of(
            "not",
            "if",
            "patternProperties",
            "prefixItems",
            "dependencies",
            "dependentRequired",
            "dependentSchemas",
            "$dynamicRef",
            "$recursiveRef");

    /** The schemas that the parts give for each property. */
    final Map<String, List<Value>> properties = new LinkedHashMap<>();

    final Set<String> required = new HashSet<>();
    final List<String> unresolved = new ArrayList<>();
    boolean hasProperties;
    int referenceCount;

    private final ObjectValue.Builder keywords = ObjectValue.builder();
    private final Set<Value> seen = new HashSet<>();
    private final References references;
    private final Conversion conversion;
    private final boolean followsReferences;

    Merged(List<Value> parts, boolean followsReferences, References references, Conversion conversion) {
        this.references = references;
        this.conversion = conversion;
        this.followsReferences = followsReferences;
        parts.forEach(this::add);
    }

    /** The keywords of all parts; of several values for one, the last. */
    ObjectValue keywords() {
        return keywords.build();
    }

    private void add(Value value) {
        if (!(value instanceof ObjectValue part) || !seen.add(part)) {
            return;
        }
        String reference = JsonSyntax.text(part, "$ref");
        referenceCount += reference == null ? 0 : 1;
        if (followsReferences && reference != null) {
            Value target = references.find(reference);
            if (target == null) {
                unresolved.add(reference);
            } else {
                conversion.descend(() -> add(target));
            }
        }
        JsonSyntax.list(part.get("allOf")).forEach(inner -> conversion.descend(() -> add(inner)));
        keywords.putAll(part);
        required.addAll(JsonSyntax.texts(part.get("required")));
        if (part.get("properties") instanceof ObjectValue own) {
            hasProperties = true;
            for (String name : own.keys()) {
                conversion.budget().tick();
                properties.computeIfAbsent(name, unused -> new ArrayList<>()).add(own.get(name));
            }
        }
    }

    void warnOfWhatIsLost(String place) {
        ObjectValue all = keywords();
        List<String> lost =
                new ArrayList<>(NOT_IN_USDL.stream().filter(all::has).toList());
        if (all.get("items") instanceof ArrayValue) {
            lost.add("a list of items");
        }
        if (hasProperties) {
            Stream.of("anyOf", "oneOf").filter(all::has).forEach(keyword -> lost.add(keyword + " beside properties"));
            if (JsonSyntax.object(all.get("additionalProperties")).size() > 0) {
                lost.add("additionalProperties beside properties");
            }
        }
        lost.forEach(what -> conversion.warn(place, what + " is not in the USDL"));
        unresolved.forEach(reference ->
                conversion.warn(place, reference + " is not defined in this file, so its fields are missing"));
    }
}
