package io.utlx.internal.validate;

import io.utlx.config.Format;
import io.utlx.config.ValidationPolicy;
import io.utlx.internal.format.Options;

/**
 * What an input or output has to match.
 *
 * @param typed whether the schema's types replace those that a reader would guess in XML
 */
public record Contract(Schema schema, ValidationPolicy policy, boolean typed) {
    /** Whether messages are validated. */
    public boolean validates() {
        return policy == ValidationPolicy.STRICT || policy == ValidationPolicy.WARN;
    }

    /** Whether an input cannot be validated as it streams, since only its values tell what it is. */
    public boolean needsWhole(Format format) {
        return format == Format.AUTO
                && validates()
                && schema.validator(format, Options.none()).needsValues();
    }

    /** Whether a message that does not match fails. */
    public boolean isBinding() {
        return policy == ValidationPolicy.STRICT;
    }
}
