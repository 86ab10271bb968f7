package io.utlx.internal.syntax;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in the tokens of a script, and the ways to look ahead, move on and complain that all parsers share. An
 * error throws nothing: the parser is then lost, and silent, until {@link Recovery} has found a place to go on from.
 */
final class Tokens {
    private static final int NOT_LOST = -1;

    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private final Limits limits;
    private final Brackets brackets;
    private final Recovery recovery;

    private int at;
    /** Where the text ends that has been taken, with any gap in which something is missing. */
    private int taken;

    private int lostAt = NOT_LOST;
    private int lastFailure = -1;
    private int silentFrom;

    /** No error is reported from the given offset on. */
    Tokens(List<Token> tokens, int silentFrom, Limits limits, Diagnostics diagnostics) {
        this.tokens = new ArrayList<>(tokens);
        this.silentFrom = silentFrom;
        this.limits = limits;
        this.diagnostics = diagnostics;
        this.brackets = new Brackets(tokens);
        this.recovery = new Recovery(this, brackets);
    }

    Recovery recovery() {
        return recovery;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(at + ahead, tokens.size() - 1)));
    }

    /** How far ahead the token after this one is, or after its partner if it opens a bracket. */
    int after(int ahead) {
        return Math.max(ahead, brackets.partner(peek(ahead)) - at) + 1;
    }

    Token next() {
        Token token = peek();
        advance(1);
        return token;
    }

    private void advance(int count) {
        taken = Math.max(taken, peek(count - 1).span().end());
        at = Math.min(at + count, tokens.size() - 1);
    }

    /** Takes only the start of a symbol, such as the {@code >} of {@code let xs: Array<Number>= []}. */
    void takeFirstCharacter() {
        Token symbol = peek();
        taken = symbol.span().start() + 1;
        Span rest = new Span(symbol.span().source(), taken, symbol.span().end());
        tokens.set(at, new Token(at, symbol.type(), rest.text(), rest, false, true));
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

    boolean expect(String spelling, String purpose) {
        if (!at(spelling)) {
            expected("'" + spelling + "' " + purpose);
        }
        return accept(spelling);
    }

    /** Takes the partner of an opening bracket, and skips whatever stands in its way. */
    void close(Token opening, String spelling) {
        if (!at(spelling)) {
            expectedPartner(opening, spelling);
            if (brackets.partner(opening) < at) {
                gap();
                return;
            }
            at = brackets.partner(opening);
        }
        next();
        recoverInside(opening);
    }

    /** From the start of the given span to the end of what has been taken. */
    Span since(Span start) {
        return new Span(start.source(), Math.min(start.start(), taken), taken);
    }

    /** Takes the blanks before the next token, where something is missing and a cursor may stand. */
    Span gap() {
        SourceText source = peek().span().source();
        int start = at == 0 ? 0 : Math.min(taken, peek(-1).span().end());
        taken = atEnd() ? source.text().length() : peek().span().start();
        return new Span(source, start, taken);
    }

    /** Whether the key of a member and its colon stand here. */
    boolean atKey() {
        int name = at("@") || at("%") ? 1 : 0;
        Token first = peek(name);
        if (first.isName()) {
            return peek(afterHyphenated(name)).is(":");
        }
        boolean key = first.type() == Token.Type.STRING || first.type() == Token.Type.NUMBER || first.is("[");
        return key && peek(after(name)).is(":");
    }

    /** Whether a keyword and a name stand here that can be nothing but the start of a definition. */
    boolean atSureDefinition() {
        return (at("let") || at("def") || at("function"))
                && peek(1).isName()
                && !peek(1).startsLine()
                && !Token.KEYWORDS.contains(peek(1).text());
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
            expected(what);
            return new Name("", gap());
        }
        return take(afterHyphenated(0));
    }

    /** Takes this many tokens as one name. */
    Name take(int count) {
        Span span = peek().span().to(peek(count - 1).span());
        advance(count);
        return new Name(span.text(), span);
    }

    boolean followsSafeIndex() {
        int opening = brackets.partner(peek(-1));
        return peek(-1).is("]") && opening > 0 && tokens.get(opening - 1).is("?");
    }

    /** Complains, and gives the gap where the expression should stand. */
    Expr missing(String what) {
        expected(what);
        return new Expr.Invalid(List.of(), gap());
    }

    void expectedPartner(Token opening, String spelling) {
        if (!isLost()) {
            int line = opening.span().problem("", null).position().line();
            expected("'" + spelling + "' to close the '" + opening.text() + "' of line " + line);
        }
    }

    void expected(String what) {
        Token found = peek();
        if (found.type() == Token.Type.INVALID) {
            fail("Unexpected character " + Wording.quote(found.text()), Habits.ofCharacter(found));
        } else if (found.isName() && found.startsLine() && atKey()) {
            boolean first = at == 0 || peek(-1).is("---");
            fail(
                    "Expected " + what + ", but found the key " + found.describe(),
                    first ? "the members of an object stand in braces: {a: 1}" : null);
        } else {
            fail("Expected " + what + ", but found " + found.describe(), Habits.at(this));
        }
    }

    /** An error at the next token, after which the parser is lost. */
    void fail(String message, @Nullable String hint) {
        boolean swallowed = atEnd() && silentFrom != Integer.MAX_VALUE;
        if (at != lastFailure && !swallowed) {
            reject(peek().span(), message, hint);
        }
        lose();
    }

    /** As {@link #fail}, for what only follows from an earlier error. */
    void lose() {
        if (!isLost()) {
            lostAt = at;
            lastFailure = at;
        }
    }

    /** An error in something whose end is clear, so that the parser can simply go on. */
    void reject(Span span, String message, @Nullable String hint) {
        if (!isLost() && span.start() < silentFrom) {
            diagnostics.syntaxError(span, message, hint);
        }
    }

    boolean isLost() {
        return lostAt != NOT_LOST;
    }

    boolean failedHere() {
        return lostAt == at;
    }

    /** Whether there has been any error of syntax in this text. */
    boolean hasFailed() {
        return lastFailure >= 0;
    }

    /** Ends the silence, unless it began before the construct that starts with this token. */
    void recoverInside(Token first) {
        if (first.index() < lostAt) {
            recover();
        }
    }

    void recover() {
        lostAt = NOT_LOST;
    }

    /** Gives up the rest of the text if the subject nests too deep here. */
    void checkDepth(int depth, String subject) {
        if (depth > limits.maxDepth()) {
            giveUp(peek().span(), Limit.DEPTH.exceeded(subject, limits));
        }
    }

    void giveUp(Span span, LimitException error) {
        if (silentFrom >= 0) {
            diagnostics.exceeded(span, error);
        }
        silentFrom = -1;
        at = tokens.size() - 1;
    }
}
