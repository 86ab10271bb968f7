package io.utlx.internal.editor.result;

/** From {@code start} up to but not including {@code end}. */
public record Range(Place start, Place end) {}
