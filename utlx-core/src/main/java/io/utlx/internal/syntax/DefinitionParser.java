package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses lets, functions and lambdas. */
final class DefinitionParser {
    private final Tokens tokens;
    private final HyphenatedNames names;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;
    private final AnnotationParser annotations;

    DefinitionParser(Tokens tokens, HyphenatedNames names, ExpressionParser expressions, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.names = names;
        this.expressions = expressions;
        this.diagnostics = diagnostics;
        this.annotations = new AnnotationParser(tokens);
    }

    /** These keywords can also be keys. */
    boolean atDefinition() {
        return (tokens.at("let") || tokens.at("function") || tokens.at("def") || Habits.atDefinition(tokens))
                && !tokens.peek(tokens.afterHyphenated(0)).is(":")
                && !names.atDeclared();
    }

    Expr.Definition definition() {
        boolean isLet = tokens.at("let") || Habits.isLet(tokens.peek());
        Name keyword = tokens.take(1);
        Name name = variable();
        if (!Token.KEYWORDS.contains(keyword.text())) {
            tokens.reject(
                    keyword.span(),
                    "There is no keyword " + keyword.text(),
                    isLet ? "write let " + name.text() + " = ..." : "write def " + capitalized(name) + "(...) = ...");
        } else if (!isLet
                && !name.text().isEmpty()
                && !Character.isUpperCase(name.text().codePointAt(0))) {
            diagnostics.error(
                    name.span(),
                    "The name of a function must start with a capital, so that it cannot clash with a built-in",
                    "name it " + capitalized(name));
        }
        return isLet ? let(keyword, name) : function(keyword, name);
    }

    private static String capitalized(Name name) {
        int initial = name.text().codePointAt(0);
        return Character.toString(Character.toUpperCase(initial)) + name.text().substring(Character.charCount(initial));
    }

    private Expr.Definition let(Name keyword, Name name) {
        Annotation type = annotations.optional();
        Expr value = tokens.accept("=") ? expressions.expression() : tokens.missing("'=' after the name in let");
        return new Expr.Definition(keyword, name, type, value, false, tokens.since(keyword.span()));
    }

    private Expr.Definition function(Name keyword, Name name) {
        int scope = names.enter();
        List<Expr.Parameter> parameters = parameters();
        Annotation type = annotations.optional();
        boolean equals = tokens.accept("=");
        Expr body =
                equals ? expressions.expression() : expressions.collections().braces();
        names.leave(scope);
        Expr.Lambda.Form form = equals ? Expr.Lambda.Form.EQUALS : Expr.Lambda.Form.BRACES;
        Expr value = new Expr.Lambda(form, parameters, body, tokens.since(name.span()));
        return new Expr.Definition(keyword, name, type, value, true, tokens.since(keyword.span()));
    }

    /** Takes what ends the definition that starts with the given token. */
    void endOfDefinition(Expr.Definition definition, Token first) {
        if (!tokens.isLost()) {
            boolean ended =
                    tokens.accept(";") || tokens.accept(",") || tokens.peek().startsLine() || tokens.at("}");
            if (!ended && !definition.function()) {
                tokens.expected("a line end, ',', ';' or 'in' after the value of "
                        + definition.name().text());
            }
        }
        tokens.recovery().toNextStatement(first);
    }

    /** The rest of {@code let x = v in e}, whose first token is given. */
    Expr letIn(Expr.Definition first, Token start) {
        List<Expr.Definition> definitions = new ArrayList<>(List.of(first));
        Expr.Block.Form form = Expr.Block.Form.LET_IN;
        // In a lambda's body or a branch, the lets may also stand on lines of their own, as they do in braces.
        while (!tokens.accept("in")) {
            endOfDefinition(definitions.get(definitions.size() - 1), start);
            if (!atDefinition()) {
                form = Expr.Block.Form.LINES;
                break;
            }
            definitions.add(definition());
        }
        return new Expr.Block(
                form, definitions, expressions.expression(), definitions.size(), tokens.since(start.span()));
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
        boolean bare = !tokens.at("(");
        List<Expr.Parameter> parameters = bare ? List.of(new Expr.Parameter(variable(), null)) : parameters();
        tokens.next();
        Expr body = expressions.expression();
        names.leave(scope);
        return new Expr.Lambda(
                bare ? Expr.Lambda.Form.BARE_ARROW : Expr.Lambda.Form.ARROW, parameters, body, tokens.since(start));
    }

    /** Takes the name of a new variable. */
    Name variable() {
        Name name = tokens.hyphenated("a name");
        if (Token.KEYWORDS.contains(name.text())) {
            tokens.reject(name.span(), "'" + name.text() + "' is a reserved word and cannot be a name", null);
        }
        names.declare(name.text());
        return name;
    }

    private List<Expr.Parameter> parameters() {
        Token opening = tokens.peek();
        List<Expr.Parameter> parameters = new ArrayList<>();
        if (!tokens.expect("(", "before the parameters")) {
            return parameters;
        }
        Set<String> taken = new HashSet<>();
        boolean more = true;
        while (more && !tokens.at(")")) {
            Name name = variable();
            if (!taken.add(name.text())
                    && !name.text().equals("_")
                    && !name.text().isEmpty()) {
                diagnostics.error(name.span(), "There are two parameters named " + name.text());
            }
            parameters.add(new Expr.Parameter(name, annotations.optional()));
            more = tokens.recovery().afterItem(opening, ")");
        }
        tokens.close(opening, ")");
        return parameters;
    }
}
