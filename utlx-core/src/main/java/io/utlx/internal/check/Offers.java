package io.utlx.internal.check;

import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a type has. */
public final class Offers {
    private static final int DEEPEST_ARRAY = 4;

    private Offers() {}

    /** What a step can find in a value of this type, or in its elements. A name is there if any alternative has it. */
    public static List<Offer> of(ValueType type) {
        List<ValueType> owners = owners(type);
        Map<String, Offer> offers = new LinkedHashMap<>();
        Map<String, Integer> requiredIn = new HashMap<>();
        for (ValueType owner : owners) {
            for (Offer offer : own(owner)) {
                offers.putIfAbsent(offer.name(), offer);
                requiredIn.merge(offer.name(), offer.required() ? 1 : 0, Integer::sum);
            }
        }
        return offers.values().stream()
                .map(offer -> new Offer(
                        offer.name(),
                        offer.type(),
                        requiredIn.getOrDefault(offer.name(), 0) == owners.size(),
                        offer.repeats(),
                        offer.description()))
                .toList();
    }

    /** The values that a schema lists for this type, or for the text of an element of it. */
    public static List<Value> codes(ValueType type) {
        return Unions.options(type).stream()
                .flatMap(option -> option instanceof ElementType element
                        ? Stream.ofNullable(element.content().text()).flatMap(text -> Unions.options(text).stream())
                        : Stream.of(option))
                .flatMap(option -> option instanceof ScalarType scalar ? scalar.enumeration().stream() : Stream.empty())
                .toList();
    }

    /** The objects and elements among the alternatives, and inside their arrays. */
    static List<ValueType> owners(ValueType type) {
        List<ValueType> owners = new ArrayList<>();
        collect(type, owners, Collections.newSetFromMap(new IdentityHashMap<>()), 0);
        return owners;
    }

    private static void collect(ValueType type, List<ValueType> owners, Set<ValueType> seen, int depth) {
        for (ValueType option : Unions.options(type)) {
            if (depth > DEEPEST_ARRAY || !seen.add(option)) {
                continue;
            }
            if (option instanceof ObjectType || option instanceof ElementType) {
                owners.add(option);
            } else if (option instanceof ArrayOf array) {
                collect(array.element(), owners, seen, depth + 1);
            } else if (option instanceof Repeated repeated) {
                collect(repeated.element(), owners, seen, depth + 1);
            } else if (option instanceof Tuple tuple) {
                tuple.elements().forEach(element -> collect(element, owners, seen, depth + 1));
            }
        }
    }

    private static List<Offer> own(ValueType owner) {
        return owner instanceof ElementType element
                ? new ContentModel(element.content()).offers()
                : ((ObjectType) owner)
                        .members().values().stream().map(Offer::of).toList();
    }
}
