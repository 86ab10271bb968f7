package io.utlx.internal.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Which brackets belong together. One that is never closed, or never opened, leaves the others paired. */
final class Brackets {
    private static final List<String> OPENING = List.of("(", "[", "{");
    private static final List<String> CLOSING = List.of(")", "]", "}");

    private final int[] partners;

    Brackets(List<Token> tokens) {
        partners = new int[tokens.size()];
        Arrays.fill(partners, -1);
        Deque<Token> open = new ArrayDeque<>();
        int[] openOfKind = new int[OPENING.size()];
        for (Token token : tokens) {
            int closed = token.type() == Token.Type.SYMBOL ? CLOSING.indexOf(token.text()) : -1;
            if (opened(token) >= 0) {
                open.push(token);
                openOfKind[opened(token)]++;
            } else if (closed >= 0 && openOfKind[closed] > 0) {
                Token opening;
                do {
                    opening = open.pop();
                    openOfKind[opened(opening)]--;
                } while (opened(opening) != closed);
                partners[opening.index()] = token.index();
                partners[token.index()] = opening.index();
            }
        }
    }

    private static int opened(Token token) {
        return token.type() == Token.Type.SYMBOL ? OPENING.indexOf(token.is("${") ? "{" : token.text()) : -1;
    }

    /** The index of the token's partner, or -1. */
    int partner(Token token) {
        return partners[token.index()];
    }

    /** Whether it closes a bracket that was opened. */
    boolean closes(Token token) {
        return partner(token) >= 0 && partner(token) < token.index();
    }
}
