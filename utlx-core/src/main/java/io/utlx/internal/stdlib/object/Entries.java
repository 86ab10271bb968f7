package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.COPY;
import static io.utlx.internal.stdlib.declare.Types.EDITOR;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.stdlib.collect.Fold;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.EditedElement;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The built-ins that call a function for each property. */
final class Entries implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "mapKeys",
                        "Renames each property to the text of `fn(key)`. Null keeps the name, and an array"
                                + " or object is an error. If names clash, the last value wins. XML attributes stay as"
                                + " they are.")
                .typed("object<V>, (string) -> scalar: object<V>")
                .example("mapKeys({id: 1}, (key) -> `order_${key}`)", "{order_id: 1}")
                .takes(EDITOR.as("object"), FUNCTION.as("fn"))
                .computes(COPY, Entries::mapKeys);

        catalog.define(
                        "mapValues",
                        "Replaces the value of each property by `fn(value)`. XML attributes stay as they are.")
                .typed("object<V>, (V) -> U: object<U>")
                .example("mapValues({a: 1, b: 2}, (n) -> n * 10)", "{a: 10, b: 20}")
                .shaped(ResultShape.NEW_VALUES)
                .takes(EDITOR.as("object"), FUNCTION.as("fn"))
                .returns(COPY, (object, fn) -> object.mapValues((key, value) -> fn.call(value)));

        catalog.define(
                        "mapEntries",
                        "A new object with the `{key, value}` that `fn(key, value)` gives for each"
                                + " property. Where that has no key or no value, the old one stays. If names clash,"
                                + " the last value wins. A result that is no object is an error, and in the strict"
                                + " dialect so is one that has only other members.")
                .typed("object<V>, (string, V) -> object: object")
                .example("mapEntries({a: 'x'}, (k, v) -> {key: v, value: k})", "{x: 'a'}")
                .shaped(ResultShape.NEW_ENTRIES)
                .takes(COPY.as("object"), FUNCTION.as("fn"))
                .computes(COPY, Entries::mapEntries);

        catalog.define(
                        "filterEntries",
                        "The properties that pass `test(key, value)`. Unlike with `filter`, a function of"
                                + " one parameter gets the key.")
                .typed("object<V>, (string, V) -> any: object<V>")
                .example("filterEntries({a: 1, b: null}, (k, v) -> v != null)", "{a: 1}")
                .shaped(ResultShape.SOME_MEMBERS)
                .takes(EDITOR.as("object"), FUNCTION.as("test"))
                .returns(COPY, (object, test) -> object.keepProperties(passes(object.members(), test)));

        catalog.define(
                        "reduceEntries",
                        "Folds the properties into one value: from `initial` on, `fn(accumulator, key,"
                                + " value)` gives the next accumulator. `initial` may also stand before `fn`.")
                .typed("object<V>, (A, string, V) -> A, A: A", "object<V>, A, (A, string, V) -> A: A")
                .example("reduceEntries({net: 100, vat: 21}, (total, k, v) -> total + v, 0)", "121")
                .takes(OBJECT.as("object"), ANY.named("function").as("fn"), ANY.as("initial"))
                .computes(ANY, Entries::reduce);

        catalog.define(
                        "countEntries",
                        "How many properties pass `test(key, value)`, or without a test how many there are.")
                .typed("object<V>, (string, V) -> any: number")
                .example("countEntries({a: 1, b: 8}, (k, v) -> v > 5)", "1")
                .takes(OBJECT.as("object"), FUNCTION.optional("test"))
                .returns(
                        LONG,
                        (object, test) -> test.isEmpty()
                                ? object.size()
                                : object.keys().stream()
                                        .filter(passes(object, test.get()))
                                        .count());

        catalog.define("everyEntry", "Whether all properties pass `test(key, value)`; true if there are none.")
                .typed("object<V>, (string, V) -> any: boolean")
                .example("everyEntry({a: 1, b: 8}, (k, v) -> v > 5)", "false")
                .takes(OBJECT.as("object"), FUNCTION.as("test"))
                .returns(BOOLEAN, (object, test) -> object.keys().stream().allMatch(passes(object, test)));

        catalog.define("someEntry", "Whether any property passes `test(key, value)`; false if there are none.")
                .typed("object<V>, (string, V) -> any: boolean")
                .example("someEntry({a: 1, b: 8}, (k, v) -> v > 5)", "true")
                .takes(OBJECT.as("object"), FUNCTION.as("test"))
                .returns(BOOLEAN, (object, test) -> object.keys().stream().anyMatch(passes(object, test)));
    }

    private static Predicate<String> passes(ObjectValue object, FunctionValue test) {
        return key -> test.holdsFor(StringValue.of(key), object.get(key));
    }

    private static Value mapKeys(Run run, Editor object, FunctionValue fn) {
        return object.mapEntries((key, value) -> Map.entry(newKey(key, fn.call(StringValue.of(key)), run), value));
    }

    private static Value mapEntries(Run run, Value object, FunctionValue fn) {
        // An element keeps its attributes, but OData's annotations describe properties that may be gone.
        Value source = EditedElement.sourceOf(object) != null ? object : Views.properties(object);
        return Editor.of(source, run.budget())
                .mapEntries((key, value) -> entry(fn.call(StringValue.of(key), value), key, value, run));
    }

    private static Map.Entry<String, Value> entry(Value result, String oldKey, Value oldValue, Run run) {
        if (result.kind() != Kind.OBJECT) {
            throw Type.mismatch("the function to give {key, value}", result);
        }
        Value key = Members.find(result, "key", run.budget());
        Value value = Members.find(result, "value", run.budget());
        if (key == null && value == null && run.follows(Rule.REFUSES_UNKNOWN_ENTRIES)) {
            List<String> others = Views.members(result).keys();
            if (!others.isEmpty()) {
                throw new Fault(
                        "The function must give {key, value}, but gave an object with " + Wording.list(others),
                        "write {key: newKey, value: newValue}");
            }
        }
        return Map.entry(newKey(oldKey, key, run), Objects.requireNonNullElse(value, oldValue));
    }

    private static String newKey(String old, @Nullable Value name, Run run) {
        if (name == null || name.isNull()) {
            return old;
        }
        if (!name.isScalar()) {
            throw Type.mismatch("a scalar as the new name of " + Wording.quote(old), name);
        }
        return Members.key(name, run.budget());
    }

    private static Value reduce(Run run, ObjectValue object, Value second, Value third) {
        Fold fold = new Fold(Fold.function(second, third), Fold.initial(second, third), run);
        for (int i = 0; i < object.size(); i++) {
            fold.advance(StringValue.of(object.key(i)), object.value(i));
        }
        return fold.result();
    }
}
