package io.utlx.internal.format.json;

import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.Options;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The options of JSON output.
 *
 * @param indent the spaces for each level, or {@link #COMPACT}
 */
public record JsonStyle(Charset encoding, int indent, boolean skipNulls, ElementMembers elements) {
    /** The indent of output that has no white space at all. */
    public static final int COMPACT = -1;

    public static JsonStyle of(Options options) {
        return new JsonStyle(
                options.outputEncoding(),
                options.flag("pretty", true) ? 2 : COMPACT,
                options.flag("skipNulls", false),
                ElementMembers.of(options));
    }

    /** The defaults, with this indent. */
    public static JsonStyle indented(int indent) {
        return new JsonStyle(StandardCharsets.UTF_8, indent, false, ElementMembers.TEXT);
    }
}
