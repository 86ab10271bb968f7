package io.utlx.internal.editor.tree;

import io.utlx.internal.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds the brackets that are open at a place by tokens alone, which holds however broken the text is. */
public final class Brackets {
    /** An opening bracket, and how many commas have stood directly inside it. */
    public record Open(Token token, int commas) {
        public String closing() {
            return switch (token.text()) {
                case "(" -> ")";
                case "[" -> "]";
                default -> "}";
            };
        }
    }

    private Brackets() {}

    /** Those that are still open after these tokens, the innermost first. */
    public static List<Open> openAfter(List<Token> tokens) {
        Deque<Open> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.is("(") || token.is("[") || token.is("{") || token.is("${")) {
                open.push(new Open(token, 0));
            } else if (token.is(",") && !open.isEmpty()) {
                Open inner = open.pop();
                open.push(new Open(inner.token, inner.commas + 1));
            } else if (token.type() == Token.Type.SYMBOL && open.stream().anyMatch(each -> token.is(each.closing()))) {
                // It also ends whatever was left open inside its pair.
                while (!token.is(open.getFirst().closing())) {
                    open.pop();
                }
                open.pop();
            }
        }
        return List.copyOf(open);
    }
}
