package io.utlx.internal.syntax;

import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. A pipe is already the call that it stands for. */
public sealed interface Expr {
    Span span();

    /** A string, boolean or null. */
    record Literal(Value value, Span span) implements Expr {}

    /** Kept as text, since its value depends on the number mode. */
    record Numeral(String digits, Span span) implements Expr {}

    record Template(List<Expr> parts, Span span) implements Expr {}

    record Variable(String name, Span span) implements Expr {}

    /** {@code $name} or {@code @name}. */
    record InputName(String name, Span span) implements Expr {}

    /** Parentheses, which end a chain of {@code ?.} steps. */
    record Group(Expr inner, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr {}

    record Negate(Expr operand, Span span) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {}

    record If(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

    /** One step from a target; {@code safe} if it is written with a question mark. */
    record Navigate(Expr target, Step step, boolean safe, Span stepSpan, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}

    record Lambda(List<Name> parameters, Expr body, Span span) implements Expr {}

    record ArrayOf(List<Item> items, Span span) implements Expr {}

    record ObjectOf(List<Member> members, Span span) implements Expr {}

    /**
     * Definitions and the expression that they serve.
     *
     * @param resultPosition how many of the definitions are written before the result
     */
    record Block(List<Definition> definitions, Expr result, int resultPosition, Span span) implements Expr {}

    record Match(Expr subject, List<Arm> arms, Span span) implements Expr {}

    record Try(Expr body, @Nullable Name message, Expr handler, Span span) implements Expr {}

    record Item(Expr value, boolean spread) {}

    /** A member of an object; without a key, a spread. */
    record Member(@Nullable Expr key, Expr value) {}

    /** An arm of a match: a literal, a name to bind, or with neither the wildcard. */
    record Arm(
            @Nullable Expr literal,
            @Nullable Name binding,
            @Nullable Expr guard,
            Expr result) {}

    /** A {@code let}, or a function, which is visible in its whole block. */
    record Definition(Name name, Expr value, boolean function) {}
}
