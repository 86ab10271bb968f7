package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The common types. As results, strings, arrays, objects and binaries are charged to the run, without their elements.
 * {@link #ANY} is not, since it often passes on what is there already: a body that builds its result charges for it.
 */
public final class Types {
    /** Any value as it is, an XML element too; see {@link Value#unwrap()}. */
    public static final Type<Value> ANY =
            new Type<Value>("any", (value, run) -> value, (value, run) -> value).takingElements();

    /** Any value, for a body that tells scalars apart by their type, and passes none of them on. */
    public static final Type<Value> PLAIN = new Type<>("any", (value, run) -> value, (value, run) -> value);

    /** Any scalar, read as text; null is "". */
    public static final Type<String> SCALAR = new Type<>("scalar", Types::scalar, Types::wrapText);

    /** A string or untyped text. */
    public static final Type<String> STRING = new Type<>("string", Types::string, Types::wrapText);

    /** A number, or text that spells one. */
    public static final Type<NumberValue> NUMBER = new Type<>("number", Types::number, (number, run) -> number);

    /** A number as its nearest double; NaN and infinity are errors both ways. */
    public static final Type<Double> DOUBLE = new Type<>(
            "number",
            (value, run) ->
                    Arithmetic.computed(number(value, run).doubleValue()).doubleValue(),
            Arithmetic::computed);

    /** A number without its fraction; beyond the range of long, the nearest end of that range. */
    public static final Type<Long> LONG = new Type<>(
            "number", (value, run) -> number(value, run).longValue(), (number, run) -> NumberValue.of(number));

    /** A number without its fraction; beyond the range of int, the nearest end of that range. */
    public static final Type<Integer> INT = new Type<>(
            "number",
            (value, run) -> (int) number(value, run).doubleValue(),
            (number, run) -> NumberValue.of(number.longValue()));

    /** A boolean, or untyped text that spells one. */
    public static final Type<Boolean> BOOLEAN =
            new Type<>("boolean", Types::flag, (flag, run) -> BooleanValue.of(flag));

    /** An array; null counts as none, and a single XML element or attribute as an array of itself. */
    public static final Type<ArrayValue> ARRAY =
            new Type<ArrayValue>("array", Types::array, Types::charged).takingElements();

    /** As {@link #ARRAY}, for a body that may try only a few elements, and counts those itself. */
    public static final Type<ArrayValue> SEARCHED =
            new Type<ArrayValue>("array", (value, run) -> Views.array(value), Types::charged).takingElements();

    /** As {@link #ARRAY}, for bodies that work with lists. */
    public static final Type<List<Value>> LIST = new Type<List<Value>>(
                    "array",
                    (value, run) -> array(value, run).asList(),
                    (list, run) -> charged(ArrayValue.copyOf(list), run))
            .takingElements();

    /** An object's properties: an XML element's children, without its attributes. */
    public static final Type<ObjectValue> OBJECT = new Type<ObjectValue>(
                    "object", (value, run) -> visited(Views.properties(value), run), Types::charged)
            .takingElements();

    /** An object with all its members, to read them; a changed copy is made from {@link #EDITOR}. */
    public static final Type<ObjectValue> MEMBERS = new Type<ObjectValue>(
                    "object", (value, run) -> visited(Views.members(value), run), Types::charged)
            .takingElements();

    /** An object or XML element of which the body makes a changed copy. The editor charges for that. */
    public static final Type<Editor> EDITOR = Type.<Editor>parameter(
                    "object", (value, run) -> Editor.of(objectLike(value), run.budget()))
            .takingElements();

    /** An object or XML element as it is, such as the copy that an editor has made. */
    public static final Type<Value> COPY =
            new Type<Value>("object", (value, run) -> objectLike(value), (value, run) -> value).takingElements();

    /** A function. */
    public static final Type<FunctionValue> FUNCTION = new Type<>("function", Types::function, (value, run) -> value);

    /** The bytes of a binary, which must not be changed; as a result, the array is taken over. */
    public static final Type<byte[]> BINARY =
            new Type<>("binary", Types::binary, (bytes, run) -> charged(ValueInternals.wrapBinary(bytes), run));

    /** A scalar read as a regular expression. Match it through {@link Regexes#search}. */
    public static final Type<Pattern> REGEX =
            Type.parameter("scalar", (value, run) -> Regexes.compile(scalar(value, run), run));

    private Types() {}

    // Most bodies go through their arguments once, so the size of an argument counts as that much work.

    private static String scalar(Value value, Run run) {
        if (!value.isScalar()) {
            throw Type.mismatch("a string or another scalar", value);
        }
        String text = value.text();
        run.budget().tick(1 + (text.length() >> 4));
        return text;
    }

    private static String string(Value value, Run run) {
        if (!(value instanceof StringValue) && !value.isUntyped()) {
            throw Type.mismatch("a string", value);
        }
        return scalar(value, run);
    }

    private static NumberValue number(Value value, Run run) {
        NumberValue number = Numbers.of(value, run);
        if (number == null) {
            throw new Fault("Expected a number, but got " + value, Numbers.hint(value));
        }
        return number;
    }

    private static boolean flag(Value value, Run run) {
        BooleanValue flag = Equality.asBoolean(value);
        if (flag == null) {
            throw Type.mismatch("true or false", value);
        }
        return flag.value();
    }

    private static ArrayValue array(Value value, Run run) {
        ArrayValue array = Views.array(value);
        run.budget().tick(array.isStreamed() ? 1 : array.size());
        return array;
    }

    private static Value objectLike(Value value) {
        if (!Views.isObjectLike(value)) {
            throw Type.mismatch("an object", value);
        }
        return value;
    }

    private static ObjectValue visited(ObjectValue object, Run run) {
        run.budget().tick(object.size());
        return object;
    }

    private static FunctionValue function(Value value, Run run) {
        if (value instanceof FunctionValue function) {
            return function;
        }
        throw new Fault("Expected a function, but got " + value, "write a lambda, such as (x) -> x.name");
    }

    private static byte[] binary(Value value, Run run) {
        if (!(value instanceof BinaryValue binary)) {
            throw Type.mismatch("a binary", value);
        }
        run.budget().tick(binary.size() >> 4);
        return ValueInternals.bytes(binary);
    }

    private static Value wrapText(String text, Run run) {
        run.budget().charge(Sizes.ofText(text.length()));
        return StringValue.of(text);
    }

    private static Value charged(Value value, Run run) {
        return run.budget().charge(value);
    }
}
