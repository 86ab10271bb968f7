package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses what follows an operand: navigation steps and calls. */
final class StepParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    StepParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** The operand with all the steps and calls that follow it. */
    Expr chain(Expr operand) {
        Expr chain = operand;
        for (int links = 1; atStep() || atCall(); links++) {
            expressions.checkChain(links);
            chain = atCall() ? new Expr.Call(chain, arguments(), tokens.since(chain.span())) : step(chain);
        }
        return chain;
    }

    boolean atCall() {
        return tokens.at("(") && !tokens.peek().startsLine();
    }

    boolean atStep() {
        Token token = tokens.peek();
        return token.is(".")
                || token.is("?.")
                || token.is("..")
                || (token.is("[") && !token.startsLine())
                || (token.is("?")
                        && token.attached()
                        && tokens.peek(1).is("[")
                        && tokens.peek(1).attached());
    }

    List<Expr> arguments() {
        Token opening = tokens.next();
        List<Expr> arguments = new ArrayList<>();
        while (!tokens.at(")") && !tokens.atEnd()) {
            arguments.add(expressions.expression());
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.close(opening, ")");
        return arguments;
    }

    Expr step(Expr target) {
        Token sign = tokens.at("[") ? tokens.peek() : tokens.next();
        boolean safe = sign.is("?") || sign.is("?.");
        Span start = tokens.peek().span();
        Step step = sign.is("..") ? new Step.Descendants((tokens.accept("@") ? "@" : "") + name()) : afterDot();
        return new Expr.Navigate(target, step, safe, tokens.since(start), tokens.since(target.span()));
    }

    private Step afterDot() {
        if (tokens.accept("^")) {
            return new Step.Metadata(name());
        }
        boolean attribute = tokens.accept("@");
        if (tokens.accept("*")) {
            return new Step.Wildcard(attribute);
        }
        if (tokens.at("[")) {
            Token opening = tokens.next();
            Expr key = expressions.expression();
            tokens.close(opening, "]");
            return new Step.Computed(key, attribute);
        }
        return new Step.Named(attribute ? "@" + name() : name());
    }

    private String name() {
        if (tokens.peek().type() == Token.Type.STRING) {
            return tokens.next().text();
        }
        return tokens.hyphenated("the name of a member").text();
    }
}
