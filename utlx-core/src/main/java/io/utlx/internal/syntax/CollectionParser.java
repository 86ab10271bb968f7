package io.utlx.internal.syntax;

import io.utlx.internal.base.Wording;
import io.utlx.udm.StringValue;
import java.util.ArrayList;
import java.util.List;

/** Parses arrays, and braces, which hold an object or a block. */
final class CollectionParser {
    private final Tokens tokens;
    private final HyphenatedNames names;
    private final ExpressionParser expressions;
    private final DefinitionParser definitions;

    CollectionParser(Tokens tokens, HyphenatedNames names, ExpressionParser expressions, DefinitionParser definitions) {
        this.tokens = tokens;
        this.names = names;
        this.expressions = expressions;
        this.definitions = definitions;
    }

    Expr array() {
        Token opening = tokens.next();
        List<Expr.Item> items = new ArrayList<>();
        while (!tokens.at("]") && !tokens.atEnd()) {
            boolean spread = tokens.accept("...");
            items.add(new Expr.Item(expressions.expression(), spread));
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.close(opening, "]");
        return new Expr.ArrayOf(items, tokens.since(opening.span()));
    }

    Expr braces() {
        Token opening = tokens.expect("{", "here");
        int scope = names.enter();
        List<Expr.Definition> defined = new ArrayList<>();
        Expr result = null;
        while (result == null && definitions.atDefinition()) {
            Span start = tokens.peek().span();
            Expr.Definition definition = definitions.definition();
            if (!definition.function() && tokens.at("in") && !atMember()) {
                result = definitions.letIn(definition, start);
            } else {
                defined.add(definition);
                definitions.endOfDefinition(definition);
            }
        }
        if (result == null) {
            result = tokens.at("}") || tokens.atEnd() || atMember() ? object(opening) : expressions.expression();
        }
        tokens.accept(";");
        int resultPosition = defined.size();
        while (definitions.atDefinition()) {
            Expr.Definition definition = definitions.definition();
            if (!definition.function()) {
                throw tokens.error(
                        definition.name().span(), "In braces, a let stands before the members or the result", null);
            }
            defined.add(definition);
            definitions.endOfDefinition(definition);
        }
        tokens.close(opening, "}");
        names.leave(scope);
        Span span = tokens.since(opening.span());
        if (!defined.isEmpty()) {
            return new Expr.Block(defined, result, resultPosition, span);
        }
        return result instanceof Expr.ObjectOf object
                ? new Expr.ObjectOf(object.members(), span)
                : new Expr.Group(result, span);
    }

    private boolean atMember() {
        int name = tokens.at("@") || tokens.at("%") ? 1 : 0;
        Token first = tokens.peek(name);
        if (first.isName()) {
            return tokens.peek(tokens.afterHyphenated(name)).is(":");
        }
        boolean key = first.type() == Token.Type.STRING || first.type() == Token.Type.NUMBER || first.is("[");
        return tokens.at("...") || (key && tokens.peek(tokens.after(name)).is(":"));
    }

    private Expr object(Token opening) {
        List<Expr.Member> members = new ArrayList<>();
        while (!tokens.at("}") && !tokens.atEnd() && !definitions.atDefinition()) {
            Expr key = tokens.accept("...") ? null : key();
            members.add(new Expr.Member(key, expressions.expression()));
            if (!tokens.accept(",") && !tokens.peek().startsLine() && !tokens.at("}")) {
                throw tokens.expected("',' or '}' after a member");
            }
        }
        return new Expr.ObjectOf(members, tokens.since(opening.span()));
    }

    private Expr key() {
        Token first = tokens.peek();
        Expr key;
        if (tokens.accept("[")) {
            key = expressions.expression();
            tokens.close(first, "]");
        } else {
            String sign = first.is("@") || first.is("%") ? tokens.next().text() : "";
            Token.Type type = tokens.peek().type();
            String name = type == Token.Type.STRING || type == Token.Type.NUMBER
                    ? tokens.next().text()
                    : tokens.hyphenated("a key or '}'").text();
            key = new Expr.Literal(StringValue.of(sign + name), tokens.since(first.span()));
        }
        tokens.expect(":", "after the key");
        if (tokens.peek().isName()
                && tokens.peek().attached()
                && tokens.peek(tokens.afterHyphenated(0)).is(":")) {
            Span prefixed =
                    first.span().to(tokens.peek(tokens.afterHyphenated(0) - 1).span());
            throw tokens.error(prefixed, "A key with a prefix needs quotes", "write " + Wording.quote(prefixed.text()));
        }
        return key;
    }
}
