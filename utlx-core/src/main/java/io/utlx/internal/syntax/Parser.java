package io.utlx.internal.syntax;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses a script in two steps, since the header decides the dialect and the inputs' names for the body. It gives a
 * tree for any text; the errors go to the diagnostics.
 */
public final class Parser {
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final List<Token> allTokens;
    private final List<Span> comments;
    private final Tokens tokens;
    private final Header header;

    /** Parses the header. */
    public Parser(SourceText source, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        Lexer lexer = new Lexer(source, diagnostics);
        this.allTokens = lexer.tokens();
        this.comments = lexer.comments();
        this.tokens = new Tokens(allTokens, lexer.unclosedFrom(), limits, diagnostics);
        this.header = new HeaderParser(tokens, limits).header();
    }

    public Header header() {
        return header;
    }

    /** Parses the body. */
    public SyntaxTree tree(Dialect dialect, Collection<String> inputNames, boolean dotIsInput) {
        HyphenatedNames names = new HyphenatedNames(tokens, inputNames);
        ExpressionParser expressions = new ExpressionParser(tokens, names, dialect, dotIsInput, diagnostics);
        return new SyntaxTree(source, header, body(names, expressions), allTokens, comments);
    }

    private Body body(HyphenatedNames names, ExpressionParser expressions) {
        DefinitionParser definitionParser = expressions.definitions();
        List<Body.Import> imports = new ArrayList<>();
        List<Expr.Definition> definitions = new ArrayList<>();
        List<Expr> results = new ArrayList<>();
        int resultPosition = 0;
        while (!tokens.atEnd()) {
            Token first = tokens.peek();
            if (results.isEmpty()) {
                resultPosition = definitions.size();
            }
            if (first.is("import") && !names.atDeclared()) {
                imports.add(importLine(definitions.isEmpty() && results.isEmpty()));
            } else if (definitionParser.atDefinition()) {
                Expr.Definition definition = definitionParser.definition();
                if (results.isEmpty() && !definition.function() && tokens.at("in")) {
                    results.add(definitionParser.letIn(definition, first));
                } else {
                    definitions.add(definition);
                    definitionParser.endOfDefinition(definition, first);
                }
            } else if (results.isEmpty() || secondResult(first)) {
                results.add(expressions.expression());
                tokens.accept(";");
            }
            if (tokens.peek().index() == first.index()) {
                tokens.recovery().skip();
            }
            tokens.recovery().toNextStatement(first);
            if (!tokens.atEnd() && tokens.peek().startsLine() && tokens.peek().canStartStatement()) {
                tokens.recover();
            }
        }
        Span span = new Span(source, header.span().end(), source.text().length());
        return new Body(
                imports,
                definitions,
                only(results),
                resultPosition,
                span,
                tokens.peek().span());
    }

    private static @Nullable Expr only(List<Expr> results) {
        if (results.size() < 2) {
            return results.isEmpty() ? null : results.get(0);
        }
        return new Expr.Invalid(
                results,
                results.get(0).span().to(results.get(results.size() - 1).span()));
    }

    private Body.Import importLine(boolean atTop) {
        Token keyword = tokens.next();
        if (!atTop) {
            diagnostics.error(keyword.span(), "Imports stand at the top of the body");
        }
        Token path = tokens.peek();
        boolean hasPath = path.type() == Token.Type.STRING;
        if (!hasPath) {
            tokens.expected("the module's path in quotes");
        }
        Span pathSpan = hasPath ? tokens.next().span() : tokens.gap();
        boolean named = tokens.expect("as", "and a name for the module")
                && tokens.peek().isName()
                && !Token.KEYWORDS.contains(tokens.peek().text());
        if (!named) {
            tokens.expected("a name for the module");
        }
        Name alias = named ? tokens.take(1) : new Name("", tokens.gap());
        Span span = tokens.since(keyword.span());
        tokens.accept(";");
        return new Body.Import(hasPath ? path.text() : "", pathSpan, alias, span);
    }

    /** Complains of what follows the result, and says whether that is worth parsing. */
    private boolean secondResult(Token first) {
        if (!first.canStartStatement() || Habits.at(tokens) != null) {
            tokens.expected("an operator or the end of the script");
            return false;
        }
        // After an error, the first may be a piece of something else.
        if (!tokens.hasFailed()) {
            tokens.reject(
                    first.span(),
                    "A script has one result, and " + first.describe() + " starts a second one",
                    "bind the first with let, or put both in an array or object");
            tokens.lose();
        } else if (!first.startsLine()) {
            tokens.lose();
        }
        return true;
    }
}
