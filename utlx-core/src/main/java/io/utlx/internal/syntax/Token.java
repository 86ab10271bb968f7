package io.utlx.internal.syntax;

import io.utlx.internal.base.Wording;
import java.util.Set;

/**
 * A word, literal or symbol. Keywords are names too, since any of them can be a member's name.
 *
 * @param text the spelling; for a string or a template's text, the value
 * @param startsLine whether a line end stands between it and the token before
 * @param attached whether it follows the token before with nothing between
 */
record Token(Type type, String text, Span span, boolean startsLine, boolean attached) {
    enum Type {
        NAME,
        NUMBER,
        STRING,
        TEMPLATE_TEXT,
        SYMBOL,
        END
    }

    static final Set<String> KEYWORDS = Set.of(
            "let",
            "in",
            "if",
            "else",
            "function",
            "def",
            "match",
            "try",
            "catch",
            "import",
            "as",
            "template",
            "apply",
            "true",
            "false",
            "null");

    /** Whether this is that symbol or word. */
    boolean is(String spelling) {
        return (type == Type.SYMBOL || type == Type.NAME) && text.equals(spelling);
    }

    boolean isName() {
        return type == Type.NAME;
    }

    boolean isArrow() {
        return is("->") || is("=>");
    }

    String describe() {
        return switch (type) {
            case END -> "the end of the script";
            case STRING, TEMPLATE_TEXT -> "a string";
            default -> "'" + Wording.clip(text) + "'";
        };
    }
}
