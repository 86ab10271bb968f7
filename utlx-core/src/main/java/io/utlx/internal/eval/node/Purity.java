package io.utlx.internal.eval.node;

/** How freely the compiler may treat a call of a built-in. Each is stricter than the one before. */
public enum Purity {
    /** Equal arguments give equal results. */
    PURE,
    /** It is never folded, skipped or hoisted, but no other call can tell when it was made. */
    VARYING,
    /** It reads or changes state, so its order among other such calls counts too. */
    STATEFUL
}
