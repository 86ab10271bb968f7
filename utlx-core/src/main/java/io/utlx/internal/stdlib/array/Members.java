package io.utlx.internal.stdlib.array;

import io.utlx.internal.eval.Navigation;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members of objects and XML elements, as the array, object and type functions share them. */
public final class Members {
    private Members() {}

    /** What {@code target[name]} gives, or Java's null if the target has no such member, or none at all. */
    public static @Nullable Value find(Value target, String name, Budget budget) {
        if (!Views.isObjectLike(target)) {
            return null;
        }
        Value member = Navigation.member(target, name, true, budget);
        boolean absent = member == null || (member.isNull() && !(member instanceof XmlElement));
        return !absent
                        || (target instanceof ObjectValue object
                                && object.shape().find(name) >= 0)
                ? member
                : null;
    }

    /** The keys of the members that a name reaches, such as the prefixed ones of a local name; else the name. */
    public static Set<String> keysOf(Value target, String name) {
        if (target instanceof ObjectValue object && object.has(name)) {
            // Some objects find their keys in any letter case.
            return Set.of(object.key(object.shape().indexOf(name)));
        }
        if (!(target instanceof XmlElement element)) {
            return Set.of(name);
        }
        if (!Navigation.namesChildren(name)) {
            return Set.of(name.startsWith("@") ? "@" + attributeName(element, name.substring(1)) : XmlElement.TEXT_KEY);
        }
        Value found = element.child(name);
        Set<String> keys = new LinkedHashSet<>();
        for (Value child : found instanceof XmlElement ? ArrayValue.of(found) : Views.array(found)) {
            keys.add(((XmlElement) child).name().qualified());
        }
        return keys.isEmpty() ? Set.of(name) : keys;
    }

    private static String attributeName(XmlElement element, String wanted) {
        List<XmlName> names =
                element.attributes().stream().map(XmlAttribute::name).toList();
        return names.stream().anyMatch(name -> name.qualified().equals(wanted))
                ? wanted
                : names.stream()
                        .filter(name -> name.local().equals(wanted))
                        .map(XmlName::qualified)
                        .findFirst()
                        .orElse(wanted);
    }

    /** The text of a value as the key of a new member, charged for unless it is a string already. */
    public static String key(Value value, Budget budget) {
        String key = Texts.of(value, budget);
        budget.tick(1 + (key.length() >> 4));
        budget.charge(value.kind() == Kind.STRING ? 0 : Sizes.ofText(key.length()));
        return key;
    }

    /** The members of all the objects, of which later ones win. */
    public static ObjectValue merge(List<ObjectValue> objects) {
        ObjectValue.Builder merged = ObjectValue.builder();
        ObjectValue.Origin origin = ObjectValue.Origin.BUILT;
        for (ObjectValue object : objects) {
            merged.putAll(object);
            origin = combined(origin, object.origin());
        }
        return merged.build(origin);
    }

    /** The members whose keys pass the test. */
    public static ObjectValue select(ObjectValue object, Predicate<String> test) {
        ObjectValue.Builder kept = ObjectValue.builder();
        for (int i = 0; i < object.size(); i++) {
            if (test.test(object.key(i))) {
                kept.put(object.key(i), object.value(i));
            }
        }
        return kept.build(combined(object.origin(), ObjectValue.Origin.BUILT));
    }

    /** The values, in order. */
    public static List<Value> values(ObjectValue object) {
        return IntStream.range(0, object.size()).mapToObj(object::value).toList();
    }

    /** A {@code [key, value]} pair for each member; the caller charges for the list. */
    public static List<Value> pairs(ObjectValue object, Budget budget) {
        List<Value> pairs = new ArrayList<>(object.size());
        for (int i = 0; i < object.size(); i++) {
            pairs.add(budget.charge(ArrayValue.of(StringValue.of(object.key(i)), object.value(i))));
        }
        return pairs;
    }

    /** The origin of an object that has members of both: that of the first which has attributes to hide. */
    public static ObjectValue.Origin combined(ObjectValue.Origin first, ObjectValue.Origin second) {
        if (hidesMembers(first)) {
            return first;
        }
        return hidesMembers(second) ? second : ObjectValue.Origin.BUILT;
    }

    private static boolean hidesMembers(ObjectValue.Origin origin) {
        return origin == ObjectValue.Origin.XML || origin == ObjectValue.Origin.ODATA;
    }
}
