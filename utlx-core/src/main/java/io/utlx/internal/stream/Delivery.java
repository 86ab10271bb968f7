package io.utlx.internal.stream;

/** How the host takes a result. Each leaves less of it in the spool than the one before, as that ends with the run. */
public enum Delivery {
    /** It is written before the run ends, so any array in it can be spooled. */
    DOCUMENT,
    /** Its elements are handed out one by one, so the result itself can be spooled, but nothing in them. */
    RECORDS,
    /** It is handed out whole. */
    VALUE
}
