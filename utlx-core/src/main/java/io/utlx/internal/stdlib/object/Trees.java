package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.collect.GrowingArray;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.tree.Step;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The built-ins that go through a value at every depth. */
final class Trees implements Topic {
    private static final Type<List<Value>> PATH = Type.parameter("array | string", (value, run) -> {
        if (!(value instanceof StringValue) && !value.isUntyped()) {
            return LIST.convert(value, run);
        }
        String path = STRING.convert(value, run);
        run.budget().reserveElements(path.chars().filter(c -> c == '.').count());
        return Stream.of(path.split("\\.", -1)).<Value>map(StringValue::of).toList();
    });

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "mapTree",
                        "Replaces every node by `fn(node, path)`, from the leaves up to the root, so that"
                                + " an array or object arrives with its children already replaced. A path looks like"
                                + " `$.lines[0].sku`. XML attributes stay as they are.")
                .typed("any, (any, string) -> U: U")
                .example("mapTree({a: [1]}, (node, path) -> if (node == 1) path else node)", "{a: ['$.a[0]']}")
                .takes(ANY.as("tree"), FUNCTION.as("fn"))
                .computes(ANY, Trees::mapNodes);

        catalog.define(
                        "treeMap",
                        "Replaces every value that is no array or object, null too, by `fn(value)`. XML"
                                + " attributes of the containers stay as they are.")
                .typed("any, (any) -> any: any")
                .example("treeMap({a: 1, b: [2]}, (n) -> n * 10)", "{a: 10, b: [20]}")
                .takes(ANY.as("tree"), FUNCTION.as("fn"))
                .computes(
                        ANY,
                        (run, tree, fn) ->
                                rebuild(run, tree, (node, path) -> isContainer(node) ? node : fn.call(node)));

        catalog.define(
                        "treeFilter",
                        "Removes every value that is no array or object and fails `test(value)`, and then"
                                + " every object without properties. Empty arrays stay. If nothing is left, the result"
                                + " is null.")
                .typed("any, (any) -> any: any")
                .example("treeFilter({a: 1, b: {c: null}}, (v) -> v != null)", "{a: 1}")
                .takes(ANY.as("tree"), FUNCTION.as("test"))
                .computes(
                        ANY, (run, tree, test) -> rebuild(run, tree, (node, path) -> stays(node, test) ? node : null));

        catalog.define(
                        "treeFind",
                        "The value at a path, or null if the path leads nowhere. The path is an array of"
                                + " names and indexes from 0, or a string of them with dots between.")
                .typed("any, array<scalar> | string: any")
                .example("treeFind({lines: [{sku: 'A'}]}, 'lines.0.sku')", "'A'")
                .takes(ANY.as("tree"), PATH.as("path"))
                .computes(ANY, Trees::find);

        catalog.define(
                        "treeFlatten",
                        "All leaves, depth first. A leaf is a value without children, so null, [] and {}"
                                + " are leaves too.")
                .example("treeFlatten({a: [1, {b: 2}], c: []})", "[1, 2, []]")
                .takes(ANY.as("tree"))
                .computes(LIST, (run, tree) -> ofLeaves(tree, (leaf, path) -> leaf, run.budget()));

        catalog.define("treePaths", "The path to each leaf that `treeFlatten` gives, as an array of strings.")
                .typed("any: array<array<string>>")
                .example("treePaths({a: [1], b: 2})", "[['a', '0'], ['b']]")
                .takes(ANY.as("tree"))
                .computes(
                        LIST,
                        (run, tree) -> ofLeaves(tree, (leaf, path) -> Walk.asText(path, run.budget()), run.budget()));

        catalog.define("treeDepth", "The length of the longest path to a leaf: 0 for a value without children.")
                .example("treeDepth({a: [1], b: 2})", "2")
                .takes(ANY.as("tree"))
                .computes(INT, (run, tree) -> depth(tree, run.budget()));
    }

    private static Value rebuild(Run run, Value tree, Walk.Rule rule) {
        return Objects.requireNonNullElse(new Walk(run.budget()).rebuild(tree, rule), Value.NULL);
    }

    private static Value mapNodes(Run run, Value tree, FunctionValue fn) {
        return rebuild(
                run, tree, (node, path) -> fn.parameterCount() < 2 ? fn.call(node) : fn.call(node, written(path, run)));
    }

    private static Value written(List<Value> path, Run run) {
        StringBuilder text = new StringBuilder("$");
        for (Value step : path) {
            Texts.append(text, step instanceof NumberValue ? "[" + step.text() + "]" : "." + step.text(), run.budget());
        }
        return STRING.wrap(text.toString(), run);
    }

    private static boolean isContainer(Value node) {
        return node.kind() == Kind.ARRAY || node.kind() == Kind.OBJECT;
    }

    private static boolean stays(Value node, FunctionValue test) {
        return switch (node.kind()) {
            case ARRAY -> true;
            case OBJECT -> Views.properties(node).size() > 0;
            default -> test.holdsFor(node);
        };
    }

    private static Value find(Run run, Value tree, List<Value> path) {
        Value node = tree;
        for (Value step : path) {
            node = new Step(SCALAR.convert(step, run), Step.indexOf(step)).from(node, run.budget());
            if (node == null) {
                return Value.NULL;
            }
        }
        return node;
    }

    private static List<Value> ofLeaves(Value tree, BiFunction<Value, List<Value>, Value> result, Budget budget) {
        GrowingArray results = new GrowingArray(budget);
        new Walk(budget).leaves(tree, (leaf, path) -> results.add(result.apply(leaf, path)));
        return results.list();
    }

    private static int depth(Value tree, Budget budget) {
        int[] deepest = {0};
        new Walk(budget).leaves(tree, (leaf, path) -> deepest[0] = Math.max(deepest[0], path.size()));
        return deepest[0];
    }
}
