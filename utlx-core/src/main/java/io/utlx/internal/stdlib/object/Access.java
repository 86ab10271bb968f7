package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.COPY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.Objects;

/** The built-ins that read the properties of an object, or make one of pairs. */
final class Access implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "keys",
                        "The names of the properties, in order. XML attributes and OData annotations are no"
                                + " properties. Null or an array is an error.")
                .typed("object: array<string>")
                .example("keys({b: 1, a: 2})", "['b', 'a']")
                .flow(DataFlow.INSPECTS)
                .takes(OBJECT.as("object"))
                .returns(
                        LIST,
                        object -> object.keys().stream()
                                .<Value>map(StringValue::of)
                                .toList());

        catalog.define("values", "The values of the properties, in the order of `keys`.")
                .typed("object<V>: array<V>")
                .example("values({b: 1, a: 2})", "[1, 2]")
                .takes(OBJECT.as("object"))
                .returns(LIST, Members::values);

        catalog.define("entries", "A `[key, value]` pair for each property, in the order of `keys`.")
                .typed("object<V>: array<[string, V]>")
                .example("entries({b: 1, a: 2})", "[['b', 1], ['a', 2]]")
                .takes(OBJECT.as("object"))
                .computes(LIST, (run, object) -> Members.pairs(object, run.budget()));

        catalog.define(
                        "fromEntries",
                        "The object of `[key, value]` pairs, with each key as text. A repeated key keeps"
                                + " its first place and takes its last value. An element that is no pair is an error.")
                .typed("array<[any, V]>: object<V>")
                .example("fromEntries([['a', 1], [7, 2]])", "{a: 1, '7': 2}")
                .takes(ARRAY.as("pairs"))
                .computes(OBJECT, Access::fromEntries);

        catalog.define(
                        "hasKey",
                        "Whether the object has a property of exactly this name, even a null one. The name"
                                + " is not a path. In the strict dialect it finds what `.name` finds, such as"
                                + " `cbc:ID` for `ID`.")
                .alias("containsKey")
                .example("hasKey({note: null}, 'note')", "true")
                .flow(DataFlow.INSPECTS)
                .takes(COPY.as("object"), SCALAR.as("key"))
                .computes(BOOLEAN, Access::hasKey);

        catalog.define("containsValue", "Whether the value of a property equals this one. It does not look deeper.")
                .example("containsValue({currency: 'EUR'}, 'EUR')", "true")
                .takes(OBJECT.as("object"), ANY.as("value"))
                .computes(
                        BOOLEAN,
                        (run, object, value) -> Members.values(object).stream()
                                .anyMatch(own -> Equality.equal(own, value, run.budget())));

        catalog.define(
                        "get",
                        "The element of an array at an index from 0, or the property of an object with this"
                                + " name; null if there is none. The name is not a path: see `treeFind` for that.")
                .typed("array<T>, number | string: T | null", "object<V>, number | string: V | null")
                .example("[get(['a'], 0), get(['a'], 5), get({n: 1}, 'n')]", "['a', null, 1]")
                .shaped(ResultShape.GET)
                .takes(
                        ANY.named("array | object").as("source"),
                        ANY.named("number | string").as("key"))
                .computes(ANY, Access::get);
    }

    private static boolean hasKey(Run run, Value object, String key) {
        boolean asStep = run.follows(Rule.NAMES_FIND_WHAT_STEPS_FIND);
        return asStep
                ? Members.find(object, key, run.budget()) != null
                : Views.properties(object).has(key);
    }

    private static ObjectValue fromEntries(Run run, ArrayValue pairs) {
        ObjectValue.Builder object = ObjectValue.builder();
        for (int i = 0; i < pairs.size(); i++) {
            if (!(pairs.get(i) instanceof ArrayValue pair) || pair.size() != 2) {
                throw new Fault(
                        "Element " + i + " is " + pairs.get(i) + ", and not a pair of one key and one value",
                        "write each as [key, value]");
            }
            object.put(Members.key(pair.get(0), run.budget()), pair.get(1));
        }
        return object.build();
    }

    private static Value get(Run run, Value source, Value key) {
        String name = SCALAR.convert(key, run);
        if (source instanceof ObjectValue object && (object.has(name) || !Views.isArrayLike(object))) {
            int position = object.shape().find(name);
            return position < 0 ? Value.NULL : object.value(position);
        }
        if (!Views.isArrayLike(source)) {
            throw Type.mismatch("an array or an object", source);
        }
        NumberValue index = Numbers.of(key, run.budget());
        if (index == null) {
            return Objects.requireNonNullElse(Members.find(source, name, run.budget()), Value.NULL);
        }
        ArrayValue array = Views.array(source);
        return index.isLong() && index.longValue() >= 0 && index.longValue() < array.size()
                ? array.get((int) index.longValue())
                : Value.NULL;
    }
}
