package io.utlx.internal.syntax;

import io.utlx.internal.base.Wording;
import java.util.Set;

/**
 * A word, literal or symbol. Keywords are names too, since any of them can be a member's name.
 *
 * @param index its position among the tokens
 * @param text the spelling; for a string or a template's text, the value
 * @param startsLine whether a line end stands between it and the token before
 * @param attached whether it follows the token before with nothing between
 */
public record Token(int index, Type type, String text, Span span, boolean startsLine, boolean attached) {
    public enum Type {
        NAME,
        NUMBER,
        STRING,
        TEMPLATE_TEXT,
        SYMBOL,
        /** A character that is no part of the language. */
        INVALID,
        END
    }

    public static final Set<String> KEYWORDS = Set.of(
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

    private static final Set<String> STARTING_SYMBOLS = Set.of("{", "[", "(", "$", "@", "`", "...");

    /** Whether this is that symbol or word. */
    public boolean is(String spelling) {
        return (type == Type.SYMBOL || type == Type.NAME) && text.equals(spelling);
    }

    boolean isName() {
        return type == Type.NAME;
    }

    boolean isArrow() {
        return is("->") || is("=>");
    }

    /** False for what can only go on with an expression, such as an operator or {@code else}. */
    boolean canStartStatement() {
        return switch (type) {
            case SYMBOL -> STARTING_SYMBOLS.contains(text);
            case NAME -> !is("else") && !is("catch") && !is("in");
            default -> type == Type.STRING || type == Type.NUMBER;
        };
    }

    String describe() {
        return switch (type) {
            case END -> "the end of the script";
            case STRING, TEMPLATE_TEXT -> "a string";
            default -> "'" + Wording.clip(text) + "'";
        };
    }
}
