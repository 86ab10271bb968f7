package io.utlx.internal.stdlib.type;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.compare.LooseTruth;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-ins that convert a value to one type. */
final class Conversions implements Topic {

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "toString",
                        "A value as text. Null is \"\", a number from an input keeps its spelling, dates"
                                + " and times are ISO 8601 and a binary is Base64. Arrays and objects are written as"
                                + " `[a, b]` and `{key: value}` without quotes, for reading only; `renderJson` writes"
                                + " JSON.")
                .example("[toString(1.5), toString(null), toString({a: ['x', 2]})]", "['1.5', '', '{a: [x, 2]}']")
                .takes(ANY.as("value"))
                .computes(ANY.named("string"), (run, value) -> text(value, run));

        catalog.define(
                        "toNumber",
                        "A value as a number. A number keeps its spelling, and true and false are 1 and 0."
                                + " Text must be a decimal number, once white space, group commas and `$ € £ ¥ %` are"
                                + " taken out. The last comma must stand before just three digits, and none after the"
                                + " point or a lone 0. Anything else is an error: null, \"\", and \"12,50\", which"
                                + " `parseEUNumber` reads.")
                .example("toNumber('$1,299.95')", "1299.95")
                .takes(ANY.as("value"))
                .computes(NUMBER, (run, value) -> toNumber(value, run));

        catalog.define(
                        "numberOrDefault",
                        "The number that the value is, or that `toNumber` reads from its text. Anything"
                                + " else, null and booleans too, gives the fallback.")
                .example("[numberOrDefault('12', 0), numberOrDefault('n/a', 0)]", "[12, 0]")
                .takes(ANY.as("value"), ANY.as("fallback"))
                .computes(
                        ANY, (run, value, fallback) -> Objects.<Value>requireNonNullElse(number(value, run), fallback));

        catalog.define("stringOrDefault", "The value as `toString` writes it, or the fallback if the value is null.")
                .example("[stringOrDefault(7, '-'), stringOrDefault(null, '-')]", "['7', '-']")
                .takes(ANY.as("value"), ANY.as("fallback"))
                .computes(ANY, (run, value, fallback) -> value.isNull() ? fallback : text(value, run));

        catalog.define(
                        "parseBoolean",
                        "Reads a flag. True are `true`, `yes`, `y`, `1`, `on` and `enabled`, false are"
                                + " `false`, `no`, `n`, `0`, `off` and `disabled`, in any letter case and with any"
                                + " white space around. A number is true unless it is 0. Anything else gives the"
                                + " fallback (default null).")
                .example("[parseBoolean(' Y '), parseBoolean('?', false)]", "[true, false]")
                .takes(ANY.as("value"), ANY.optional("fallback", Value.NULL))
                .computes(ANY, (run, value, fallback) -> Objects.<Value>requireNonNullElse(flag(value, run), fallback));

        catalog.define(
                        "toBoolean",
                        "Reads a flag as `parseBoolean` does. What that does not recognise, null too, is an error.")
                .example("toBoolean('off')", "false")
                .takes(ANY.as("value"))
                .computes(ANY.named("boolean"), Conversions::toBoolean);

        catalog.define(
                        "toArray",
                        "An array as it is, null as [], and an object as its `[key, value]` pairs. Anything"
                                + " else, a single XML element too, becomes an array of one.")
                .example("[toArray(1), toArray(null), toArray({a: 1})]", "[[1], [], [['a', 1]]]")
                .shaped(ResultShape.TO_ARRAY)
                .flow(DataFlow.JOINS)
                .takes(ANY.as("value"))
                .computes(ANY.named("array"), Conversions::toArray);

        catalog.define(
                        "toObject",
                        "An object as it is, or the object of the `[key, value]` pairs in an array."
                                + " Elements that are no such pair are skipped; `fromEntries` rejects them instead.")
                .example("toObject([['a', 1], 'stray'])", "{a: 1}")
                .takes(ANY.named("object | array").as("value"))
                .computes(ANY.named("object"), Conversions::toObject);
    }

    static Value text(Value value, Run run) {
        return value instanceof StringValue && !value.isUntyped()
                ? value
                : STRING.wrap(Texts.of(value, run.budget()), run);
    }

    /** The number that a value is or that its text spells; else null, also for one that is beyond the limits. */
    static @Nullable NumberValue number(Value value, Run run) {
        Value scalar = value.unwrap();
        if (scalar instanceof NumberValue number) {
            return number.typed();
        }
        String bare = undecorated(scalar, run);
        return bare != null && Numbers.isWithinLimits(bare, run.budget()) ? Numbers.parse(bare, run) : null;
    }

    private static NumberValue toNumber(Value value, Run run) {
        Value scalar = value.unwrap();
        if (scalar instanceof NumberValue number) {
            return number.typed();
        }
        if (scalar instanceof BooleanValue flag) {
            return NumberValue.of(flag.value() ? 1 : 0);
        }
        String bare = undecorated(scalar, run);
        NumberValue number = bare == null ? null : Numbers.parse(bare, run);
        if (number == null) {
            throw new Fault(
                    "Cannot convert " + value + " to a number",
                    Objects.requireNonNullElse(Numbers.hint(value), "numberOrDefault() gives a fallback instead"));
        }
        return number;
    }

    private static @Nullable String undecorated(Value scalar, Run run) {
        return scalar instanceof StringValue ? Numbers.undecorated(scalar.text(), run.budget()) : null;
    }

    private static @Nullable BooleanValue flag(Value value, Run run) {
        if (value.kind() == Kind.BOOLEAN || value.kind() == Kind.NUMBER) {
            return BooleanValue.of(value.isTruthy());
        }
        String word = value.kind() == Kind.STRING ? WhiteSpace.trim(SCALAR.convert(value, run)) : "";
        if (LooseTruth.isOneOf(word, "true", "yes", "y", "1", "on", "enabled")) {
            return BooleanValue.TRUE;
        }
        return LooseTruth.isOneOf(word, "false", "no", "n", "0", "off", "disabled") ? BooleanValue.FALSE : null;
    }

    private static Value toBoolean(Run run, Value value) {
        BooleanValue flag = flag(value, run);
        if (flag == null) {
            throw new Fault("Cannot convert " + value + " to true or false", "parseBoolean() gives a fallback instead");
        }
        return flag;
    }

    private static Value toArray(Run run, Value value) {
        if (value instanceof ArrayValue || value.isNull()) {
            return Views.array(value);
        }
        return LIST.wrap(
                value instanceof ObjectValue object ? Members.pairs(object.properties(), run.budget()) : List.of(value),
                run);
    }

    private static Value toObject(Run run, Value value) {
        if (value.kind() == Kind.OBJECT) {
            return value;
        }
        if (!(value instanceof ArrayValue) && !value.isNull()) {
            throw Type.mismatch("an object or an array of [key, value] pairs", value);
        }
        ObjectValue.Builder object = ObjectValue.builder();
        for (Value element : ARRAY.convert(value, run)) {
            if (element instanceof ArrayValue pair
                    && pair.size() == 2
                    && pair.get(0).isScalar()) {
                object.put(Members.key(pair.get(0), run.budget()), pair.get(1));
            }
        }
        return OBJECT.wrap(object.build(), run);
    }
}
