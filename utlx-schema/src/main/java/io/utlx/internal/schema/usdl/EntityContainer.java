package io.utlx.internal.schema.usdl;

import java.util.List;
import java.util.Map;

/**
 * What an OData service offers. Types are as written, so they may be qualified.
 *
 * @param singletons from name to type
 */
public record EntityContainer(String name, List<EntitySet> sets, Map<String, String> singletons) {
    /**
     * A collection of entities.
     *
     * @param bindings from the path of a navigation property to the set that it leads to
     */
    public record EntitySet(String name, String entityType, Map<String, String> bindings) {}
}
