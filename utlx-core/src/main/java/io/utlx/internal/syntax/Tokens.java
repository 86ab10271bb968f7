package io.utlx.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in the tokens of a script, and the ways to look ahead and move on that all parsers share. */
final class Tokens {
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    /** For each opening bracket the index of its partner; for any other token 0. */
    private final int[] partners;

    private int at;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = new ArrayList<>(tokens);
        this.diagnostics = diagnostics;
        this.partners = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(") || token.is("[") || token.is("{") || token.is("${")) {
                open.push(i);
            } else if ((token.is(")") || token.is("]") || token.is("}")) && !open.isEmpty()) {
                partners[open.pop()] = i;
            }
        }
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    /** How far ahead the token after this one is, or after its partner if it opens a bracket. */
    int after(int ahead) {
        int partner = partners[Math.min(at + ahead, tokens.size() - 1)];
        return partner == 0 ? ahead + 1 : partner - at + 1;
    }

    Token next() {
        Token token = peek();
        at = Math.min(at + 1, tokens.size() - 1);
        return token;
    }

    /** Takes only the start of a symbol, such as the {@code >} of {@code let xs: Array<Number>= []}. */
    void dropFirstCharacter() {
        Token symbol = peek();
        tokens.set(at, new Token(symbol.type(), symbol.text().substring(1), symbol.span(), false, true));
    }

    boolean atEnd() {
        return peek().type() == Token.Type.END;
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            next();
        }
        return found;
    }

    Token expect(String spelling, String purpose) {
        if (!at(spelling)) {
            throw expected("'" + spelling + "' " + purpose);
        }
        return next();
    }

    /** Expects the partner of an opening bracket, and says where that one stands if it is missing. */
    void close(Token opening, String spelling) {
        if (!accept(spelling)) {
            int line = opening.span().problem("", null).position().line();
            throw expected("'" + spelling + "' to close the '" + opening.text() + "' of line " + line);
        }
    }

    /** From the start of the given span to the end of the last token taken. */
    Span since(Span start) {
        return start.to(tokens.get(Math.max(0, at - 1)).span());
    }

    /** How far ahead the name that starts there ends, if every hyphen belongs to it. */
    int afterHyphenated(int ahead) {
        int end = ahead + 1;
        while (true) {
            if (peek(end).is("-") && peek(end).attached() && isNamePart(peek(end + 1))) {
                end += 2;
            } else if (peek(end - 1).type() == Token.Type.NUMBER && isNamePart(peek(end))) {
                end++;
            } else {
                return end;
            }
        }
    }

    private static boolean isNamePart(Token token) {
        return token.attached()
                && (token.isName()
                        || (token.type() == Token.Type.NUMBER
                                && !token.text().contains(".")
                                && !token.text().contains("+")));
    }

    /** The text of the tokens from one place ahead up to another. */
    String spelling(int from, int to) {
        return peek(from).span().to(peek(to - 1).span()).text();
    }

    /** Takes a name, keyword or not, with all its hyphens. */
    Name hyphenated(String what) {
        if (!peek().isName()) {
            throw expected(what);
        }
        return take(afterHyphenated(0));
    }

    /** Takes this many tokens as one name. */
    Name take(int count) {
        Span span = peek().span().to(peek(count - 1).span());
        at += count;
        return new Name(span.text(), span);
    }

    SyntaxError expected(String what) {
        return error(peek().span(), "Expected " + what + ", but found " + peek().describe(), likelyMistake());
    }

    /** What the writer probably meant, if the unexpected token here shows a habit from another language. */
    @Nullable
    String likelyMistake() {
        Token token = peek();
        Token before = tokens.get(Math.max(0, at - 1));
        if (token.is("=")) {
            return before.is("==") || before.is("!=") ? "write == or !=" : "= only binds, in let; == compares";
        }
        if (token.is(">") && before.is("<")) {
            return "write != for not equal";
        }
        if (token.is("and") || token.is("or") || before.is("not")) {
            return "the logical operators are &&, || and !";
        }
        if (before.is("return")) {
            return "leave out return: the last expression is the result";
        }
        if (token.isName() && token.attached() && before.type() == Token.Type.NUMBER && at > 0) {
            return "a number has only decimal digits, as in 1000, 0.5 or 1e3";
        }
        if (token.is(":") && followsSafeIndex()) {
            return "x?[i] is an index; for a condition, put a space before the ?";
        }
        if (before.is("[") && (token.is("*") || token.is("?"))) {
            return "xs.name reads the member of each element, and filter() selects elements";
        }
        return null;
    }

    private boolean followsSafeIndex() {
        for (int i = at - 2; i > 0; i--) {
            if (partners[i] == at - 1) {
                return tokens.get(i).is("[") && tokens.get(i - 1).is("?");
            }
        }
        return false;
    }

    SyntaxError error(Span span, String message, @Nullable String hint) {
        diagnostics.error(span, message, hint);
        return new SyntaxError();
    }
}
