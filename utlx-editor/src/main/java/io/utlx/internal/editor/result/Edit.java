package io.utlx.internal.editor.result;

/** Replaces what stands at a location. */
public record Edit(Location location, String text) {}
