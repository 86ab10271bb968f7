package io.utlx.internal.syntax;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Parses a script in two steps, since the header decides the dialect and the inputs' names for the body. */
public final class Parser {
    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private final Limits limits;

    public Parser(SourceText source, Limits limits, Diagnostics diagnostics) {
        this.tokens = new Tokens(new Lexer(source, diagnostics).tokens(), diagnostics);
        this.diagnostics = diagnostics;
        this.limits = limits;
    }

    public Header header() {
        try {
            return new HeaderParser(tokens, limits).header();
        } catch (SyntaxError e) {
            throw diagnostics.failure();
        }
    }

    /** The body; after a syntax error it looks for more of them, and then fails. */
    public Body body(Dialect dialect, Collection<String> inputNames, boolean dotIsInput) {
        HyphenatedNames names = new HyphenatedNames(tokens, inputNames);
        ExpressionParser expressions = new ExpressionParser(tokens, names, dialect, dotIsInput, limits, diagnostics);
        DefinitionParser definitionParser = expressions.definitions();
        List<Body.Import> imports = new ArrayList<>();
        List<Expr.Definition> definitions = new ArrayList<>();
        Expr result = null;
        int resultPosition = 0;
        boolean broken = false;
        while (!tokens.atEnd()) {
            Token first = tokens.peek();
            try {
                if (first.is("import") && !names.atDeclared()) {
                    imports.add(importLine(definitions.isEmpty() && result == null));
                } else if (definitionParser.atDefinition()) {
                    Expr.Definition definition = definitionParser.definition();
                    if (result == null && !definition.function() && tokens.at("in")) {
                        result = definitionParser.letIn(definition, first.span());
                        resultPosition = definitions.size();
                    } else {
                        definitions.add(definition);
                        definitionParser.endOfDefinition(definition);
                    }
                } else if (result == null) {
                    result = expressions.expression();
                    resultPosition = definitions.size();
                    tokens.accept(";");
                } else {
                    throw secondResult(first);
                }
            } catch (SyntaxError e) {
                broken = true;
                skipToNextDefinition(first, definitionParser);
            }
        }
        if (broken) {
            throw diagnostics.failure();
        }
        return new Body(
                imports, definitions, result, resultPosition, tokens.peek().span());
    }

    private Body.Import importLine(boolean atTop) {
        Token keyword = tokens.next();
        if (!atTop) {
            diagnostics.error(keyword.span(), "Imports stand at the top of the body");
        }
        if (tokens.peek().type() != Token.Type.STRING) {
            throw tokens.expected("the module's path in quotes");
        }
        Token path = tokens.next();
        tokens.expect("as", "and a name for the module");
        if (!tokens.peek().isName() || Token.KEYWORDS.contains(tokens.peek().text())) {
            throw tokens.expected("a name for the module");
        }
        Name alias = tokens.take(1);
        tokens.accept(";");
        return new Body.Import(path.text(), path.span(), alias);
    }

    private SyntaxError secondResult(Token first) {
        boolean startsNothing = first.type() == Token.Type.SYMBOL
                && !first.is("{")
                && !first.is("[")
                && !first.is("(")
                && !first.is("$");
        if (startsNothing || tokens.likelyMistake() != null) {
            return tokens.expected("an operator or the end of the script");
        }
        return tokens.error(
                first.span(),
                "A script has one result, and " + first.describe() + " starts a second one",
                "bind the first with let, or put both in an array or object");
    }

    /** Only a definition at the left margin is surely not part of what was broken. */
    private void skipToNextDefinition(Token failed, DefinitionParser definitions) {
        while (!tokens.atEnd()) {
            int start = tokens.peek().span().start();
            if (start > failed.span().start()
                    && failed.span().source().text().charAt(start - 1) == '\n'
                    && definitions.atDefinition()) {
                return;
            }
            tokens.next();
        }
    }
}
