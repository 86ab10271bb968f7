package io.utlx.internal.editor.result;

/** A place of the cursor. Both numbers count from 0, and characters are UTF-16 units, as in JavaScript. */
public record Place(int line, int character) {}
