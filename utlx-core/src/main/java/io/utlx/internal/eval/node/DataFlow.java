package io.utlx.internal.eval.node;

/**
 * How data flows through a built-in, which is all that the compiler's analyses know of it. "The array" is its first
 * argument, and "the function" its second, which gets each element and its index.
 */
public enum DataFlow {
    /** Nothing is promised: it may read all of every argument, in any order. */
    OPAQUE,

    /** It gives the function's result for each element. */
    MAPS,
    /** As {@link #MAPS}, and splices the results that are arrays. */
    FLAT_MAPS,
    /** It gives the elements that pass the function; of an object, the members. */
    FILTERS,

    /** It counts the elements, and looks into none. */
    COUNTS,
    /** It counts the elements that pass the function. */
    COUNTS_PASSING,
    /** It makes one value of the elements, each of which it may read whole. */
    FOLDS,
    /** It makes one value of the function's results, and does not itself look into an element. */
    FOLDS_RESULTS,

    /** It gives the first element that passes the function. */
    FINDS,
    /** It tells whether, or where, an element passes the function. */
    TESTS,
    /** It gives one element, chosen by its position. */
    PICKS,
    /** It gives one element, chosen by the function's results. */
    PICKS_BY_KEY,
    /** It gives an array of the elements, or of some, arranged by their positions. */
    ARRANGES,
    /** It gives an array of the elements, or of some, arranged by the function's results. */
    ARRANGES_BY_KEY,
    /** It gives one run of the elements, chosen by their positions. */
    SLICES,
    /** It gives the elements, and splices those that are arrays. */
    FLATTENS,
    /** It may read all of every argument, but of arrays only passes the elements on, in order. */
    JOINS,

    /** It gives one of its arguments, and asks of each only whether it is null. */
    CHOOSES,
    /** It looks only at the kind of its first argument, at its size, or at the names of its members. */
    INSPECTS;

    /** Whether it passes on what it makes of each element before it needs the next. */
    public boolean isStage() {
        return this == MAPS || this == FLAT_MAPS || this == FILTERS;
    }

    /** Whether it goes through the array once and in order, to give one value. */
    public boolean isAggregate() {
        return this == COUNTS || this == COUNTS_PASSING || this == FOLDS || this == FOLDS_RESULTS;
    }
}
