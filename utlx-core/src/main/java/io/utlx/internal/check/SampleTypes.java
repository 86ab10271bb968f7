package io.utlx.internal.check;

import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Union;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a type of sample documents: it has whatever any of them has at the same path. */
public final class SampleTypes {
    private static final int DEEPEST = 100;

    private final Origin origin;
    private final ScalarType text;
    private final Map<Basic, ScalarType> scalars = new HashMap<>();

    private SampleTypes(Origin origin) {
        this.origin = origin;
        this.text = ScalarType.text(origin);
    }

    /**
     * The type of an input, from what its reader has made of each whole sample.
     *
     * @param label what hints call the samples, such as the name of the file
     */
    public static ValueType of(List<Value> samples, String label) {
        return new SampleTypes(Origin.sample(label)).of(samples, 0);
    }

    /** What is only ever null, or an element of an empty array, is unknown. */
    private ValueType of(List<Value> values, int depth) {
        List<XmlElement> elements = new ArrayList<>();
        List<ObjectValue> objects = new ArrayList<>();
        List<Value> items = null;
        List<ValueType> options = new ArrayList<>();
        for (Value value : values) {
            if (value instanceof XmlElement element) {
                elements.add(element);
            } else if (value instanceof ObjectValue object) {
                objects.add(object);
            } else if (value instanceof ArrayValue array) {
                items = items == null ? new ArrayList<>() : items;
                items.addAll(array.asList());
            } else {
                ValueType scalar = scalar(value);
                if (options.stream().noneMatch(option -> option == scalar)) {
                    options.add(scalar);
                }
            }
        }
        if (depth < DEEPEST) {
            addStructures(elements, objects, items, options, depth + 1);
        }
        if (depth >= DEEPEST || options.stream().allMatch(option -> option == Basic.NULL)) {
            return depth >= DEEPEST ? Basic.ANY : Unions.UNSEEN;
        }
        return options.size() == 1 ? options.get(0) : new Union(List.copyOf(options));
    }

    private void addStructures(
            List<XmlElement> elements,
            List<ObjectValue> objects,
            @Nullable List<Value> items,
            List<ValueType> options,
            int depth) {
        if (!elements.isEmpty()) {
            options.add(0, element(elements));
        }
        if (!objects.isEmpty()) {
            options.add(0, object(objects, depth));
        }
        if (items != null) {
            options.add(0, new ArrayOf(of(items, depth)));
        }
    }

    private ValueType scalar(Value value) {
        if (value.isNull() || value.isUntyped()) {
            return value.isNull() ? Basic.NULL : text;
        }
        return scalars.computeIfAbsent(
                Sort.kindOf(value),
                kind -> new ScalarType(kind.toString(), kind, false, List.of(), ScalarType.Facets.NONE, origin));
    }

    private ValueType object(List<ObjectValue> objects, int depth) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        for (ObjectValue object : objects) {
            for (int i = 0; i < object.size(); i++) {
                values.computeIfAbsent(object.key(i), key -> new ArrayList<>()).add(object.value(i));
            }
        }
        boolean row = objects.get(0).provenance() instanceof Heading;
        Map<String, Member> members = new LinkedHashMap<>();
        values.forEach((key, each) -> {
            // A cell that is a number in the sample still serves as text.
            ValueType type = row ? new Union(List.of(text, Basic.NULL)) : of(each, depth);
            members.put(key, new Member(key, type, each.size() == objects.size(), ""));
        });
        return members.isEmpty()
                ? new ObjectOf(Basic.ANY)
                : new ObjectType(members, Others.NONE, Basic.ANY, row, origin);
    }

    private ElementType element(List<XmlElement> same) {
        XmlElement first = same.get(0);
        return first.isDocument()
                ? new ElementType("", "", "", origin, () -> content(same))
                : new ElementType(first.name().namespace(), first.name().local(), "", origin, () -> content(same));
    }

    private Content content(List<XmlElement> same) {
        Map<String, List<XmlElement>> children = new LinkedHashMap<>();
        Map<String, Integer> parentsOf = new HashMap<>();
        Set<String> repeated = new HashSet<>();
        Map<String, Integer> attributes = new LinkedHashMap<>();
        boolean hasText = false;
        for (XmlElement element : same) {
            Map<String, Integer> counts = new HashMap<>();
            for (XmlElement child : element.children()) {
                children.computeIfAbsent(child.name().local(), name -> new ArrayList<>())
                        .add(child);
                // Under two prefixes, one local name is two names.
                if (counts.merge(child.name().qualified(), 1, Integer::sum) > 1) {
                    repeated.add(child.name().local());
                }
            }
            counts.keySet().stream()
                    .map(ContentModel::localName)
                    .distinct()
                    .forEach(name -> parentsOf.merge(name, 1, Integer::sum));
            element.attributes()
                    .forEach(each -> attributes.merge("@" + each.name().local(), 1, Integer::sum));
            hasText |= !element.hasChildren() || !element.ownText().text().isBlank();
        }
        List<Particle> parts = new ArrayList<>();
        children.forEach((name, each) -> parts.add(new Particle.Child(
                element(each),
                parentsOf.getOrDefault(name, 0) == same.size() ? 1 : 0,
                repeated.contains(name) ? Particle.UNBOUNDED : 1,
                "")));
        List<Member> members = new ArrayList<>();
        attributes.forEach((name, count) -> members.add(new Member(name, text, count >= same.size(), "")));
        return new Content(
                members, false, new Particle.Group(Particle.Order.ALL, parts, 1, 1), hasText ? text : null, List.of());
    }
}
