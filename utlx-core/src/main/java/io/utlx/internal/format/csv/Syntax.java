package io.utlx.internal.format.csv;

import io.utlx.internal.format.Options;
import org.jspecify.annotations.Nullable;

/**
 * What has a meaning in an input, beside its delimiter.
 *
 * @param quotes whether a cell can stand in quotes
 * @param comment what a line starts with if it is to be skipped
 */
record Syntax(boolean quotes, @Nullable String comment) {
    static final Syntax USUAL = new Syntax(true, null);
    private static final int LONGEST_COMMENT_MARK = 16;

    static Syntax of(Options options) {
        String comment = options.text("comment").orElse(null);
        if (comment != null
                && (comment.isEmpty()
                        || comment.length() > LONGEST_COMMENT_MARK
                        || comment.matches("(?s).*[\"\r\n].*"))) {
            throw options.invalid("comment", "1 to " + LONGEST_COMMENT_MARK + " characters with no quote or line end");
        }
        return new Syntax(options.choice("quote", "none").isEmpty(), comment);
    }

    /** FastCSV must have one, so without quotes it gets half a surrogate pair, with which no cell starts. */
    char quote() {
        return quotes ? '"' : Character.MAX_LOW_SURROGATE;
    }
}
