package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Shape;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The built-ins that group elements, and that move between flat rows and nested ones. */
final class Grouping implements Topic {
    private static final Shape VERDICTS = Shape.of("true", "false");
    private static final Shape GROUP = Shape.of("key", "value");

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "partition",
                        "Splits an array into the elements that pass `test(element, index)`, under the key"
                                + " \"true\", and the others, under \"false\". Both keys are always there.")
                .example("partition([1, 5, 9], (n) -> n > 3)", "{'true': [5, 9], 'false': [1]}")
                .takes(ARRAY.as("array"), FUNCTION.as("test"))
                .computes(OBJECT, Grouping::partition);

        catalog.define(
                        "groupBy",
                        "An object with an array of elements for each key, as text, in the order in which"
                                + " the keys first appear. `key` is a function or the name of a property. A null key"
                                + " is \"\", and an element that lacks the named property goes under \"null\".")
                .example("groupBy([1, 2, 3], (n) -> n % 2)", "{'1': [1, 3], '0': [2]}")
                .takes(LIST.as("array"), Keys.SELECTOR.as("key"))
                .computes(OBJECT, (run, list, key) -> Keys.asObject(Keys.group(list, key, run.budget()), run.budget()));

        catalog.define(
                        "mapGroups",
                        "Groups as `groupBy` does, and gives `fn({key, value})` for each group, where `key`"
                                + " is the key as text and `value` the array of its elements.")
                .example(
                        "mapGroups([{vat: 21}, {vat: 9}, {vat: 21}], 'vat', (g) -> [g.key, count(g.value)])",
                        "[['21', 2], ['9', 1]]")
                .takes(LIST.as("array"), Keys.SELECTOR.as("key"), FUNCTION.as("fn"))
                .computes(LIST, Grouping::mapGroups);

        catalog.define(
                        "nestBy",
                        "Gives each parent the property `name`: the array of the children whose key has the"
                                + " same text as its own, which may be empty. Children without a parent are left out,"
                                + " and a parent that is no object stays as it is.")
                .example(
                        "nestBy([{id: 1}], [{order: '1'}, {order: '2'}], (o) -> o.id, (l) -> l.order, 'lines')",
                        "[{id: 1, lines: [{order: '1'}]}]")
                .takes(
                        LIST.as("parents"),
                        LIST.as("children"),
                        FUNCTION.as("parentKey"),
                        FUNCTION.as("childKey"),
                        STRING.as("name"))
                .computes(LIST, Grouping::nestBy);

        catalog.define(
                        "unnest",
                        "One flat row for each element of each parent's array `name`: the parent's other"
                                + " members, and over them the child's. A child that is no object goes under"
                                + " \"value\". A parent without such an array gives no rows. A single XML element"
                                + " counts as an array of one, and XML attributes are kept.")
                .example(
                        "unnest([{id: 1, lines: [{sku: 'A'}, {sku: 'B'}]}], 'lines')",
                        "[{id: 1, sku: 'A'}, {id: 1, sku: 'B'}]")
                .takes(LIST.as("parents"), STRING.as("name"))
                .computes(LIST, (run, parents, name) -> unnest(parents, name, run.budget()));
    }

    private static ObjectValue partition(Run run, ArrayValue array, FunctionValue test) {
        List<Value> passed = new ArrayList<>();
        List<Value> failed = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            (test.callOnElement(array.get(i), i).isTruthy() ? passed : failed).add(array.get(i));
        }
        Value[] both = {LIST.wrap(passed, run), LIST.wrap(failed, run)};
        return ObjectValue.wrap(VERDICTS, both, ObjectValue.Origin.BUILT);
    }

    private static List<Value> mapGroups(Run run, List<Value> list, Keys.Selector selector, FunctionValue fn) {
        List<Value> results = new ArrayList<>();
        Keys.group(list, selector, run.budget()).forEach((key, elements) -> {
            long mark = run.budget().mark();
            Value[] members = {StringValue.of(key), LIST.wrap(elements, run)};
            Value group = run.budget().charge(ObjectValue.wrap(GROUP, members, ObjectValue.Origin.BUILT));
            Value result = fn.callOnElement(group, results.size());
            run.budget().keepOnly(mark, result);
            results.add(result);
        });
        return results;
    }

    private static List<Value> nestBy(
            Run run,
            List<Value> parents,
            List<Value> children,
            FunctionValue parentKey,
            FunctionValue childKey,
            String name) {
        Budget budget = run.budget();
        // Parents with the same key share one array.
        ObjectValue byKey = Keys.asObject(Keys.group(children, Keys.SELECTOR.convert(childKey, run), budget), budget);
        GrowingArray nested = new GrowingArray(budget);
        for (int i = 0; i < parents.size(); i++) {
            Value parent = parents.get(i);
            if (parent.kind() == Kind.OBJECT) {
                String key = Texts.of(parentKey.callOnElement(parent, i), budget);
                budget.tick(key.length() >> 4);
                ObjectValue members = Views.members(parent);
                nested.addNew(ObjectValue.builder()
                        .putAll(members)
                        .put(name, Views.array(byKey.get(key)))
                        .build(members.origin()));
            } else {
                nested.add(parent);
            }
        }
        return nested.list();
    }

    private static List<Value> unnest(List<Value> parents, String name, Budget budget) {
        GrowingArray rows = new GrowingArray(budget);
        for (Value parent : parents) {
            Value children = Members.find(parent, name, budget);
            if (children instanceof ArrayValue || children instanceof XmlElement) {
                ObjectValue shared = without(Views.members(parent), Members.keysOf(parent, name), budget);
                for (Value child : Views.array(children)) {
                    rows.addNew(row(shared, child));
                }
            }
        }
        return rows.list();
    }

    private static ObjectValue without(ObjectValue object, Set<String> keys, Budget budget) {
        budget.tick(object.size());
        return Members.select(object, key -> !keys.contains(key));
    }

    private static ObjectValue row(ObjectValue parent, Value child) {
        ObjectValue own = child.kind() == Kind.OBJECT
                ? Views.members(child)
                : ObjectValue.builder().put("value", child).build();
        return Members.merge(List.of(parent, own));
    }
}
