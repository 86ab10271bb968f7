package io.utlx.internal.format.json;

/** How many JSON values an input holds. */
enum Framing {
    /** One. */
    DOCUMENT,
    /** Any number, on whatever lines, which make an array. */
    LINES,
    /** One; or, if the first has a line to itself and another follows, any number. */
    EITHER
}
