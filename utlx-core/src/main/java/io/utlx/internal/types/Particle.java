package io.utlx.internal.types;

import java.util.List;

/** A piece of an XML content model, which occurs from {@code min} to {@code max} times. */
public sealed interface Particle {
    int UNBOUNDED = Integer.MAX_VALUE;

    /** No children. */
    Particle NONE = new Group(Order.SEQUENCE, List.of(), 1, 1);

    int min();

    int max();

    /** How the parts of a group combine. */
    enum Order {
        SEQUENCE,
        /** One of them; also the members of a substitution group. */
        CHOICE,
        /** Each of them, in any order. */
        ALL
    }

    /** An element; the description is that of this use of it, or empty. */
    record Child(ElementType element, int min, int max, String description) implements Particle {}

    /** {@code xs:any}. */
    record Wildcard(int min, int max) implements Particle {}

    record Group(Order order, List<Particle> parts, int min, int max) implements Particle {}
}
