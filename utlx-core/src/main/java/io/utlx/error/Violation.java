package io.utlx.error;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A place where a message breaks its schema.
 *
 * @param path the way to it, such as {@code $.Order.Line[2].Quantity}
 * @param line its line in an input, from 1; 0 in a result and in Java objects
 * @param column its column, from 1; 0 if that is not known
 * @param rule what is wrong, in words that follow the path, such as "must be at least 1"
 * @param value a short piece of the value, or null if the rule is not about one
 */
public record Violation(
        String path,
        long line,
        long column,
        String rule,
        @Nullable String value) implements Serializable {
    /** All of it in one line. */
    @Override
    public String toString() {
        String place = line == 0 ? "" : "line " + line + (column == 0 ? "" : ", column " + column) + ": ";
        return place + path + " " + rule + (value == null ? "" : ", but is \"" + value + "\"");
    }
}
