package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The declared names that hold hyphens. In any other variable's name a hyphen is a minus sign. */
final class HyphenatedNames {
    private final Tokens tokens;
    private final List<String> declared = new ArrayList<>();

    HyphenatedNames(Tokens tokens, Collection<String> inputNames) {
        this.tokens = tokens;
        inputNames.forEach(this::declare);
        // A top-level let is also visible in a result that is written before it.
        for (int ahead = 0; tokens.peek(ahead).type() != Token.Type.END; ahead = tokens.after(ahead)) {
            if (tokens.peek(ahead).is("let") && tokens.peek(ahead + 1).isName()) {
                declare(tokens.spelling(ahead + 1, tokens.afterHyphenated(ahead + 1)));
            }
        }
    }

    void declare(String name) {
        if (name.contains("-")) {
            declared.add(name);
        }
    }

    /** Starts a scope, which {@link #leave} ends. */
    int enter() {
        return declared.size();
    }

    void leave(int scope) {
        declared.subList(scope, declared.size()).clear();
    }

    /** Takes the longest declared name that stands here, or else one word. */
    Name take() {
        return tokens.take(lengthHere());
    }

    /** Whether a declared name with hyphens stands here, which may start with a keyword: {@code template-id}. */
    boolean atDeclared() {
        return tokens.peek().isName() && lengthHere() > 1;
    }

    private int lengthHere() {
        for (int length = declared.isEmpty() ? 1 : tokens.afterHyphenated(0); length > 1; length--) {
            if (declared.contains(tokens.spelling(0, length))) {
                return length;
            }
        }
        return 1;
    }
}
