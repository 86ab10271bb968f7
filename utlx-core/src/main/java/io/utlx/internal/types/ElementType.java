package io.utlx.internal.types;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An XML element, whose content is read when it is first needed and may contain it. Make one for each declaration. */
public final class ElementType implements ValueType {
    /**
     * What an element holds.
     *
     * @param attributes each named with its {@code @}
     * @param anyAttribute whether it may have other attributes
     * @param children {@link Particle#NONE} for simple or empty content
     * @param text the type of simple or mixed content; null if it has no text
     * @param derived the whole contents that {@code xsi:type} may put in its place
     */
    public record Content(
            List<Member> attributes,
            boolean anyAttribute,
            Particle children,
            @Nullable ValueType text,
            List<Content> derived) {}

    private final String namespace;
    private final String name;
    private final String description;
    private final Origin origin;
    private final Lazy<Content> content;

    /**
     * Declares an element.
     *
     * @param namespace its URI, or empty
     * @param name its local name
     */
    public ElementType(String namespace, String name, String description, Origin origin, Supplier<Content> content) {
        this.namespace = namespace;
        this.name = name;
        this.description = description;
        this.origin = origin;
        this.content = new Lazy<>(content);
    }

    /** A whole document, as an input gives it and an output takes it: its one child is any of these. */
    public static ElementType document(List<ElementType> roots, Origin origin) {
        List<Particle> choices = roots.stream()
                .<Particle>map(root -> new Particle.Child(root, 1, 1, ""))
                .toList();
        Content content = new Content(
                List.of(), false, new Particle.Group(Particle.Order.CHOICE, choices, 1, 1), null, List.of());
        return new ElementType("", "", "", origin, () -> content);
    }

    public boolean isDocument() {
        return name.isEmpty();
    }

    public String namespace() {
        return namespace;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Origin origin() {
        return origin;
    }

    public Content content() {
        return content.get();
    }

    @Override
    public String toString() {
        return isDocument() ? "document" : "<" + name + ">";
    }
}
