package io.utlx.internal.stdlib.operators;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.SortOrder;
import io.utlx.internal.stdlib.compare.ValueSet;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The built-ins that compare two values or two sets, and the one that sorts by several keys. */
final class Comparisons implements Topic {
    private static final int DOTLESS_I = 0x131;

    private static final Type<List<Boolean>> DESCENDING = Type.parameter(
            "array<string>",
            (value, run) -> LIST.convert(value, run).stream()
                    .map(direction -> isDescending(direction, run))
                    .toList());

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "compare",
                        "-1, 0 or 1, as `a` is less than, level with or greater than `b`. Like `<`, it"
                                + " takes two numbers, two strings or two dates.")
                .example("compare('a', 'b')", "-1")
                .takes(ANY.as("a"), ANY.as("b"))
                .computes(INT, (run, a, b) -> Integer.signum(Ordering.compare(a, b, run.budget())));

        relation(catalog, "greaterThan", ">", "(2, 1)", order -> order > 0);
        relation(catalog, "greaterThanOrEqual", ">=", "(2, 2)", order -> order >= 0);
        relation(catalog, "lessThan", "<", "(1, 2)", order -> order < 0);
        relation(catalog, "lessThanOrEqual", "<=", "(2, 2)", order -> order <= 0);

        Type<String> folded = Type.parameter("string", (value, run) -> fold(STRING.convert(value, run), run.budget()));
        catalog.define(
                        "compareIgnoreCase",
                        "Compares two strings as `compare` does, letter case aside in every script.")
                .example("compareIgnoreCase('a', 'B')", "-1")
                .takes(folded.as("a"), folded.as("b"))
                .returns(INT, (a, b) -> Integer.signum(a.compareTo(b)));

        catalog.define(
                        "equalsIgnoreCase",
                        "Whether two strings are the same after Unicode case folding, which makes ß and SS alike.")
                .example("equalsIgnoreCase('Straße', 'STRASSE')", "true")
                .takes(folded.as("a"), folded.as("b"))
                .returns(BOOLEAN, String::equals);

        catalog.define(
                        "looseEquals",
                        "Whether two values are or spell the same number, white space around it aside, or"
                                + " else have the same text. It takes any two values.")
                .example("looseEquals(' 2.00', 2)", "true")
                .takes(ANY.as("a"), ANY.as("b"))
                .computes(BOOLEAN, (run, a, b) -> looseEquals(a, b, run.budget()));

        catalog.define("isSubset", "Whether `b` has every element of `a`.")
                .example("isSubset([1], [2, 1])", "true")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(BOOLEAN, Comparisons::isSubset);

        catalog.define("isSuperset", "Whether `a` has every element of `b`.")
                .example("isSuperset([2, 1], [1])", "true")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(BOOLEAN, (run, a, b) -> isSubset(run, b, a));

        catalog.define(
                        "sameMembers",
                        "Whether each array has every element of the other, in whatever order and however often.")
                .example("sameMembers([1, 2, 2], [2, 1])", "true")
                .takes(LIST.as("a"), LIST.as("b"))
                .computes(BOOLEAN, (run, a, b) -> isSubset(run, a, b) && isSubset(run, b, a));

        catalog.define(
                        "orderBy",
                        "Sorts by several keys, each a function of the element: a later key decides where"
                                + " the earlier ones tie, and full ties keep their order. Each key has a direction,"
                                + " \"asc\" (the default) or \"desc\". Keys are ordered as in `sort`, except that"
                                + " strings go by code point and null is the smallest.")
                .typed("array<T>, array<(T, number) -> any>, array<string>: array<T>")
                .example(
                        "orderBy([[1, 'a'], [2, 'b'], [1, 'c']], [(p) -> p[0], (p) -> p[1]], ['asc', 'desc'])",
                        "[[1, 'c'], [1, 'a'], [2, 'b']]")
                .takes(
                        ARRAY.as("array"),
                        Type.parameter("array<function>", Comparisons::keyFunctions)
                                .as("keys"),
                        DESCENDING.optional("directions", List.of()))
                .computes(
                        ARRAY,
                        (run, array, keys, directions) ->
                                ArrayInternals.asCopyOf(orderBy(run, array, keys, directions), array));
    }

    private static void relation(Catalog catalog, String name, String symbol, String sample, IntPredicate holds) {
        catalog.define(name, "`a " + symbol + " b`, for two numbers, two strings or two dates.")
                .example(name + sample, "true")
                .takes(ANY.as("a"), ANY.as("b"))
                .computes(BOOLEAN, (run, a, b) -> holds.test(Ordering.compare(a, b, run.budget())));
    }

    /** The JDK has no case folding. Through the other case and back gives it, but for the dotless i. */
    private static String fold(String text, Budget budget) {
        StringBuilder folded = new StringBuilder();
        budget.reserveText(text.length());
        text.codePoints().forEach(c -> {
            if (c < 0x80 || c == DOTLESS_I) {
                folded.appendCodePoint(Character.toLowerCase(c));
            } else {
                String lower = Character.toString(c).toLowerCase(Locale.ROOT);
                budget.tick();
                budget.reserveText(folded.length());
                lower.toUpperCase(Locale.ROOT)
                        .codePoints()
                        .map(Character::toLowerCase)
                        .forEach(folded::appendCodePoint);
            }
        });
        return folded.toString();
    }

    private static boolean looseEquals(Value a, Value b, Budget budget) {
        NumberValue x = spelledNumber(a, budget);
        NumberValue y = spelledNumber(b, budget);
        if (x != null && y != null) {
            return x.compareTo(y) == 0;
        }
        String text = Texts.of(a, budget);
        budget.tick(text.length() >> 4);
        return text.equals(Texts.of(b, budget));
    }

    private static @Nullable NumberValue spelledNumber(Value value, Budget budget) {
        if (value.unwrap() instanceof NumberValue number) {
            return number;
        }
        return value.kind() == Kind.STRING ? Numbers.spelledBy(WhiteSpace.trim(value.text()), budget) : null;
    }

    private static boolean isSubset(Run run, List<Value> part, List<Value> whole) {
        return part.stream().allMatch(ValueSet.of(whole, run.budget())::contains);
    }

    private static boolean isDescending(Value direction, Run run) {
        return switch (STRING.convert(direction, run)) {
            case "asc" -> false;
            case "desc" -> true;
            default -> throw Type.mismatch("\"asc\" or \"desc\"", direction);
        };
    }

    /** A stable sort for each key, from the last to the first, leaves the earlier keys in charge. */
    private static List<Value> keyFunctions(Value keys, Run run) {
        if (keys instanceof FunctionValue) {
            throw new Fault(
                    "Expected an array of functions, but got one function", "for one key write sortBy(xs, key)");
        }
        return LIST.convert(keys, run);
    }

    private static ArrayValue orderBy(Run run, ArrayValue array, List<Value> keys, List<Boolean> descending) {
        if (descending.size() > keys.size()) {
            throw new Fault("There are " + Wording.count(descending.size(), "direction") + " for "
                    + Wording.count(keys.size(), "key"));
        }
        SortOrder order = SortOrder.byCodePoint(run);
        List<Value> positions = IntStream.range(0, array.size())
                .<Value>mapToObj(NumberValue::of)
                .toList();
        for (int k = keys.size() - 1; k >= 0; k--) {
            long mark = run.budget().mark();
            ArrayValue column = Sequences.map(array, FUNCTION.convert(keys.get(k), run), run.budget());
            positions = order.sort(positions, at(positions, column), k < descending.size() && descending.get(k));
            run.budget().release(mark);
        }
        return ArrayValue.copyOf(at(positions, array));
    }

    private static List<Value> at(List<Value> positions, ArrayValue array) {
        return positions.stream()
                .map(position -> array.get((int) ((NumberValue) position).longValue()))
                .toList();
    }
}
