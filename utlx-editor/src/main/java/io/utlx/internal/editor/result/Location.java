package io.utlx.internal.editor.result;

/** A range in the script or module with this name. */
public record Location(String script, Range range) {}
