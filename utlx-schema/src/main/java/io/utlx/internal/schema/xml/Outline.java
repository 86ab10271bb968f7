package io.utlx.internal.schema.xml;

import io.utlx.internal.format.TextType;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.Particle;
import io.utlx.udm.LoneValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is looked up about an element's content for each tag of a message. */
final class Outline {
    /** That of an element which the schema does not declare. */
    static final Outline UNKNOWN =
            new Outline(new ElementType.Content(List.of(), true, Particle.NONE, null, List.of()));

    /** A child that the content declares. */
    static final class Child {
        final int index;
        private final ElementType element;
        private final @Nullable Child namesake;
        private boolean repeats;
        private volatile @Nullable Outline outline;

        private Child(int index, ElementType element, @Nullable Child namesake) {
            this.index = index;
            this.element = element;
            this.namesake = namesake;
        }

        boolean repeats() {
            return repeats;
        }

        Outline outline(Function<ElementType, Outline> outlines) {
            Outline known = outline;
            if (known == null) {
                known = outlines.apply(element);
                outline = known;
            }
            return known;
        }
    }

    final Set<String> repeating;
    final TextType textType;
    final List<Patterned> textPatterns;

    /** Whether the JDK gathers the text, to judge it at the end tag. */
    final boolean isSimple;

    private final Map<String, Child> children = new HashMap<>();
    private final Map<String, TextType> attributeTypes = new HashMap<>();
    private final Map<String, List<Patterned>> attributePatterns = new HashMap<>();
    private final Set<String> identifiers = new HashSet<>();
    private int size;

    Outline(ElementType.Content content) {
        Set<String> repeated = new HashSet<>();
        occurrences(content.children()).forEach((child, most) -> {
            child.repeats = most > 1;
            if (child.repeats) {
                repeated.addAll(List.of(child.element.name(), LoneValue.BY_SCHEMA));
            }
        });
        for (Member attribute : content.attributes()) {
            String local = attribute.name().replaceFirst("^@(xml:)?", "");
            SimpleType type = XsdTypes.simpleOf(attribute.type());
            attributeTypes.put(local, type.textType());
            attributePatterns.put(local, type.patterns());
            if (type.builtIn().startsWith("ID")) {
                identifiers.add(local);
            }
        }
        this.repeating = Set.copyOf(repeated);
        this.textType = XsdTypes.textOf(content).textType();
        this.textPatterns = XsdTypes.textOf(content).patterns();
        this.isSimple = content.text() != null && content.children().equals(Particle.NONE);
    }

    /** How often each child can occur, where 2 stands for any more than once. */
    private Map<Child, Integer> occurrences(Particle particle) {
        Map<Child, Integer> most = new HashMap<>();
        if (particle instanceof Particle.Child use) {
            most.put(declare(use.element()), 1);
        } else if (particle instanceof Particle.Group group) {
            boolean choice = group.order() == Particle.Order.CHOICE;
            for (Particle part : group.parts()) {
                occurrences(part)
                        .forEach((child, count) -> most.merge(child, count, (a, b) -> choice ? Math.max(a, b) : 2));
            }
        }
        if (particle.max() > 1) {
            most.replaceAll((child, count) -> 2);
        }
        return most;
    }

    private Child declare(ElementType element) {
        Child child = child(element.namespace(), element.name());
        if (child == null) {
            child = new Child(size++, element, children.get(element.name()));
            children.put(element.name(), child);
        }
        return child;
    }

    @Nullable
    Child child(String namespace, String local) {
        Child child = children.get(local);
        while (child != null && !child.element.namespace().equals(namespace)) {
            child = child.namesake;
        }
        return child;
    }

    /** The namespace of a child with this local name, or null if there is none. */
    @Nullable
    String namespaceOf(String local) {
        Child child = children.get(local);
        return child == null ? null : child.element.namespace();
    }

    Set<String> childNames() {
        return new TreeSet<>(children.keySet());
    }

    Set<String> attributeNames() {
        return new TreeSet<>(attributeTypes.keySet());
    }

    /** The number of children that it declares. */
    int size() {
        return size;
    }

    TextType attributeType(String local) {
        return attributeTypes.getOrDefault(local, TextType.UNKNOWN);
    }

    /** Whether the attribute is an ID or refers to one, which the JDK keeps until the document ends. */
    boolean isIdentifier(String local) {
        return identifiers.contains(local);
    }

    List<Patterned> attributePatterns(String local) {
        return attributePatterns.getOrDefault(local, List.of());
    }
}
