package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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
        boolean more = true;
        while (more && !tokens.recovery().atEndOf(opening)) {
            arguments.add(expressions.expression());
            more = tokens.recovery().afterItem(opening, ")");
        }
        tokens.close(opening, ")");
        return arguments;
    }

    Expr step(Expr target) {
        Token sign = tokens.at("[") ? tokens.peek() : tokens.next();
        boolean safe = sign.is("?") || sign.is("?.");
        Span start = tokens.peek().span();
        Step step = sign.is("..") ? descendants() : afterDot();
        Span stepSpan = step instanceof Step.Missing ? tokens.gap() : tokens.since(start);
        return new Expr.Navigate(target, step, safe, stepSpan, tokens.since(target.span()));
    }

    private Step descendants() {
        boolean attribute = tokens.accept("@");
        return named(attribute, Step.Descendants::new);
    }

    private Step afterDot() {
        if (tokens.accept("^")) {
            return named(false, Step.Metadata::new);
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
        return named(attribute, Step.Named::new);
    }

    private Step named(boolean attribute, Function<String, Step> step) {
        Token token = tokens.peek();
        boolean quoted = token.type() == Token.Type.STRING;
        if (!(quoted || token.isName())
                || expressions.atNextMember()
                || (token.startsLine() && tokens.atSureDefinition())) {
            tokens.expected("the name of a member");
            return new Step.Missing(attribute);
        }
        String name =
                quoted ? tokens.next().text() : tokens.hyphenated("a name").text();
        return step.apply(attribute ? "@" + name : name);
    }
}
