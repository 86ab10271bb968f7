package io.utlx.internal.syntax;

/** One step of navigation. */
public sealed interface Step {
    /** {@code .name}, or {@code .@name} with the sign as part of the name. */
    record Named(String name) implements Step {}

    /** A dot, or {@code .@}, that no name follows. */
    record Missing(boolean attribute) implements Step {}

    /** {@code [key]}, or {@code .@[key]}. */
    record Computed(Expr key, boolean attribute) implements Step {}

    /** {@code .*}, or {@code .@*}. */
    record Wildcard(boolean attributes) implements Step {}

    /** {@code .^key}. */
    record Metadata(String key) implements Step {}

    /** {@code ..name}. */
    record Descendants(String name) implements Step {}
}
