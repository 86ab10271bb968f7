package io.utlx.internal.editor.formatter;

import java.util.List;

/**
 * A stretch of pieces, whose later lines are indented from its first.
 *
 * @param joints the pieces that start a line when it is spread over several
 */
record Construct(Kind kind, int first, int last, List<Integer> joints) {
    enum Kind {
        /** Is spread as soon as it holds a line end. */
        BRACES,
        /** Its brackets get lines of their own as soon as an element starts one. */
        ARRAY,
        /** Arguments whose last ends with braces or an array, which is better spread than they are. */
        HUGGING,
        /** Definitions and their result, which stand under each other. */
        LINES,
        /** {@code if (c) a else b}. */
        CHOICE,
        OTHER
    }
}
