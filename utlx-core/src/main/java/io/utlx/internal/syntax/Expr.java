package io.utlx.internal.syntax;

import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression as written. What a record leaves out, such as the kind of quotes, is in the text of its span. */
public sealed interface Expr {
    Span span();

    /** The expressions directly inside it, in the order of the text. */
    default List<Expr> children() {
        return List.of();
    }

    /** What could not be parsed, with the pieces of it that could; or the gap where an expression is missing. */
    record Invalid(List<Expr> children, Span span) implements Expr {}

    /** A string, boolean or null. */
    record Literal(Value value, Span span) implements Expr {}

    /** Kept as text, since its value depends on the number mode. */
    record Numeral(String digits, Span span) implements Expr {}

    /** Its texts, as literals, and its expressions. */
    record Template(List<Expr> children, Span span) implements Expr {}

    record Variable(String name, Span span) implements Expr {}

    /** {@code $name}, {@code @name}, or the leading dot of a one-liner. */
    record InputName(String name, Span span) implements Expr {}

    /** Parentheses, which end a chain of {@code ?.} steps. */
    record Group(Expr inner, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(inner);
        }
    }

    record Not(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Negate(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** A choice; without {@code otherwise} it gives null. */
    record If(
            If.Form form,
            Expr condition,
            Expr then,
            @Nullable Expr otherwise,
            Span span) implements Expr {
        public enum Form {
            /** {@code if (c) a else b}. */
            PREFIX,
            /** {@code c ? a : b}. */
            TERNARY,
            /** {@code a if c else b}. */
            POSTFIX
        }

        @Override
        public List<Expr> children() {
            return form == If.Form.POSTFIX ? present(then, condition, otherwise) : present(condition, then, otherwise);
        }
    }

    /** One step from a target; {@code safe} if it is written with a question mark. */
    record Navigate(Expr target, Step step, boolean safe, Span stepSpan, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return step instanceof Step.Computed computed ? List.of(target, computed.key()) : List.of(target);
        }
    }

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(callee), arguments.stream()).toList();
        }
    }

    /** {@code value |> callee(arguments)}; the arguments are null where no parentheses are written. */
    record Pipe(Expr value, Expr callee, @Nullable List<Expr> arguments, Span span) implements Expr {
        /** The call that it stands for, of the same parts. */
        public Call asCall() {
            return new Call(callee, beforeArguments(value), span);
        }

        @Override
        public List<Expr> children() {
            return beforeArguments(value, callee);
        }

        private List<Expr> beforeArguments(Expr... first) {
            return Stream.concat(Stream.of(first), Stream.ofNullable(arguments).flatMap(List::stream))
                    .toList();
        }
    }

    /** A lambda, or what follows the name of a function. */
    record Lambda(Lambda.Form form, List<Parameter> parameters, Expr body, Span span) implements Expr {
        public enum Form {
            /** {@code (a) -> e}. */
            ARROW,
            /** {@code a -> e}. */
            BARE_ARROW,
            /** {@code def F(a) = e}. */
            EQUALS,
            /** {@code def F(a) { e }}, whose body holds the braces. */
            BRACES
        }

        @Override
        public List<Expr> children() {
            return List.of(body);
        }
    }

    record ArrayOf(List<Item> items, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return items.stream().map(Item::value).toList();
        }
    }

    record ObjectOf(List<Member> members, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return members.stream()
                    .flatMap(member -> present(member.key(), member.value()).stream())
                    .toList();
        }
    }

    /**
     * Definitions and the expression that they serve.
     *
     * @param resultPosition how many of the definitions are written before the result
     */
    record Block(Block.Form form, List<Definition> definitions, Expr result, int resultPosition, Span span)
            implements Expr {
        public enum Form {
            /** Braces around definitions, if any, and an expression. */
            BRACES,
            /** Braces around definitions and members: the result is an object without braces of its own. */
            MEMBERS,
            /** {@code let x = v in e}. */
            LET_IN,
            /** Definitions and a result with nothing around them, as at the top of a script. */
            LINES
        }

        @Override
        public List<Expr> children() {
            List<Expr> children =
                    new ArrayList<>(definitions.stream().map(Definition::value).toList());
            children.add(resultPosition, result);
            return children;
        }
    }

    record Match(Expr subject, List<Arm> arms, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            Stream<Expr> ofArms =
                    arms.stream().flatMap(arm -> present(arm.literal(), arm.guard(), arm.result()).stream());
            return Stream.concat(Stream.of(subject), ofArms).toList();
        }
    }

    record Try(Expr body, @Nullable Name message, Expr handler, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(body, handler);
        }
    }

    record Item(Expr value, boolean spread, Span span) {}

    /** A member of an object; without a key, a spread. A key is {@code computed} if it stands in brackets. */
    record Member(@Nullable Expr key, boolean computed, Expr value, Span span) {}

    /** An arm of a match: a literal, a name to bind, or with neither the wildcard. */
    record Arm(
            @Nullable Expr literal,
            @Nullable Name binding,
            @Nullable Expr guard,
            Expr result,
            Span span) {}

    record Parameter(Name name, @Nullable Annotation type) {}

    /**
     * A {@code let}, or a function, which is visible in its whole block and whose value is a {@link Lambda}.
     *
     * @param type of a let's value, or of a function's result
     */
    record Definition(Name keyword, Name name, @Nullable Annotation type, Expr value, boolean function, Span span) {}

    private static List<Expr> present(@Nullable Expr... parts) {
        return Arrays.stream(parts).filter(Objects::nonNull).toList();
    }
}
