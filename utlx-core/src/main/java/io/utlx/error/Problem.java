package io.utlx.error;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning at a place in a script.
 *
 * @param position where it is
 * @param message what is wrong, without position or excerpt
 * @param hint what may put it right, if that is known
 */
public record Problem(
        Position position, String message, @Nullable String hint) implements Serializable {
    private static final int EXCERPT_WIDTH = 110;
    private static final int CONTEXT_BEFORE = 40;

    /** The position and message, the line with the spot underlined, and the hint. */
    public String render() {
        String line = position.lineText().replace('\t', ' ');
        int start = Math.min(position.column() - 1, line.length());
        int from = line.length() <= EXCERPT_WIDTH ? 0 : Math.max(0, start - CONTEXT_BEFORE);
        int to = Math.min(line.length(), from + EXCERPT_WIDTH);
        String lead = from > 0 ? "..." : "";
        String number = Integer.toString(position.line());
        return position + ": " + message + "\n"
                + number + " | " + lead + line.substring(from, to) + (to < line.length() ? "..." : "") + "\n"
                + " ".repeat(number.length()) + " | " + " ".repeat(lead.length() + start - from)
                + "^".repeat(Math.max(1, Math.min(position.length(), to - start)))
                + (hint == null ? "" : "\nhint: " + hint);
    }
}
