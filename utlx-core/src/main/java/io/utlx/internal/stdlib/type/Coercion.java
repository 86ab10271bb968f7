package io.utlx.internal.stdlib.type;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.Conditions;
import io.utlx.internal.stdlib.compare.LooseTruth;
import io.utlx.internal.stdlib.date.Moments;
import io.utlx.internal.stdlib.date.UnixTime;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The built-ins that convert to a type which is named at run time, and never fail. */
final class Coercion implements Topic {
    /** Gives Java's null for a value that it cannot convert. */
    private interface Target {
        @Nullable
        Value convert(Value value, Run run);
    }

    private static final Type<Target> TARGET = STRING.prepared(Coercion::target);

    @Override
    public void declare(Catalog catalog) {
        catalog.define("coerce", """
                        Converts a value to the named type, in any letter case. If that fails, or there is no such \
                        type, it gives the fallback, or without one the value as it was.

                        - `number`: what `toNumber` takes; the length of an array, object or binary; the days since \
                        1970 of a date, the milliseconds since then of a date-time, and the seconds since midnight \
                        of a time.
                        - `string`: as `toString`, but an array has no outer brackets.
                        - `boolean`: a string is true only if it is `true`, `yes`, `1`, `on` or `enabled`, in any \
                        letter case; anything else is true unless it is false, 0 or empty.
                        - `array`: the values of an object; anything else but an array, null too, is wrapped.
                        - `object`: the elements of an array under their indexes; anything else but an object \
                        becomes `{value: ...}`.
                        - `date`: a date or date-time, or its ISO 8601 text.""")
                .example("[coerce('12', 'number'), coerce('n/a', 'number', 0)]", "[12, 0]")
                .takes(ANY.as("value"), TARGET.as("type"), ANY.optional("fallback"))
                .computes(
                        ANY,
                        (run, value, type, fallback) ->
                                Objects.requireNonNullElse(type.convert(value, run), fallback.orElse(value)));

        catalog.define("tryCoerce", "Converts as `coerce` does, with null as the fallback.")
                .example("tryCoerce('soon', 'date')", "null")
                .takes(ANY.as("value"), TARGET.as("type"))
                .computes(ANY, (run, value, type) -> Objects.requireNonNullElse(type.convert(value, run), Value.NULL));

        catalog.define(
                        "canCoerce",
                        "Whether `coerce` can convert the value. Only `number`, `date` and unknown types ever fail.")
                .example("canCoerce('1,000', 'number')", "true")
                .takes(ANY.as("value"), TARGET.as("type"))
                .computes(BOOLEAN, (run, value, type) -> type.convert(value, run) != null);

        catalog.define(
                        "coerceAll",
                        "Converts each element as `coerce` does. One that fails becomes the fallback, or"
                                + " without one is left out.")
                .example("coerceAll(['1', 'x', '3'], 'number')", "[1, 3]")
                .takes(ARRAY.as("list"), TARGET.as("type"), ANY.optional("fallback"))
                .computes(LIST, Coercion::coerceAll);

        catalog.define(
                        "smartCoerce",
                        "Guesses the type of a string, white space and letter case aside: a plain decimal"
                                + " number becomes that number, `true` and `yes` true, `false` and `no` false, and"
                                + " `null` null. Everything else stays as it is. Mind that the code \"007\" becomes 7.")
                .example("map([' 1.5', 'YES', '1,000'], smartCoerce)", "[1.5, true, '1,000']")
                .takes(ANY.as("value"))
                .computes(ANY, Coercion::guess);
    }

    private static Target target(String type) {
        return switch (Wording.clip(type).toLowerCase(Locale.ROOT)) {
            case "number" -> Coercion::toNumber;
            case "string" -> Coercion::toText;
            case "boolean" -> Coercion::toBoolean;
            case "array" -> Coercion::toArray;
            case "object" -> Coercion::toObject;
            case "date" -> Coercion::toDate;
            default -> (value, run) -> null;
        };
    }

    private static @Nullable Value toNumber(Value value, Run run) {
        return switch (value.kind()) {
            case BOOLEAN -> NumberValue.of(value.isTruthy() ? 1 : 0);
            case ARRAY, BINARY -> NumberValue.of(TypeTests.size(value));
            case OBJECT -> value.isScalar() ? null : NumberValue.of(TypeTests.size(value));
            case DATE, TIME, DATE_TIME, LOCAL_DATE_TIME -> sinceEpoch((TemporalValue) value);
            case NUMBER, STRING, NULL, FUNCTION -> Conversions.number(value, run);
        };
    }

    private static Value sinceEpoch(TemporalValue moment) {
        if (moment.value() instanceof LocalDate date) {
            return NumberValue.of(date.toEpochDay());
        }
        if (moment.value() instanceof LocalTime time) {
            return NumberValue.of(time.toSecondOfDay());
        }
        return UnixTime.millis(Ordering.instant(moment));
    }

    private static Value toText(Value value, Run run) {
        if (!(value instanceof ArrayValue)) {
            return Conversions.text(value, run);
        }
        String text = Texts.of(value, run.budget());
        return STRING.wrap(text.substring(1, text.length() - 1), run);
    }

    private static Value toBoolean(Value value, Run run) {
        return BooleanValue.of(
                value.kind() == Kind.STRING
                        ? LooseTruth.isOneOf(value.text(), "true", "yes", "1", "on", "enabled")
                        : Conditions.asked(value, run).isTruthy() && !TypeTests.isEmpty(value));
    }

    private static Value toArray(Value value, Run run) {
        if (value instanceof ArrayValue) {
            return value;
        }
        return LIST.wrap(
                value.isScalar() || value instanceof FunctionValue
                        ? List.of(value)
                        : Members.values(Views.properties(value)),
                run);
    }

    private static Value toObject(Value value, Run run) {
        if (value.kind() == Kind.OBJECT) {
            return value;
        }
        ObjectValue.Builder object = ObjectValue.builder();
        if (value instanceof ArrayValue array) {
            for (int i = 0; i < array.size(); i++) {
                object.put(Members.key(NumberValue.of(i), run.budget()), array.get(i));
            }
        } else {
            object.put("value", value);
        }
        return OBJECT.wrap(object.build(), run);
    }

    private static @Nullable Value toDate(Value value, Run run) {
        try {
            return Moments.of(value, run);
        } catch (Fault noDate) {
            return null;
        }
    }

    private static List<Value> coerceAll(Run run, ArrayValue list, Target type, Optional<Value> fallback) {
        List<Value> results = new ArrayList<>();
        for (Value element : list) {
            Optional.ofNullable(type.convert(element, run)).or(() -> fallback).ifPresent(results::add);
        }
        return results;
    }

    private static Value guess(Run run, Value value) {
        if (value.kind() != Kind.STRING) {
            return value;
        }
        String text = WhiteSpace.trim(SCALAR.convert(value, run));
        if (LooseTruth.isOneOf(text, "true", "yes", "false", "no")) {
            return BooleanValue.of(LooseTruth.isOneOf(text, "true", "yes"));
        }
        if (Numbers.isWithinLimits(text, run.budget())) {
            return Objects.requireNonNull(Numbers.parse(text, run));
        }
        return text.equalsIgnoreCase("null") ? Value.NULL : value;
    }
}
