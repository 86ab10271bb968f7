package io.utlx.internal.syntax;

import io.utlx.config.Dialect;
import io.utlx.internal.dialect.Rule;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses operators by precedence climbing, and the operands that no other parser here is for. */
final class ExpressionParser {
    private static final int POSTFIX_IF = 0;
    private static final int PIPE = 1;
    private static final int TERNARY = 2;

    private final Tokens tokens;
    private final HyphenatedNames names;
    private final Dialect dialect;
    private final boolean dotIsInput;
    private final DefinitionParser definitions;
    private final CollectionParser collections;
    private final StepParser steps;
    private final MatchParser matches;
    private int depth;
    private int openTernaries;
    /** False in the guard of a match arm, whose arrow would make a lambda of the name before it. */
    private boolean lambdas = true;

    ExpressionParser(
            Tokens tokens, HyphenatedNames names, Dialect dialect, boolean dotIsInput, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.names = names;
        this.dialect = dialect;
        this.dotIsInput = dotIsInput;
        this.definitions = new DefinitionParser(tokens, names, this, diagnostics);
        this.collections = new CollectionParser(tokens, names, this, definitions);
        this.steps = new StepParser(tokens, this);
        this.matches = new MatchParser(tokens, names, this, definitions);
    }

    DefinitionParser definitions() {
        return definitions;
    }

    CollectionParser collections() {
        return collections;
    }

    Expr expression() {
        return expression(POSTFIX_IF, true);
    }

    Expr guard() {
        return expression(PIPE, false);
    }

    private Expr expression(int weakest, boolean allowLambdas) {
        boolean outerLambdas = lambdas;
        lambdas = allowLambdas;
        try {
            // The outermost expression is not nested in anything.
            tokens.checkDepth(depth++, "The script");
            Expr left = operand();
            int links = 0;
            for (Expr longer; (longer = continued(left, weakest)) != null; ) {
                checkChain(++links);
                left = longer;
            }
            return left;
        } finally {
            depth--;
            lambdas = outerLambdas;
        }
    }

    /** Each operator or step of a chain holds all before it, so a chain nests as deep as it is long. */
    void checkChain(int links) {
        tokens.checkDepth(links, "A chain of operators or steps in the script");
    }

    /** Whether the next line starts with a key, and so is not the rest of an unfinished expression. */
    boolean atNextMember() {
        return openTernaries == 0 && tokens.peek().startsLine() && tokens.atKey();
    }

    /** The expression with one more operator applied, or null if none follows that binds tightly enough. */
    private @Nullable Expr continued(Expr left, int weakest) {
        Operator operator = Operator.of(tokens.peek());
        if (operator != null) {
            if (operator.precedence() < weakest || startsNextEntry()) {
                return null;
            }
            tokens.next();
            Expr right = expression(operator.precedence() + (operator == Operator.POWER ? 0 : 1), lambdas);
            return new Expr.Binary(operator, left, right, tokens.since(left.span()));
        }
        if (weakest <= TERNARY && tokens.accept("?")) {
            openTernaries++;
            Expr then = expression();
            openTernaries--;
            Expr otherwise = tokens.accept(":")
                    ? expression(TERNARY, lambdas)
                    : tokens.missing("':' between the branches of ? :");
            return new Expr.If(Expr.If.Form.TERNARY, left, then, otherwise, tokens.since(left.span()));
        }
        if (weakest <= PIPE && tokens.accept("|>")) {
            return pipe(left);
        }
        if (weakest == POSTFIX_IF && tokens.at("if") && !tokens.peek().startsLine()) {
            tokens.next();
            Expr condition = expression(PIPE, lambdas);
            Expr otherwise = tokens.accept("else")
                    ? elseBranch()
                    : tokens.missing("'else' after the condition of 'a if c else b'");
            return new Expr.If(Expr.If.Form.POSTFIX, condition, left, otherwise, tokens.since(left.span()));
        }
        return null;
    }

    /** Where commas are left out, a line such as {@code %key: v} or {@code -1 => v} is no operator. */
    private boolean startsNextEntry() {
        if (!tokens.peek().startsLine() || !tokens.peek(1).attached()) {
            return false;
        }
        return tokens.at("%")
                ? tokens.peek(1).isName()
                        && tokens.peek(tokens.afterHyphenated(1)).is(":")
                : matches.atNegativePattern();
    }

    private Expr pipe(Expr piped) {
        if (definitions.atLambda() && lambdas) {
            return new Expr.Pipe(piped, definitions.lambda(), null, tokens.since(piped.span()));
        }
        Expr callee = primary();
        for (int links = 1; steps.atStep(); links++) {
            checkChain(links);
            callee = steps.step(callee);
        }
        List<Expr> arguments = steps.atCall() ? steps.arguments() : null;
        return steps.chain(new Expr.Pipe(piped, callee, arguments, tokens.since(piped.span())));
    }

    private Expr operand() {
        Token first = tokens.peek();
        if (tokens.accept("!")) {
            return new Expr.Not(expression(Integer.MAX_VALUE, lambdas), tokens.since(first.span()));
        }
        if (tokens.accept("-")) {
            return new Expr.Negate(expression(Integer.MAX_VALUE, lambdas), tokens.since(first.span()));
        }
        return lambdas && definitions.atLambda() ? definitions.lambda() : steps.chain(primary());
    }

    private Expr primary() {
        Token first = tokens.peek();
        if (atNextMember()) {
            return tokens.missing("an expression");
        }
        boolean hyphenated = names.atDeclared();
        Value literal = literal(first);
        if (literal != null && !hyphenated) {
            return new Expr.Literal(literal, tokens.next().span());
        }
        if (first.type() == Token.Type.NUMBER) {
            return new Expr.Numeral(first.text(), tokens.next().span());
        }
        if (!hyphenated && Habits.atDefinition(tokens)) {
            return definitions.letIn(definitions.definition(), first);
        }
        if (hyphenated || (first.isName() && !Token.KEYWORDS.contains(first.text()))) {
            Name name = names.take();
            return new Expr.Variable(name.text(), name.span());
        }
        return switch (first.text()) {
            case "$", "@" -> inputName();
            case ".", "..", "?." -> leadingDot();
            case "(" -> group();
            case "[" -> collections.array();
            case "{" -> collections.braces();
            case "`" -> template();
            case "if" -> conditional();
            case "let" -> definitions.letIn(definitions.definition(), first);
            case "match" -> matches.match();
            case "try" -> matches.tryCatch();
            case "template", "apply" ->
                invalid(
                        "'" + first.text() + "' is reserved, and template matching is not supported",
                        "write a function, and call it with map");
            default -> tokens.missing("an expression");
        };
    }

    /** Complains of the next token, and takes it. */
    private Expr invalid(String message, String hint) {
        tokens.fail(message, hint);
        return new Expr.Invalid(List.of(), tokens.next().span());
    }

    /** The value of a string, true, false or null; for any other token null. */
    static @Nullable Value literal(Token token) {
        if (token.type() == Token.Type.STRING) {
            return StringValue.of(token.text());
        }
        if (token.is("true") || token.is("false")) {
            return BooleanValue.of(token.is("true"));
        }
        return token.is("null") ? Value.NULL : null;
    }

    private Expr inputName() {
        if (!tokens.peek(1).isName() || !tokens.peek(1).attached()) {
            return invalid(
                    "Expected the name of an input after " + tokens.peek().text(),
                    "write $input; in a callback, name the element, as in (item) -> item.name");
        }
        Token sign = tokens.next();
        return new Expr.InputName(names.take().text(), tokens.since(sign.span()));
    }

    /** The input, as in jq. A dot that starts a step is left for that step. */
    private Expr leadingDot() {
        Token dot = tokens.peek();
        if (!dotIsInput) {
            boolean fraction = tokens.peek(1).type() == Token.Type.NUMBER;
            String hint = fraction ? "a number starts with a digit, as in 0.5" : "write $input" + dot.text();
            return invalid("Expected an expression before this dot", hint);
        }
        Token next = tokens.peek(1);
        boolean startsStep = next.isName()
                || next.type() == Token.Type.STRING
                || Stream.of("[", "@", "*", "^").anyMatch(next::is);
        if (dot.is(".") && !(startsStep && next.attached())) {
            tokens.next();
        }
        return new Expr.InputName("input", dot.span());
    }

    private Expr group() {
        Token opening = tokens.next();
        Expr inner = expression();
        tokens.close(opening, ")");
        return new Expr.Group(inner, tokens.since(opening.span()));
    }

    private Expr template() {
        Token opening = tokens.next();
        List<Expr> parts = new ArrayList<>();
        while (tokens.peek().type() == Token.Type.TEMPLATE_TEXT) {
            Token text = tokens.next();
            if (!text.text().isEmpty()) {
                parts.add(new Expr.Literal(StringValue.of(text.text()), text.span()));
            }
            Token brace = tokens.peek();
            if (tokens.accept("${")) {
                parts.add(expression());
                tokens.close(brace, "}");
            }
        }
        tokens.expect("`", "to end the template");
        return new Expr.Template(parts, tokens.since(opening.span()));
    }

    private Expr conditional() {
        // A loop, so that a long chain of else-ifs does not count as nesting.
        Deque<Expr.If> branches = new ArrayDeque<>();
        boolean hasElse;
        do {
            Token keyword = tokens.next();
            Token opening = tokens.peek();
            boolean opened = tokens.expect("(", "around the condition of if");
            Expr condition = expression();
            if (opened) {
                tokens.close(opening, ")");
            }
            Expr then = expression(PIPE, lambdas);
            branches.push(new Expr.If(Expr.If.Form.PREFIX, condition, then, null, keyword.span()));
            hasElse = tokens.at("else") && !tokens.peek(1).is(":") && tokens.accept("else");
        } while (hasElse && tokens.at("if"));
        Expr result = hasElse ? elseBranch() : null;
        for (Expr.If branch : branches) {
            result = new Expr.If(branch.form(), branch.condition(), branch.then(), result, tokens.since(branch.span()));
        }
        return Objects.requireNonNull(result);
    }

    private Expr elseBranch() {
        return expression(Rule.PIPE_ENDS_IF.holdsIn(dialect) ? TERNARY : POSTFIX_IF, lambdas);
    }
}
