package io.utlx.internal.stdlib.yaml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.REGEX;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The built-ins on the members of one object, which take any other value without an error. */
final class Members implements Topic {
    private static final Shape ENTRY = Shape.of("key", "value");

    @Override
    public void declare(Catalog catalog) {
        catalog.define("yamlKeys", "An object's keys, in order; `[]` for anything else.")
                .example("yamlKeys({b: 1, a: 2})", "['b', 'a']")
                .takes(ANY.as("value"))
                .computes(LIST, (run, value) -> each(value, (key, member) -> StringValue.of(key), run));
        catalog.define("yamlValues", "An object's values, in order; `[]` for anything else, arrays too.")
                .example("yamlValues({b: 1, a: 2})", "[1, 2]")
                .takes(ANY.as("value"))
                .computes(LIST, (run, value) -> each(value, (key, member) -> member, run));
        catalog.define("yamlEntries", "An object's members as `{key, value}`, in order; `[]` for anything else.")
                .example("yamlEntries({port: 80})", "[{key: 'port', value: 80}]")
                .takes(ANY.as("value"))
                .computes(LIST, (run, value) -> each(value, (key, member) -> entry(key, member, run), run));
        catalog.define(
                        "yamlFromEntries",
                        "Builds an object from `{key, value}` objects and `[key, value]` pairs, and passes over any"
                                + " other element. Each key is turned into text; of equal keys the last counts.")
                .example("yamlFromEntries([{key: 'a', value: 1}, [2, 'b']])", "{a: 1, '2': 'b'}")
                .takes(LIST.as("entries"))
                .computes(OBJECT, Members::fromEntries);
        catalog.define(
                        "yamlSelectKeys",
                        "Keeps the listed keys of an object, in the object's order. Anything but an object comes back"
                                + " as it is.")
                .example("yamlSelectKeys({a: 1, b: 2}, ['b', 'x'])", "{b: 2}")
                .takes(ANY.as("value"), LIST.as("keys"))
                .computes(ANY, (run, value, keys) -> Mappings.keep(value, listed(keys, run), run));
        catalog.define(
                        "yamlOmitKeys",
                        "Drops the listed keys of an object, but not those of objects inside it. Anything but an"
                                + " object comes back as it is.")
                .example("yamlOmitKeys({a: 1, b: 2}, ['b'])", "{a: 1}")
                .takes(ANY.as("value"), LIST.as("keys"))
                .computes(
                        ANY,
                        (run, value, keys) ->
                                Mappings.keep(value, listed(keys, run).negate(), run));
        catalog.define(
                        "yamlFilterByKeyPattern",
                        "Keeps the keys of an object that a Java regular expression matches from start to end."
                                + " Anything but an object comes back as it is. An invalid pattern fails.")
                .example("yamlFilterByKeyPattern({log_dir: 'd', mode: 'x'}, 'log_.*')", "{log_dir: 'd'}")
                .takes(ANY.as("value"), REGEX.as("pattern"))
                .computes(
                        ANY,
                        (run, value, pattern) -> Mappings.keep(value, key -> Regexes.matches(pattern, key, run), run));
    }

    private static List<Value> each(Value value, BiFunction<String, Value, Value> element, Run run) {
        ObjectValue object = Mappings.propertiesOf(value, run);
        return IntStream.range(0, object.size())
                .mapToObj(i -> element.apply(object.key(i), object.value(i)))
                .toList();
    }

    private static Value entry(String key, Value member, Run run) {
        Value[] values = {StringValue.of(key), member};
        return run.budget().charge(ObjectInternals.wrap(ENTRY, values, ObjectValue.Origin.BUILT));
    }

    private static ObjectValue fromEntries(Run run, List<Value> entries) {
        ObjectValue.Builder object = ObjectValue.builder();
        for (Value entry : entries) {
            ObjectValue named = Mappings.propertiesOf(entry, run);
            if (entry instanceof ArrayValue pair && pair.size() == 2) {
                object.put(key(pair.get(0), run), pair.get(1));
            } else if (named.has("key") && named.has("value")) {
                object.put(key(named.get("key"), run), named.get("value"));
            }
        }
        return object.build();
    }

    private static String key(Value key, Run run) {
        String text = Texts.of(key, run.budget());
        run.budget().charge(text.length());
        return text;
    }

    private static Predicate<String> listed(List<Value> keys, Run run) {
        return keys.stream().map(key -> SCALAR.convert(key, run)).collect(Collectors.toSet())::contains;
    }
}
