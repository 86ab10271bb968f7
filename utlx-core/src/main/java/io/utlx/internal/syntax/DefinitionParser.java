package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses lets, functions and lambdas. Their type annotations are documentation, and are dropped. */
final class DefinitionParser {
    private final Tokens tokens;
    private final HyphenatedNames names;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;

    DefinitionParser(Tokens tokens, HyphenatedNames names, ExpressionParser expressions, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.names = names;
        this.expressions = expressions;
        this.diagnostics = diagnostics;
    }

    /** These keywords can also be keys. */
    boolean atDefinition() {
        return (tokens.at("let") || tokens.at("function") || tokens.at("def"))
                && !tokens.peek(tokens.afterHyphenated(0)).is(":")
                && !names.atDeclared();
    }

    Expr.Definition definition() {
        if (tokens.next().is("let")) {
            Name name = variable();
            typeAnnotation();
            tokens.expect("=", "after the name in let");
            return new Expr.Definition(name, expressions.expression(), false);
        }
        Name name = variable();
        int initial = name.text().codePointAt(0);
        if (!Character.isUpperCase(initial)) {
            String capitalized = Character.toString(Character.toUpperCase(initial))
                    + name.text().substring(Character.charCount(initial));
            diagnostics.error(
                    name.span(),
                    "The name of a function must start with a capital, so that it cannot clash with a built-in",
                    "name it " + capitalized);
        }
        int scope = names.enter();
        List<Name> parameters = parameters();
        typeAnnotation();
        Expr body = tokens.accept("=")
                ? expressions.expression()
                : expressions.collections().braces();
        names.leave(scope);
        return new Expr.Definition(name, new Expr.Lambda(parameters, body, tokens.since(name.span())), true);
    }

    void endOfDefinition(Expr.Definition definition) {
        boolean ended =
                tokens.accept(";") || tokens.accept(",") || tokens.peek().startsLine() || tokens.at("}");
        if (!ended && !definition.function()) {
            throw tokens.expected("a line end, ',', ';' or 'in' after the value of "
                    + definition.name().text());
        }
    }

    /** The rest of {@code let x = v in e}. */
    Expr letIn(Expr.Definition first, Span start) {
        List<Expr.Definition> definitions = new ArrayList<>(List.of(first));
        // In a lambda's body or a branch, the lets may also stand on lines of their own, as they do in braces.
        while (!tokens.accept("in")) {
            endOfDefinition(definitions.get(definitions.size() - 1));
            if (!atDefinition()) {
                break;
            }
            definitions.add(definition());
        }
        return new Expr.Block(definitions, expressions.expression(), definitions.size(), tokens.since(start));
    }

    boolean atLambda() {
        if (tokens.at("(")) {
            return tokens.peek(tokens.after(0)).isArrow();
        }
        return tokens.peek().isName()
                && !Token.KEYWORDS.contains(tokens.peek().text())
                && tokens.peek(1).isArrow();
    }

    Expr lambda() {
        Span start = tokens.peek().span();
        int scope = names.enter();
        List<Name> parameters = tokens.at("(") ? parameters() : List.of(variable());
        tokens.next();
        Expr body = expressions.expression();
        names.leave(scope);
        return new Expr.Lambda(parameters, body, tokens.since(start));
    }

    /** Takes the name of a new variable. */
    Name variable() {
        Name name = tokens.hyphenated("a name");
        if (Token.KEYWORDS.contains(name.text())) {
            throw tokens.error(name.span(), "'" + name.text() + "' is a reserved word and cannot be a name", null);
        }
        names.declare(name.text());
        return name;
    }

    private List<Name> parameters() {
        Token opening = tokens.expect("(", "before the parameters");
        List<Name> parameters = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        while (!tokens.at(")")) {
            Name name = variable();
            if (!taken.add(name.text()) && !name.text().equals("_")) {
                diagnostics.error(name.span(), "There are two parameters named " + name.text());
            }
            parameters.add(name);
            typeAnnotation();
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.close(opening, ")");
        return parameters;
    }

    private void typeAnnotation() {
        if (!tokens.accept(":")) {
            return;
        }
        int open = 0;
        while (true) {
            tokens.hyphenated("a type, such as String");
            if (tokens.accept("<")) {
                open++;
                continue;
            }
            while (tokens.at("?") || (open > 0 && tokens.at(">"))) {
                open -= tokens.next().is(">") ? 1 : 0;
            }
            if (!tokens.accept("|") && !(open > 0 && tokens.accept(","))) {
                break;
            }
        }
        if (open == 1 && tokens.at(">=")) {
            tokens.dropFirstCharacter();
        } else if (open > 0) {
            throw tokens.expected("'>' to close the type");
        }
    }
}
