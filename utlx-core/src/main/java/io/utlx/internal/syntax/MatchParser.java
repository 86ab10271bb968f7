package io.utlx.internal.syntax;

import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses {@code match} and {@code try}. */
final class MatchParser {
    private final Tokens tokens;
    private final HyphenatedNames names;
    private final ExpressionParser expressions;
    private final DefinitionParser definitions;
    private int openMatches;

    MatchParser(Tokens tokens, HyphenatedNames names, ExpressionParser expressions, DefinitionParser definitions) {
        this.tokens = tokens;
        this.names = names;
        this.expressions = expressions;
        this.definitions = definitions;
    }

    Expr match() {
        Token keyword = tokens.next();
        Expr subject = expressions.expression();
        Token opening = tokens.peek();
        List<Expr.Arm> arms = new ArrayList<>();
        if (!tokens.expect("{", "before the arms of match")) {
            return new Expr.Match(subject, arms, tokens.since(keyword.span()));
        }
        openMatches++;
        Recovery recovery = tokens.recovery();
        do {
            arms.add(arm());
        } while (recovery.afterLine(opening, () -> tokens.expectedPartner(opening, "}"), this::atArm)
                && !recovery.atEndOf(opening));
        openMatches--;
        tokens.close(opening, "}");
        return new Expr.Match(subject, arms, tokens.since(keyword.span()));
    }

    private boolean atArm() {
        Token afterPattern = tokens.peek(tokens.at("-") ? 2 : 1);
        return afterPattern.isArrow() || afterPattern.is("if");
    }

    boolean atNegativePattern() {
        return openMatches > 0
                && tokens.at("-")
                && tokens.peek(1).type() == Token.Type.NUMBER
                && (tokens.peek(2).isArrow()
                        || (tokens.peek(2).is("if") && !tokens.peek(2).startsLine()));
    }

    private Expr.Arm arm() {
        int scope = names.enter();
        Span start = tokens.peek().span();
        Expr literal = literal();
        if (literal == null && !tokens.peek().isName()) {
            literal = tokens.missing("a pattern: a literal, a name or _");
        }
        Name binding = literal != null || tokens.accept("_") ? null : definitions.variable();
        Expr guard = tokens.accept("if") ? expressions.guard() : null;
        boolean arrow = tokens.accept("=>") || tokens.accept("->");
        Expr result = arrow ? expressions.expression() : tokens.missing("'=>' after the pattern");
        names.leave(scope);
        return new Expr.Arm(literal, binding, guard, result, tokens.since(start));
    }

    private @Nullable Expr literal() {
        Token first = tokens.peek();
        Value value = ExpressionParser.literal(first);
        if (value != null) {
            return new Expr.Literal(value, tokens.next().span());
        }
        if (tokens.peek(first.is("-") ? 1 : 0).type() != Token.Type.NUMBER) {
            return null;
        }
        String sign = tokens.accept("-") ? "-" : "";
        return new Expr.Numeral(sign + tokens.next().text(), tokens.since(first.span()));
    }

    Expr tryCatch() {
        Token keyword = tokens.next();
        Expr body = expressions.collections().braces();
        tokens.expect("catch", "after the braces of try");
        int scope = names.enter();
        Token opening = tokens.peek();
        Name message = null;
        if (tokens.accept("(")) {
            message = definitions.variable();
            tokens.close(opening, ")");
        }
        Expr handler = expressions.collections().braces();
        names.leave(scope);
        return new Expr.Try(body, message, handler, tokens.since(keyword.span()));
    }
}
