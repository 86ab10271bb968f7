package io.utlx.internal.check;

import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Union;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The content of an XML element by name, with what {@code xsi:type} may add. */
final class ContentModel {
    private static final Set<String> INSTANCE_ATTRIBUTES =
            Set.of("type", "nil", "schemaLocation", "noNamespaceSchemaLocation");

    /** One place of an element in a content model, with the groups around it from the outermost on. */
    record Place(Particle.Child child, int index, List<Particle.Group> groups, boolean derived) {
        ElementType element() {
            return child.element();
        }

        boolean isRequired() {
            return !derived
                    && child.min() > 0
                    && groups.stream()
                            .allMatch(group -> group.min() > 0
                                    && (group.order() != Particle.Order.CHOICE
                                            || group.parts().size() == 1));
        }

        boolean repeats() {
            return child.max() > 1 || groups.stream().anyMatch(group -> group.max() > 1);
        }

        /** How many groups hold both. Two groups with equal parts are still two. */
        @SuppressWarnings("ReferenceEquality")
        private int sharedDepth(Place other) {
            int depth = 0;
            while (depth < Math.min(groups.size(), other.groups.size())
                    && groups.get(depth) == other.groups.get(depth)) {
                depth++;
            }
            return depth;
        }

        boolean mustPrecede(Place other) {
            List<Particle.Group> shared = groups.subList(0, sharedDepth(other));
            return index < other.index
                    && !shared.isEmpty()
                    && shared.get(shared.size() - 1).order() == Particle.Order.SEQUENCE
                    && shared.stream().noneMatch(group -> group.max() > 1);
        }

        private boolean occursWith(Place other) {
            int depth = sharedDepth(other);
            return !derived
                    && !other.derived
                    && depth > 0
                    && groups.get(depth - 1).order() != Particle.Order.CHOICE
                    && element().namespace().equals(other.element().namespace());
        }
    }

    /** Groups can share their parts, so a small schema can have a huge model. */
    private static final int MOST_PARTICLES = 20_000;

    private final Map<String, List<Place>> places = new LinkedHashMap<>();
    private final Map<String, Member> attributes = new LinkedHashMap<>();
    private boolean anyElement;
    private boolean anyAttribute;
    private int particles;

    ContentModel(Content content) {
        add(content, false);
        for (Content derived : content.derived()) {
            add(derived, true);
        }
    }

    private void add(Content content, boolean derived) {
        anyAttribute |= content.anyAttribute();
        for (Member attribute : content.attributes()) {
            attributes.putIfAbsent(
                    attribute.name(),
                    new Member(
                            attribute.name(),
                            attribute.type(),
                            attribute.required() && !derived,
                            attribute.description()));
        }
        add(content.children(), List.of(), derived);
    }

    private void add(Particle particle, List<Particle.Group> around, boolean derived) {
        if (++particles > MOST_PARTICLES || particle instanceof Particle.Wildcard) {
            anyElement = true;
        } else if (particle instanceof Particle.Child child && child.max() > 0) {
            places.computeIfAbsent(child.element().name(), name -> new ArrayList<>())
                    .add(new Place(child, particles, around, derived));
        } else if (particle instanceof Particle.Group group) {
            List<Particle.Group> inner = new ArrayList<>(around);
            inner.add(group);
            for (Particle part : group.parts()) {
                add(part, inner, derived);
            }
        }
    }

    /** A script chooses its prefixes and a document its own, so names are compared without them. */
    static String localName(String name) {
        int colon = name.indexOf(':');
        return colon < 0 ? name : (name.startsWith("@") ? "@" : "") + name.substring(colon + 1);
    }

    /** Whether any element may have this attribute, whatever its schema says. */
    static boolean isEverywhere(String attribute) {
        return attribute.equals("@xmlns")
                || attribute.startsWith("@xmlns:")
                || INSTANCE_ATTRIBUTES.contains(localName(attribute).substring(1));
    }

    List<Place> placesOf(String name) {
        return places.getOrDefault(localName(name), List.of());
    }

    /** The child element or attribute that a step finds. */
    @Nullable
    Offer find(String name) {
        if (!name.startsWith("@")) {
            List<Place> found = placesOf(name);
            return found.isEmpty() ? null : offer(found);
        }
        Member attribute = attributes.get(name);
        for (Member other : attributes.values()) {
            if (attribute == null && localName(other.name()).equals(localName(name))) {
                attribute = other;
            }
        }
        return attribute == null ? null : Offer.of(attribute);
    }

    /** The child elements in their order, and then the attributes. */
    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        places.values().forEach(same -> offers.add(offer(same)));
        attributes.values().forEach(attribute -> offers.add(Offer.of(attribute)));
        return offers;
    }

    private static Offer offer(List<Place> same) {
        Place first = same.get(0);
        List<ValueType> elements =
                same.stream().<ValueType>map(Place::element).distinct().toList();
        String description = first.child.description();
        return new Offer(
                first.element().name(),
                elements.size() == 1 ? elements.get(0) : new Union(elements),
                same.stream().anyMatch(Place::isRequired),
                same.stream()
                        .anyMatch(place -> place.repeats() || (place.index != first.index && place.occursWith(first))),
                description.isEmpty() ? first.element().description() : description);
    }

    /** Whether a wildcard lets it have other names of this kind. */
    boolean allowsOthersLike(String name) {
        return name.startsWith("@") ? anyAttribute : anyElement;
    }

    boolean isComplete() {
        return particles <= MOST_PARTICLES;
    }
}
