package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.array.GrowingArray;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private interface LeafVisitor {
        void visit(List<Value> path, Value leaf);
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "mapTree",
                        "Replaces every node by `fn(node, path)`, from the leaves up to the root, so that"
                                + " an array or object arrives with its children already replaced. A path looks like"
                                + " `$.lines[0].sku`. XML attributes stay as they are.")
                .example("mapTree({a: [1]}, (node, path) -> if (node == 1) path else node)", "{a: ['$.a[0]']}")
                .takes(ANY.as("tree"), FUNCTION.as("fn"))
                .computes(ANY, (run, tree, fn) -> mapNodes(tree, new StringBuilder("$"), fn, 1, run.budget()));

        catalog.define(
                        "treeMap",
                        "Replaces every value that is no array or object, null too, by `fn(value)`. XML"
                                + " attributes of the containers stay as they are.")
                .example("treeMap({a: 1, b: [2]}, (n) -> n * 10)", "{a: 10, b: [20]}")
                .takes(ANY.as("tree"), FUNCTION.as("fn"))
                .computes(ANY, (run, tree, fn) -> mapLeaves(tree, fn, 1, run.budget()));

        catalog.define(
                        "treeFilter",
                        "Removes every value that is no array or object and fails `test(value)`, and then"
                                + " every object without properties. Empty arrays stay. If nothing is left, the result"
                                + " is null.")
                .example("treeFilter({a: 1, b: {c: null}}, (v) -> v != null)", "{a: 1}")
                .takes(ANY.as("tree"), FUNCTION.as("test"))
                .computes(
                        ANY,
                        (run, tree, test) ->
                                Objects.requireNonNullElse(filter(tree, test, 1, run.budget()), Value.NULL));

        catalog.define(
                        "treeFind",
                        "The value at a path, or null if the path leads nowhere. The path is an array of"
                                + " names and indexes from 0, or a string of them with dots between.")
                .example("treeFind({lines: [{sku: 'A'}]}, 'lines.0.sku')", "'A'")
                .takes(ANY.as("tree"), PATH.as("path"))
                .computes(ANY, Trees::find);

        catalog.define(
                        "treeFlatten",
                        "All leaves, depth first. A leaf is a value without children, so null, [] and {}"
                                + " are leaves too.")
                .example("treeFlatten({a: [1, {b: 2}], c: []})", "[1, 2, []]")
                .takes(ANY.as("tree"))
                .computes(LIST, (run, tree) -> ofLeaves(tree, (path, leaf) -> leaf, run.budget()));

        catalog.define("treePaths", "The path to each leaf that `treeFlatten` gives, as an array of strings.")
                .example("treePaths({a: [1], b: 2})", "[['a', '0'], ['b']]")
                .takes(ANY.as("tree"))
                .computes(
                        LIST,
                        (run, tree) -> ofLeaves(tree, (path, leaf) -> Nodes.asText(path, run.budget()), run.budget()));

        catalog.define("treeDepth", "The length of the longest path to a leaf: 0 for a value without children.")
                .example("treeDepth({a: [1], b: 2})", "2")
                .takes(ANY.as("tree"))
                .computes(INT, (run, tree) -> depth(tree, run.budget()));
    }

    private static Value mapNodes(Value node, StringBuilder path, FunctionValue fn, int depth, Budget budget) {
        long mark = budget.mark();
        Value rebuilt = node;
        if (Nodes.isContainer(node)) {
            budget.checkDepth(depth);
            int length = path.length();
            rebuilt = Nodes.mapChildren(
                    node,
                    (step, child) -> {
                        Texts.append(
                                path,
                                step instanceof NumberValue ? "[" + step.text() + "]" : "." + step.text(),
                                budget);
                        Value mapped = mapNodes(child, path, fn, depth + 1, budget);
                        path.setLength(length);
                        return mapped;
                    },
                    budget);
        }
        Value result = fn.parameterCount() < 2
                ? fn.call(rebuilt)
                : fn.call(rebuilt, budget.charge(StringValue.of(path.toString())));
        budget.keepOnly(mark, result);
        return result;
    }

    private static Value mapLeaves(Value node, FunctionValue fn, int depth, Budget budget) {
        if (!Nodes.isContainer(node)) {
            return fn.call(node);
        }
        budget.checkDepth(depth);
        return Nodes.mapChildren(node, (step, child) -> mapLeaves(child, fn, depth + 1, budget), budget);
    }

    private static @Nullable Value filter(Value node, FunctionValue test, int depth, Budget budget) {
        if (!Nodes.isContainer(node)) {
            return test.call(node).isTruthy() ? node : null;
        }
        budget.checkDepth(depth);
        Value kept = Nodes.mapChildren(node, (step, child) -> filter(child, test, depth + 1, budget), budget);
        return kept instanceof ArrayValue || Nodes.hasChildren(kept) ? kept : null;
    }

    private static Value find(Run run, Value tree, List<Value> path) {
        Value node = tree;
        for (Value step : path) {
            node = Nodes.child(node, SCALAR.convert(step, run), Nodes.index(step), run.budget());
            if (node == null) {
                return Value.NULL;
            }
        }
        return node;
    }

    private static List<Value> ofLeaves(Value tree, BiFunction<List<Value>, Value, Value> result, Budget budget) {
        GrowingArray results = new GrowingArray(budget);
        walk(tree, new ArrayList<>(), (path, leaf) -> results.add(result.apply(path, leaf)), budget);
        return results.list();
    }

    private static int depth(Value tree, Budget budget) {
        int[] deepest = {0};
        walk(tree, new ArrayList<>(), (path, leaf) -> deepest[0] = Math.max(deepest[0], path.size()), budget);
        return deepest[0];
    }

    private static void walk(Value node, List<Value> path, LeafVisitor visitor, Budget budget) {
        budget.checkDepth(path.size());
        if (!Nodes.hasChildren(node)) {
            visitor.visit(path, node);
            return;
        }
        Nodes.forEachChild(node, (step, child) -> {
            path.add(step);
            walk(child, path, visitor, budget);
            path.remove(path.size() - 1);
        });
    }
}
