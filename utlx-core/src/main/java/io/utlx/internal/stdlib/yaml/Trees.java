package io.utlx.internal.stdlib.yaml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-ins that merge, search or sort at every depth. */
final class Trees implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "yamlMerge",
                        "Lays `overlay` over `base`. Two objects are merged key by key, at any depth, with the keys of"
                                + " `base` first. In any other pair `overlay` wins, so an array replaces an array;"
                                + " only null leaves `base` as it is.")
                .example("yamlMerge({db: {host: 'a', port: 1}}, {db: {port: 2}})", "{db: {host: 'a', port: 2}}")
                .takes(ANY.as("base"), ANY.as("overlay"))
                .computes(ANY, (run, base, overlay) -> merge(List.of(base, overlay), 1, run));
        catalog.define("yamlMergeAll", "Lays each value over those before it, as `yamlMerge` does. `[]` gives `{}`.")
                .example("yamlMergeAll([{a: 1}, {b: 2}, {a: 3}])", "{a: 3, b: 2}")
                .takes(LIST.as("values"))
                .computes(ANY, (run, values) -> values.isEmpty() ? ObjectValue.EMPTY : merge(values, 1, run));
        catalog.define(
                        "yamlFindByField",
                        "The value of each member named `key`, however deep it lies, inside another match too. An"
                                + " object's own member comes before any that is nested in that object.")
                .example("yamlFindByField({jobs: [{name: 'ship'}], name: 'ci'}, 'name')", "['ci', 'ship']")
                .takes(ANY.as("value"), STRING.as("key"))
                .computes(
                        LIST,
                        (run, value, key) -> holders(value, key, run).stream()
                                .map(holder -> Views.members(holder).get(key))
                                .toList());
        catalog.define(
                        "yamlFindObjectsWithField",
                        "Each object that has a member named `key`, be it null: the value itself and those at any"
                                + " depth, ordered as by `yamlFindByField`.")
                .example("yamlFindObjectsWithField([{id: 1}, {name: 'x'}], 'id')", "[{id: 1}]")
                .takes(ANY.as("value"), STRING.as("key"))
                .computes(LIST, (run, value, key) -> holders(value, key, run));
        catalog.define(
                        "yamlSort",
                        "Orders the keys of every object by UTF-16 code units; the elements of arrays stay in place."
                                + " With `recursive` false only the value's own keys are ordered. A function there"
                                + " gets two keys, at every depth, and returns a negative number to put the first"
                                + " one first.")
                .example("yamlKeys(yamlSort({b: 1, a: 2}))", "['a', 'b']")
                .takes(ANY.as("value"), ANY.named("boolean | function").optional("recursive", BooleanValue.TRUE))
                .computes(ANY, Trees::sort);
    }

    /** Merges all layers at once, since merging them in pairs would copy the first one again for each. */
    private static Value merge(List<Value> layers, int depth, Run run) {
        List<Value> mappings = new ArrayList<>();
        Value last = Value.NULL;
        for (Value layer : layers) {
            if (Mappings.is(layer)) {
                mappings.add(layer);
            } else if (!layer.isNull()) {
                mappings.clear();
            }
            last = layer.isNull() && !Value.NULL.equals(last) ? last : layer;
        }
        if (mappings.size() < 2) {
            return last;
        }
        run.budget().checkDepth(depth);
        Map<String, List<Value>> layersByKey = new LinkedHashMap<>();
        long members = 0;
        List<Editor> editors = mappings.stream()
                .map(mapping -> Editor.of(mapping, run.budget()))
                .toList();
        for (Editor mapping : editors) {
            ObjectValue object = mapping.members();
            members += object.size();
            run.budget().reserveElements(members + 2L * layersByKey.size());
            for (int i = 0; i < object.size(); i++) {
                layersByKey
                        .computeIfAbsent(object.key(i), key -> new ArrayList<>(2))
                        .add(object.value(i));
            }
        }
        ObjectValue.Builder merged = ObjectValue.builder();
        for (Map.Entry<String, List<Value>> member : layersByKey.entrySet()) {
            merged.put(member.getKey(), merge(member.getValue(), depth + 1, run));
        }
        Editor base = editors.get(0);
        return base.with(
                ObjectInternals.build(merged, base.members().origin().with(ObjectValue.Origin.BUILT)),
                editors.stream().skip(1).filter(Editor::isElement).toList());
    }

    private static List<Value> holders(Value value, String key, Run run) {
        List<Value> holders = new ArrayList<>();
        Mappings.all(value, run.budget(), mapping -> {
            if (Views.members(mapping).has(key)) {
                run.budget().reserveElements(holders.size());
                holders.add(mapping);
            }
            return true;
        });
        return holders;
    }

    private static Value sort(Run run, Value value, Value how) {
        if (how instanceof FunctionValue function) {
            Comparator<String> order =
                    (a, b) -> NUMBER.convert(function.call(StringValue.of(a), StringValue.of(b)), run)
                            .compareTo(NumberValue.of(0));
            return sorted(value, order, true, 1, run);
        }
        return sorted(value, Comparator.naturalOrder(), BOOLEAN.convert(how, run), 1, run);
    }

    private static Value sorted(Value value, Comparator<String> order, boolean deep, int depth, Run run) {
        if (deep && value instanceof ArrayValue array) {
            run.budget().checkDepth(depth);
            run.budget().charge(Sizes.ofContainer(array.size()));
            Value[] elements = new Value[array.size()];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = sorted(array.get(i), order, true, depth + 1, run);
            }
            return ArrayInternals.asCopyOf(ArrayInternals.wrap(elements), array);
        }
        if (!Mappings.is(value)) {
            return value;
        }
        run.budget().checkDepth(depth);
        Editor editor = Editor.of(value, run.budget());
        ObjectValue object = editor.members();
        List<String> keys = new ArrayList<>(object.keys());
        try {
            keys.sort(order);
        } catch (IllegalArgumentException e) {
            throw new Fault("The function contradicts itself about the order of the keys");
        }
        ObjectValue.Builder sorted = ObjectValue.builder();
        for (String key : keys) {
            sorted.put(key, deep ? sorted(object.get(key), order, true, depth + 1, run) : object.get(key));
        }
        return editor.inOrderOf(ObjectInternals.build(sorted, object.origin().with(ObjectValue.Origin.BUILT)));
    }
}
