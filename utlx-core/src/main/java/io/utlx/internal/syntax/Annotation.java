package io.utlx.internal.syntax;

import java.util.List;

/** A type as it is written after a colon. The checker reads it, and evaluation does not. */
public sealed interface Annotation {
    Span span();

    /** {@code String}, or {@code Array<T>}. */
    record Named(Name name, List<Annotation> arguments, Span span) implements Annotation {}

    /** {@code T?}. */
    record OrNull(Annotation type, Span span) implements Annotation {}

    /** {@code A | B}. */
    record Union(List<Annotation> alternatives, Span span) implements Annotation {}
}
