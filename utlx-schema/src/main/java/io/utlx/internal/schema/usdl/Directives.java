package io.utlx.internal.schema.usdl;

import io.utlx.internal.eval.Views;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One object of USDL while it is parsed. It checks each value's type, and knows which keys were asked for. */
final class Directives {
    private final ObjectValue object;
    private final String path;
    private final Set<String> asked = new HashSet<>();

    Directives(Value value, String path) {
        if (!Views.isObjectLike(value)) {
            throw Conversion.error(path, "it must be an object, but is " + value);
        }
        this.object = Views.members(value);
        this.path = path;
    }

    String path() {
        return path;
    }

    String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    List<String> keys() {
        return object.keys();
    }

    /** The value as it is, even null. */
    @Nullable
    Value raw(String key) {
        asked.add(key);
        return object.has(key) ? object.get(key) : null;
    }

    /** The first of these names for one directive that has a value; an empty cell of CSV is none. */
    private @Nullable String present(String... keys) {
        asked.addAll(List.of(keys));
        for (String key : keys) {
            Value value = object.get(key);
            if (!value.isNull() && !(value.isUntyped() && value.text().isEmpty())) {
                return key;
            }
        }
        return null;
    }

    /** The directive as the function reads it, which gives null for a value of the wrong type. */
    <T> @Nullable T read(String expected, Function<Value, @Nullable T> reading, String... keys) {
        String key = present(keys);
        if (key == null) {
            return null;
        }
        T result = reading.apply(object.get(key).unwrap());
        if (result == null) {
            throw Conversion.error(pathOf(key), "it must be " + expected + ", but is " + object.get(key));
        }
        return result;
    }

    @Nullable
    Value value(String... keys) {
        String key = present(keys);
        return key == null ? null : object.get(key).unwrap();
    }

    @Nullable
    String text(String... keys) {
        return this.<String>read("a string", Directives::asText, keys);
    }

    String needed(String... keys) {
        String text = text(keys);
        if (text == null) {
            throw Conversion.error(path, keys[0] + " is missing");
        }
        return text;
    }

    @Nullable
    Boolean truth(String... keys) {
        return this.<Boolean>read("true or false", Directives::asTruth, keys);
    }

    boolean flag(String... keys) {
        return Boolean.TRUE.equals(truth(keys));
    }

    @Nullable
    Integer integer(String... keys) {
        return this.<Integer>read("a whole number", Literals::wholeNumber, keys);
    }

    @Nullable
    Integer count(String... keys) {
        return this.<Integer>read("a whole number from 0", Directives::asCount, keys);
    }

    /** One name or an array of names. */
    List<String> texts(String... keys) {
        return Objects.requireNonNullElse(
                this.<List<String>>read("a string or an array of strings", Directives::asTexts, keys), List.of());
    }

    /** Each element of an array, with its path. */
    void each(BiConsumer<Value, String> action, String... keys) {
        ArrayValue array = this.<ArrayValue>read(
                "an array", value -> value instanceof ArrayValue elements ? elements : null, keys);
        String key = present(keys);
        for (int i = 0; array != null && key != null && i < array.size(); i++) {
            action.accept(array.get(i).unwrap(), pathOf(key) + "[" + i + "]");
        }
    }

    /** The object under the key; an empty one if there is none. */
    Directives inner(String key) {
        return new Directives(Objects.requireNonNullElse(value(key), ObjectValue.EMPTY), pathOf(key));
    }

    /** The keys that nobody has asked for. */
    List<String> unknown() {
        return object.keys().stream().filter(key -> !asked.contains(key)).toList();
    }

    static @Nullable String asText(Value value) {
        return value.kind() == Kind.STRING || value.isUntyped() ? value.text() : null;
    }

    static @Nullable Boolean asTruth(Value value) {
        boolean spelled = value.isUntyped() && value.text().matches("(?i)true|false");
        return (value.kind() == Kind.BOOLEAN || spelled) ? Boolean.valueOf(value.text()) : null;
    }

    static @Nullable Integer asCount(Value value) {
        Integer number = Literals.wholeNumber(value);
        return number == null || number < 0 ? null : number;
    }

    private static @Nullable List<String> asTexts(Value value) {
        List<Value> values = value instanceof ArrayValue array ? array.asList() : List.of(value);
        return values.stream().allMatch(each -> asText(each) != null)
                ? values.stream().map(Value::text).toList()
                : null;
    }
}
