package io.utlx.internal.syntax;

import io.utlx.internal.base.Wording;
import io.utlx.udm.StringValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        boolean more = true;
        while (more && !tokens.recovery().atEndOf(opening)) {
            Span start = tokens.peek().span();
            boolean spread = tokens.accept("...");
            items.add(new Expr.Item(expressions.expression(), spread, tokens.since(start)));
            more = tokens.recovery().afterItem(opening, "]");
        }
        tokens.close(opening, "]");
        return new Expr.ArrayOf(items, tokens.since(opening.span()));
    }

    Expr braces() {
        if (!tokens.at("{")) {
            return tokens.missing("'{' here");
        }
        Token opening = tokens.next();
        int scope = names.enter();
        List<Expr.Definition> defined = new ArrayList<>();
        Expr result = leadingDefinitions(defined);
        boolean hasMembers = result == null && (tokens.at("}") || tokens.atEnd() || atMember());
        if (result == null) {
            result = hasMembers ? object(opening) : onlyExpression(opening);
        }
        tokens.accept(";");
        int resultPosition = defined.size();
        trailingFunctions(defined);
        tokens.close(opening, "}");
        names.leave(scope);
        Span span = tokens.since(opening.span());
        if (hasMembers && defined.isEmpty()) {
            return new Expr.ObjectOf(((Expr.ObjectOf) result).members(), span);
        }
        Expr.Block.Form form = hasMembers ? Expr.Block.Form.MEMBERS : Expr.Block.Form.BRACES;
        return new Expr.Block(form, defined, result, resultPosition, span);
    }

    /** Adds the definitions that stand here, and gives the result if one of them turns out to start it. */
    private @Nullable Expr leadingDefinitions(List<Expr.Definition> defined) {
        while (definitions.atDefinition()) {
            Token first = tokens.peek();
            Expr.Definition definition = definitions.definition();
            if (!definition.function() && tokens.at("in") && !atMember()) {
                return definitions.letIn(definition, first);
            }
            defined.add(definition);
            definitions.endOfDefinition(definition, first);
        }
        return null;
    }

    private void trailingFunctions(List<Expr.Definition> defined) {
        while (definitions.atDefinition()) {
            Token first = tokens.peek();
            Expr.Definition definition = definitions.definition();
            if (!definition.function()) {
                tokens.reject(
                        definition.name().span(), "In braces, a let stands before the members or the result", null);
            }
            defined.add(definition);
            definitions.endOfDefinition(definition, first);
        }
    }

    /** The result of a block. If more follows it, it may have been the broken first member of an object. */
    private Expr onlyExpression(Token opening) {
        Expr result = expressions.expression();
        if (tokens.at("}") || tokens.at(";") || definitions.atDefinition()) {
            return result;
        }
        tokens.expectedPartner(opening, "}");
        return afterMember(opening)
                ? new Expr.Invalid(List.of(result, object(opening)), tokens.since(result.span()))
                : result;
    }

    private boolean atMember() {
        return tokens.at("...") || tokens.atKey();
    }

    private Expr object(Token opening) {
        Span first = tokens.peek().span();
        List<Expr.Member> members = new ArrayList<>();
        boolean more = true;
        while (more && !tokens.recovery().atEndOf(opening) && !definitions.atDefinition()) {
            Token start = tokens.peek();
            Expr key = tokens.accept("...") ? null : key();
            members.add(new Expr.Member(key, start.is("["), expressions.expression(), tokens.since(start.span())));
            more = afterMember(opening);
        }
        return new Expr.ObjectOf(members, tokens.since(first));
    }

    private boolean afterMember(Token opening) {
        return tokens.recovery()
                .afterLine(
                        opening,
                        () -> tokens.expected("',' or '}' after a member"),
                        () -> atMember() || definitions.atDefinition());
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
            tokens.reject(prefixed, "A key with a prefix needs quotes", "write " + Wording.quote(prefixed.text()));
            tokens.take(tokens.afterHyphenated(0) + 1);
            return new Expr.Literal(StringValue.of(prefixed.text()), prefixed);
        }
        return key;
    }
}
