package io.utlx.testing;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generates values for properties, with the strings, keys and numbers that formats tend to get wrong. */
public final class Values {
    private static final List<String> AWKWARD_TEXTS = List.of(
            "",
            " ",
            "007",
            "1e5",
            "10.50",
            "true",
            "null",
            "NO",
            "@id",
            "_text",
            "#text",
            "a,b",
            "a: b",
            "=1+1",
            "\"",
            "\\",
            "<a>",
            "]]>",
            "&amp;",
            "\r\n",
            "\t",
            "\u0085",
            "\u2028",
            "é€",
            "İı",
            "\uD83D\uDE00");

    private Values() {}

    /** Well-formed Unicode from all planes, control characters included. */
    public static Arbitrary<String> texts() {
        Arbitrary<String> character = Arbitraries.oneOf(
                        Arbitraries.integers().between(0, 0x7F),
                        Arbitraries.integers().between(0x80, 0xD7FF),
                        Arbitraries.integers().between(0xE000, Character.MAX_CODE_POINT))
                .map(Character::toString);
        return joined(Arbitraries.oneOf(character, Arbitraries.of(AWKWARD_TEXTS)));
    }

    /** Any Java string: halves of surrogate pairs too. */
    public static Arbitrary<String> brokenTexts() {
        return joined(Arbitraries.oneOf(texts(), Arbitraries.of("\uD83D", "\uDE00")));
    }

    private static Arbitrary<String> joined(Arbitrary<String> pieces) {
        return pieces.list().ofMaxSize(4).map(list -> String.join("", list));
    }

    /** Whole numbers, computed doubles, and decimals with trailing zeros or more digits than a double has. */
    public static Arbitrary<Value> numbers() {
        Arbitrary<BigInteger> digits = Arbitraries.oneOf(
                Arbitraries.integers().between(-2000, 2000).map(BigInteger::valueOf),
                Arbitraries.bigIntegers().between(BigInteger.TEN.pow(30).negate(), BigInteger.TEN.pow(30)));
        return Arbitraries.oneOf(
                Arbitraries.longs().map(NumberValue::of),
                Arbitraries.randomValue(random -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30))
                        .map(NumberValue::of),
                Combinators.combine(digits, Arbitraries.integers().between(0, 12))
                        .as((unscaled, scale) -> NumberValue.spelled(new BigDecimal(unscaled, scale).toPlainString())));
    }

    /** Dates, times, local date-times and instants. */
    public static Arbitrary<Value> temporals() {
        return Combinators.combine(
                        Arbitraries.longs().between(-4_000_000_000L, 8_000_000_000L),
                        Arbitraries.of(0, 500_000_000, 123_456_789))
                .as((seconds, nanos) -> LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC))
                .flatMap(moment -> Arbitraries.of(
                        TemporalValue.of(moment),
                        TemporalValue.of(moment.toLocalDate()),
                        TemporalValue.of(moment.toLocalTime()),
                        TemporalValue.of(moment.toInstant(ZoneOffset.UTC))));
    }

    public static Arbitrary<Value> binaries() {
        return Arbitraries.bytes().array(byte[].class).ofMaxSize(40).map(BinaryValue::of);
    }

    /** The scalars of JSON, with strings from the given texts. */
    public static Arbitrary<Value> jsonScalars(Arbitrary<String> texts) {
        return Arbitraries.oneOf(
                Arbitraries.of(Value.NULL, BooleanValue.TRUE, BooleanValue.FALSE),
                numbers(),
                texts.map(StringValue::of));
    }

    /** All that JSON can hold. Keys are well-formed, since Jackson refuses others from version 2.22. */
    public static Arbitrary<Value> json() {
        return trees(jsonScalars(brokenTexts()), texts());
    }

    /** Values of every type but functions and XML elements. */
    public static Arbitrary<Value> any() {
        return trees(Arbitraries.oneOf(jsonScalars(brokenTexts()), temporals(), binaries()), brokenTexts());
    }

    /** The scalars, and arrays and objects of them up to three levels deep. Keys recur, as they do in records. */
    public static Arbitrary<Value> trees(Arbitrary<Value> scalars, Arbitrary<String> keys) {
        Arbitrary<String> recurring = Arbitraries.oneOf(Arbitraries.of("a", "b", "c"), keys);
        return Arbitraries.recursive(
                        () -> scalars, inner -> Arbitraries.oneOf(scalars, arrays(inner), objects(recurring, inner)), 3)
                .withoutEdgeCases();
    }

    public static Arbitrary<Value> arrays(Arbitrary<Value> elements) {
        return elements.list().ofMaxSize(5).map(ArrayValue::copyOf);
    }

    public static Arbitrary<Value> objects(Arbitrary<String> keys, Arbitrary<Value> values) {
        return Combinators.combine(keys, values)
                .as(Map::entry)
                .list()
                .ofMaxSize(5)
                .map(members -> {
                    ObjectValue.Builder object = ObjectValue.builder();
                    members.forEach(member -> object.put(member.getKey(), member.getValue()));
                    return object.build();
                });
    }

    /** The value in a form that is equal only for the same types, spellings and order of members. */
    public static Object exactly(Value value) {
        return exactly(value, NumberValue::text);
    }

    /** As {@link #exactly(Value)}, with another idea of how a number is spelled. */
    public static Object exactly(Value value, Function<NumberValue, String> spelling) {
        if (value instanceof ArrayValue array) {
            return array.asList().stream().map(part -> exactly(part, spelling)).toList();
        }
        if (value instanceof ObjectValue object) {
            return Map.entry(
                    object.keys(),
                    object.keys().stream()
                            .map(object::get)
                            .map(part -> exactly(part, spelling))
                            .toList());
        }
        return value.kind() + " " + (value instanceof NumberValue number ? spelling.apply(number) : value.text());
    }
}
