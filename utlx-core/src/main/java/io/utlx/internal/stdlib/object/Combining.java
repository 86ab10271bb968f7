package io.utlx.internal.stdlib.object;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.COPY;
import static io.utlx.internal.stdlib.declare.Types.EDITOR;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.eval.edit.MemberKeys;
import io.utlx.internal.eval.edit.Overlay;
import io.utlx.internal.stdlib.compare.Groups;
import io.utlx.internal.stdlib.compare.Keys;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Counts;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.tree.Members;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The built-ins that take objects apart and put them together. */
final class Combining implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "pick",
                        "The listed properties only, in the order that the object has them. A name that it"
                                + " lacks is ignored. Of an XML element's attributes, only those listed as"
                                + " `\"@name\"` stay.")
                .typed("object<V>, array<scalar>: object<V>")
                .example("pick({a: 1, b: 2, c: 3}, ['c', 'a'])", "{a: 1, c: 3}")
                .shaped(ResultShape.PICK)
                .takes(EDITOR.as("object"), ARRAY.as("names"))
                .computes(COPY, Combining::pick);

        catalog.define(
                        "omit",
                        "The object without the listed properties. A name that it lacks is ignored, and XML"
                                + " attributes stay unless they are listed as `\"@name\"`.")
                .typed("object<V>, array<scalar>: object<V>")
                .example("omit({user: 'kim', password: 'x'}, ['password'])", "{user: 'kim'}")
                .shaped(ResultShape.OMIT)
                .takes(EDITOR.as("object"), ARRAY.as("names"))
                .computes(COPY, Combining::omit);

        catalog.define(
                        "merge",
                        "One object with the members of all, XML attributes included. A later value"
                                + " replaces an earlier one, even with null, and the key keeps its first place. Nested"
                                + " objects are replaced whole; see `deepMerge`.")
                .typed("object<V>: object<V>")
                .example("merge({a: 1, b: 2}, {a: 3})", "{a: 3, b: 2}")
                .shaped(ResultShape.MERGE)
                .takes(COPY.rest("objects"))
                .computes(COPY, (run, objects) -> Overlay.merge(objects, run));

        catalog.define(
                        "deepMerge",
                        "Merges as `merge` does, but two objects under one key are merged in turn, and two"
                                + " arrays are joined. Of any other two values the one of `b` wins, even null. In"
                                + " the strict dialect, XML elements of one name are joined if either side has"
                                + " several.")
                .example(
                        "deepMerge({db: {host: 'x'}, tags: [1]}, {db: {port: 5}, tags: [2]})",
                        "{db: {host: 'x', port: 5}, tags: [1, 2]}")
                .shaped(ResultShape.DEEP_MERGE)
                .takes(COPY.as("a"), COPY.as("b"))
                .computes(COPY, (run, a, b) -> deepMerge(run, List.of(a, b)));

        catalog.define(
                        "deepMergeAll",
                        "Merges the objects of an array from left to right, as `deepMerge` does; none give {}.")
                .typed("array<object>: object")
                .example("deepMergeAll([{a: [1]}, {a: [2]}, {b: 3}])", "{a: [1, 2], b: 3}")
                .takes(LIST.as("objects"))
                .computes(COPY, Combining::deepMerge);

        catalog.define("deepClone", "The value itself: values never change, so no copy is needed.")
                .typed("T: T")
                .example("deepClone({a: [1]})", "{a: [1]}")
                .takes(ANY.as("value"))
                .returns(ANY, value -> value);

        catalog.define(
                        "invert",
                        "Makes the values keys, as text, and the keys values. Null becomes \"null\", an"
                                + " array \"[Array]\" and an object \"[Object]\". Of repeated values the last one's"
                                + " key wins.")
                .typed("object: object<string>")
                .example("invert({NL: 31, BE: 32})", "{'31': 'NL', '32': 'BE'}")
                .takes(OBJECT.as("object"))
                .computes(OBJECT, Combining::invert);

        catalog.define(
                        "divideBy",
                        "With an object and a number, cuts the object into objects of that many properties,"
                                + " of which the last may have fewer. With an array and the name of a property, groups"
                                + " its objects by the text of that property, \"null\" standing for a null or missing"
                                + " one; other elements are dropped. To divide numbers, use `divide`.")
                .typed("object<V>, number: array<object<V>>", "array<T>, string: object<array<T>>")
                .example("divideBy({a: 1, b: 2, c: 3}, 2)", "[{a: 1, b: 2}, {c: 3}]")
                .example("divideBy([{t: 'x'}, {}], 't')", "{x: [{t: 'x'}], 'null': [{}]}")
                .takes(
                        ANY.named("object | array").as("source"),
                        ANY.named("number | string").as("by"))
                .computes(ANY.named("array | object"), Combining::divide);
    }

    /** The keys that the names reach; OData annotations are reached by none. */
    private static Set<String> keys(Editor object, ArrayValue names, Run run) {
        Set<String> keys = new HashSet<>();
        for (Value name : names) {
            keys.addAll(MemberKeys.of(object.original(), SCALAR.convert(name, run)));
        }
        keys.removeIf(key -> !object.isElement() && !object.isProperty(key));
        return keys;
    }

    private static Value pick(Run run, Editor source, ArrayValue names) {
        Set<String> picked = keys(source, names, run);
        // Text stays with the children or attributes that it belongs to.
        if (Views.isElement(source.original()) && picked.stream().anyMatch(source.members()::has)) {
            picked.add(XmlElement.TEXT_KEY);
        }
        return source.pick(picked::contains);
    }

    private static Value omit(Run run, Editor source, ArrayValue names) {
        Set<String> omitted = keys(source, names, run);
        return source.keep(key -> !omitted.contains(key));
    }

    private static Value deepMerge(Run run, List<Value> objects) {
        Draft merged = new Draft(ObjectValue.EMPTY, run.budget());
        objects.forEach(object -> merged.mergeMembers(COPY.convert(object, run), run));
        return merged.finish();
    }

    private static ObjectValue invert(Run run, ObjectValue object) {
        ObjectValue.Builder inverse = ObjectValue.builder();
        for (int i = 0; i < object.size(); i++) {
            String key = switch (object.value(i).kind()) {
                case NULL -> "null";
                case ARRAY -> "[Array]";
                case OBJECT -> "[Object]";
                default -> Members.key(object.value(i), run.budget());
            };
            inverse.put(key, object.key(i));
        }
        return inverse.build();
    }

    private static Value divide(Run run, Value source, Value by) {
        if (Views.isElement(source) ? by.kind() == Kind.NUMBER : source instanceof ObjectValue) {
            return LIST.wrap(
                    batches(OBJECT.convert(source, run), Counts.atLeast(1).convert(by, run), run), run);
        }
        if (!Views.isArrayLike(source)) {
            throw new Fault("Expected an object or an array to split, but got " + source, "divide() divides numbers");
        }
        String name = STRING.convert(by, run);
        List<Value> objects = LIST.convert(source, run).stream()
                .filter(element -> element.kind() == Kind.OBJECT)
                .toList();
        Keys.Selector property = (element, index, budget) -> {
            Value key = Members.find(element, name, budget);
            return key == null || key.isNull() ? null : key;
        };
        return OBJECT.wrap(new Groups(objects, property, run).asObject(), run);
    }

    private static List<Value> batches(ObjectValue object, int size, Run run) {
        List<Value> batches = new ArrayList<>();
        for (int i = 0; i < object.size(); ) {
            ObjectValue.Builder batch = ObjectValue.builder();
            for (long end = Math.min((long) i + size, object.size()); i < end; i++) {
                batch.put(object.key(i), object.value(i));
            }
            batches.add(OBJECT.wrap(batch.build(), run));
        }
        return batches;
    }
}
