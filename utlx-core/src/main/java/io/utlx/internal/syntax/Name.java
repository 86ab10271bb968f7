package io.utlx.internal.syntax;

/** A name and where it is written. One that is missing is empty. */
public record Name(String text, Span span) {}
