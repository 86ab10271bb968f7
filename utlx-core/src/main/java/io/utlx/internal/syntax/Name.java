package io.utlx.internal.syntax;

/** A name and where it is written. */
public record Name(String text, Span span) {}
