package io.utlx.internal.eval.node;

import org.jspecify.annotations.Nullable;

/** One thing that a callback does, split into what depends on the element and what on the rest, which is the probe. */
public sealed interface SearchStep {
    /** When something is evaluated: for each element as the index is built, for each search, or both. */
    enum Side {
        ELEMENT,
        PROBE,
        BOTH
    }

    /** A pure expression and its frame: 0 is the callback's, and each {@link Enter} opens another. */
    record Term(Node node, int frame) {}

    /** Opens the frame of a call of one of the script's functions. */
    record Enter(Term function, int frame) implements SearchStep {}

    /** Sets a parameter or a let. */
    record Bind(Side side, Term value, int frame, int slot) implements SearchStep {}

    /** A condition that must have this truth; with null, an operand that only must not fail. */
    record Guard(Side side, Term condition, @Nullable Boolean wanted) implements SearchStep {}

    /** Two values that must be equal; without a probe, the built-in gives it. */
    record Key(Term element, @Nullable Term probe) implements SearchStep {}

    /** Two values that are compared, which fails unless their sorts have an order. */
    record Ordered(Term element, Term probe) implements SearchStep {}
}
