package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.eval.edit.MemberKeys;
import io.utlx.internal.eval.edit.Overlay;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.compare.Groups;
import io.utlx.internal.stdlib.compare.Keys;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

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
                .typed("array<T>, (T, number) -> any: {true: array<T>, false: array<T>}")
                .example("partition([1, 5, 9], (n) -> n > 3)", "{'true': [5, 9], 'false': [1]}")
                .takes(ARRAY.as("array"), FUNCTION.as("test"))
                .computes(OBJECT, Grouping::partition);

        catalog.define(
                        "groupBy",
                        "An object with an array of elements for each key, as text, in the order in which"
                                + " the keys first appear. `key` is a function or the name of a property. A null key"
                                + " is \"\", and an element that lacks the named property goes under \"null\"."
                                + " Scalar keys with the same text share a group, and so do equal numbers from JSON"
                                + " or YAML; the strict dialect groups by `==`. An array as the key groups by several"
                                + " criteria. Groups whose texts would clash are named by the JSON of their keys.")
                .typed("array<T>, string | (T, number) -> any: object<array<T>>")
                .example("groupBy([1, 2, 3], (n) -> n % 2)", "{'1': [1, 3], '0': [2]}")
                .takes(LIST.as("array"), Keys.SELECTOR.as("key"))
                .computes(OBJECT, (run, list, key) -> new Groups(list, key, run).asObject());

        catalog.define("mapGroups", """
                        Groups as `groupBy` does, and gives `fn({key, value})` for each group, where `key` is the \
                        group's name (in the strict dialect the key itself) and `value` the array of its elements.""")
                .typed("array<T>, string | (T, number) -> K, ({key: K | string, value: array<T>}) -> U: array<U>")
                .example(
                        "mapGroups([{vat: 21}, {vat: 9}, {vat: 21}], 'vat', (g) -> [g.key, count(g.value)])",
                        "[['21', 2], ['9', 1]]")
                .takes(LIST.as("array"), Keys.SELECTOR.as("key"), FUNCTION.as("fn"))
                .computes(LIST, Grouping::mapGroups);

        catalog.define("nestBy", """
                        Gives each parent the property `name`: the array of the children whose key matches its own \
                        as in `lookupBy`, which may be empty. Children without a parent are left out, and a parent \
                        that is no object stays as it is.""")
                .typed("array<P>, array<C>, (P, number) -> any, (C, number) -> any, string: array<object | P>")
                .example(
                        "nestBy([{id: 1}], [{order: '1'}, {order: '2'}], (o) -> o.id, (l) -> l.order, 'lines')",
                        "[{id: 1, lines: [{order: '1'}]}]")
                .shaped(ResultShape.NEST)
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
                .typed("array, string: array<object>")
                .example(
                        "unnest([{id: 1, lines: [{sku: 'A'}, {sku: 'B'}]}], 'lines')",
                        "[{id: 1, sku: 'A'}, {id: 1, sku: 'B'}]")
                .shaped(ResultShape.UNNEST)
                .takes(LIST.as("parents"), STRING.as("name"))
                .computes(LIST, (run, parents, name) -> unnest(parents, name, run));
    }

    private static ObjectValue partition(Run run, ArrayValue array, FunctionValue test) {
        List<Value> passed = new ArrayList<>();
        List<Value> failed = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            (test.accepts(array.get(i), i) ? passed : failed).add(array.get(i));
        }
        Value[] both = {LIST.wrap(passed, run), LIST.wrap(failed, run)};
        return ObjectInternals.wrap(VERDICTS, both, ObjectValue.Origin.BUILT);
    }

    private static List<Value> mapGroups(Run run, List<Value> list, Keys.Selector selector, FunctionValue fn) {
        List<Value> results = new ArrayList<>();
        Groups groups = new Groups(list, selector, run);
        for (Value key : groups.keys()) {
            long mark = run.budget().mark();
            Value[] members = {key, LIST.wrap(groups.elements(results.size()), run)};
            Value group = run.budget().charge(ObjectInternals.wrap(GROUP, members, ObjectValue.Origin.BUILT));
            Value result = fn.callOnElement(group, results.size());
            run.budget().keepOnly(mark, result);
            results.add(result);
        }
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
        JoinIndex index = new JoinIndex(children, Keys.SELECTOR.convert(childKey, run), KeyMatch.ofLookups(run));
        // Parents with the same key share one array.
        Map<List<Integer>, Value> families = new HashMap<>();
        Function<List<Integer>, Value> family = keys ->
                LIST.wrap(index.positionsOf(keys).stream().map(children::get).toList(), run);
        GrowingArray nested = new GrowingArray(budget);
        for (int i = 0; i < parents.size(); i++) {
            Value parent = parents.get(i);
            if (parent.kind() == Kind.OBJECT) {
                List<Integer> keys = index.keysMatching(parentKey.callOnElement(parent, i));
                nested.add(Editor.of(parent, budget).put(name, families.computeIfAbsent(keys, family)));
            } else {
                nested.add(parent);
            }
        }
        return nested.list();
    }

    private static List<Value> unnest(List<Value> parents, String name, Run run) {
        GrowingArray rows = new GrowingArray(run.budget());
        for (Value parent : parents) {
            Value children = Members.find(parent, name, run.budget());
            if (children instanceof ArrayValue || (children != null && Views.isElement(children))) {
                Set<String> keys = MemberKeys.of(parent, name);
                Value shared = Editor.of(Views.members(parent), run.budget()).keep(key -> !keys.contains(key));
                for (Value child : Views.array(children)) {
                    rows.add(Overlay.merge(List.of(shared, row(child)), run));
                }
            }
        }
        return rows.list();
    }

    /** A row is made of two elements, and is a copy of neither. */
    private static ObjectValue row(Value child) {
        return child.kind() == Kind.OBJECT
                ? ObjectInternals.build(
                        ObjectValue.builder().putAll(Views.members(child)),
                        Views.members(child).origin())
                : ObjectValue.builder().put("value", child).build();
    }
}
