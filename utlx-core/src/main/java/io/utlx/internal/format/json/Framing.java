package io.utlx.internal.format.json;

/** How many JSON values an input holds. */
enum Framing {
    /** One. */
    DOCUMENT,
    /** One on each line, which make an array. */
    LINES,
    /** One; or, if the first is followed by a line with another, one on each line. */
    EITHER
}
