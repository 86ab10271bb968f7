package io.utlx.internal.schema.usdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses the directives that only OData has. */
record OdataParser(TypeParser types) {

    List<Navigation> navigation(Directives structure) {
        Directives all = structure.inner("%navigation");
        List<Navigation> navigation = new ArrayList<>();
        for (String name : all.keys()) {
            Directives given = all.inner(name);
            String cardinality = given.<String>read(
                    "\"1\" or \"*\"",
                    value -> value.isScalar() && value.text().matches("1|0\\.\\.1|\\*") ? value.text() : null,
                    "%cardinality");
            navigation.add(new Navigation(
                    name,
                    types.qualified(given.needed("%target"), given.pathOf("%target")),
                    "*".equals(cardinality),
                    given.text("%partner"),
                    given.flag("%containsTarget"),
                    given.flag("%nullable") || "0..1".equals(cardinality),
                    pairs(given, "%referentialConstraints", "%property", "%referencedProperty")));
            types.skipRest(given);
        }
        return navigation;
    }

    @Nullable
    EntityContainer container(Directives top) {
        if (top.value("%entityContainer") == null) {
            return null;
        }
        Directives given = top.inner("%entityContainer");
        Directives allSets = given.inner("%entitySets");
        List<EntityContainer.EntitySet> sets = new ArrayList<>();
        for (String name : allSets.keys()) {
            Directives set = allSets.inner(name);
            sets.add(new EntityContainer.EntitySet(
                    name, set.needed("%entityType"), pairs(set, "%navigationPropertyBindings", "%path", "%target")));
            types.skipRest(set);
        }
        Directives allSingletons = given.inner("%singletons");
        Map<String, String> singletons = new LinkedHashMap<>();
        allSingletons.keys().forEach(name -> singletons.put(name, allSingletons.needed(name)));
        String name = Objects.requireNonNullElse(given.text("%name"), "Container");
        types.skipRest(given);
        return new EntityContainer(name, sets, singletons);
    }

    private static Map<String, String> pairs(Directives given, String key, String from, String to) {
        Map<String, String> pairs = new LinkedHashMap<>();
        given.each(
                (value, path) -> {
                    Directives pair = new Directives(value, path);
                    pairs.put(pair.needed(from), pair.needed(to));
                },
                key);
        return pairs;
    }
}
