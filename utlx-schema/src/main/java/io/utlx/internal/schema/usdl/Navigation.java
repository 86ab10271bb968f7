package io.utlx.internal.schema.usdl;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A navigation property of OData.
 *
 * @param constraints from a property to the one of the target that it refers to
 */
public record Navigation(
        String name,
        String target,
        boolean many,
        @Nullable String partner,
        boolean containsTarget,
        boolean nullable,
        Map<String, String> constraints) {}
