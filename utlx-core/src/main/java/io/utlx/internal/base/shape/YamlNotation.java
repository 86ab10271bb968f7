package io.utlx.internal.base.shape;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a YAML node was written, where its value alone would be written otherwise.
 *
 * @param tag its tag in full
 * @param spelling the text of a scalar that had no quotes
 * @param keys the same for those keys of a mapping that need it
 */
public record YamlNotation(@Nullable String tag, @Nullable String spelling, Map<String, YamlNotation> keys)
        implements Provenance {
    /** A node that is written as its value is. */
    public static final YamlNotation NONE = new YamlNotation(null, null, Map.of());

    /** The notation that a value with this provenance has. */
    public static YamlNotation in(@Nullable Provenance provenance) {
        return provenance instanceof YamlNotation notation ? notation : NONE;
    }

    public YamlNotation ofKey(String key) {
        return keys.getOrDefault(key, NONE);
    }
}
