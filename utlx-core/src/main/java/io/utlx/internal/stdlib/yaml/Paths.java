package io.utlx.internal.stdlib.yaml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.tree.Step;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-ins that read or change a value at a path. */
final class Paths implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "yamlPath",
                        "Follows a path such as `jobs[0].name`: keys between dots, and indexes from 0 in brackets. It"
                                + " may start with a dot, and `\"\"` or `\".\"` is the value itself. Where a step"
                                + " finds nothing, as a negative index or a key on an array does, the result is null."
                                + " It fails on a bracket without a whole number or without its end.")
                .example("yamlPath({jobs: [{name: 'build'}]}, 'jobs[0].name')", "'build'")
                .takes(ANY.as("value"), Route.TYPE.as("path"))
                .computes(
                        ANY,
                        (run, value, route) -> Objects.requireNonNullElse(route.find(value, run.budget()), Value.NULL));
        catalog.define(
                        "yamlExists",
                        "Whether there is something at a `yamlPath`, be it null. It is false for a malformed path.")
                .example("yamlExists({owner: null}, 'owner')", "true")
                .takes(ANY.as("value"), STRING.as("path"))
                .computes(BOOLEAN, (run, value, path) -> Route.exists(value, path, run.budget()));
        catalog.define(
                        "yamlSet",
                        "Puts `newValue` at a `yamlPath` in a copy of the value, and adds an object for each missing"
                                + " key on the way. The empty path gives `newValue`. It fails where an index finds no"
                                + " element, or a key meets anything but an object.")
                .example("yamlSet({}, 'app.port', 80)", "{app: {port: 80}}")
                .takes(ANY.as("value"), Route.TYPE.as("path"), ANY.as("newValue"))
                .computes(ANY, (run, value, route, replacement) -> change(value, route, 0, replacement, run));
        catalog.define(
                        "yamlDelete",
                        "Takes the member or element at a `yamlPath` out of a copy of the value; the elements after it"
                                + " close the gap. If nothing is there the value stays as it is. The empty path gives"
                                + " null.")
                .example("yamlDelete({ports: [80, 443]}, 'ports[0]')", "{ports: [443]}")
                .takes(ANY.as("value"), Route.TYPE.as("path"))
                .computes(
                        ANY,
                        (run, value, route) ->
                                route.find(value, run.budget()) == null ? value : change(value, route, 0, null, run));
    }

    /** The value with the end of the route replaced, or without a replacement removed. */
    private static Value change(Value value, Route route, int depth, @Nullable Value replacement, Run run) {
        if (depth == route.steps().size()) {
            return replacement == null ? Value.NULL : replacement;
        }
        run.budget().checkDepth(depth + 1);
        Step step = route.steps().get(depth);
        String key = step.name();
        Value child = step.exactlyFrom(value);
        if (key == null ? child == null : !Mappings.is(value)) {
            throw new Fault("The path " + Wording.quote(route.text()) + " cannot be set: there is no "
                    + (key == null ? "element " + step.index() : "place for the key " + Wording.quote(key)) + " in "
                    + value);
        }
        Value changed = replacement == null && depth == route.steps().size() - 1
                ? null
                : change(child == null ? ObjectValue.EMPTY : child, route, depth + 1, replacement, run);
        return key == null
                ? withElement((ArrayValue) value, step.index(), changed, run)
                : withMember(value, key, changed, run);
    }

    private static Value withElement(ArrayValue array, int index, @Nullable Value element, Run run) {
        List<Value> elements = new ArrayList<>(array.asList());
        if (element == null) {
            elements.remove(index);
        } else {
            elements.set(index, Editor.inPlaceOf(array.get(index), element));
        }
        return run.budget().charge(ArrayInternals.selection(array, elements));
    }

    private static Value withMember(Value mapping, String key, @Nullable Value member, Run run) {
        if (member == null) {
            return Mappings.keep(mapping, other -> !other.equals(key), run);
        }
        Editor editor = Editor.of(mapping, run.budget());
        ObjectValue object = editor.members();
        return editor.with(ObjectInternals.build(
                ObjectValue.builder().putAll(object).put(key, member),
                object.origin().with(ObjectValue.Origin.BUILT)));
    }
}
