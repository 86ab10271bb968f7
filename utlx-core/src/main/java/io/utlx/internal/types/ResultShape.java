package io.utlx.internal.types;

/** How a built-in makes its result of its arguments, where that depends on names and so no signature can say it. */
public enum ResultShape {
    NONE,
    /** The members of all arguments, of which later ones win. */
    MERGE,
    /** The members of two objects, merged at every depth. */
    DEEP_MERGE,
    /** One string, array or object of all arguments. */
    CONCATENATE,
    /** The members of the first argument that the second lists. */
    PICK,
    /** The members of the first argument that the second does not list. */
    OMIT,
    /** Some members of the first argument. */
    SOME_MEMBERS,
    /** The names of the first argument, with the values that the signature gives. */
    NEW_VALUES,
    /** The members {@code value} of what the second argument gives for each entry of the first. */
    NEW_ENTRIES,
    /** Each of the first argument with those of the second, under the name that is the fifth. */
    NEST,
    /** The members of each of the first argument, and of its children under the name that is the second. */
    UNNEST,
    /** What the second argument names in the first. */
    GET,
    /** What is at a path in the first argument, or else the third. */
    GET_PATH,
    /** The first argument with the third at a path. */
    SET_PATH,
    /** An array as it is, and anything else as an array of itself. */
    TO_ARRAY,
    /** What a last argument that is a function gives for an element of each of the others. */
    ZIP,
    /** The first argument, or if that is a string the second. */
    UNLESS_TEXT,
    /** The elements of arrays at any depth. */
    FLATTEN
}
