package io.utlx.config;

/** How arithmetic is done. Numbers that are only copied keep their spelling in both modes. */
public enum NumberMode {
    /** IEEE double, with whole numbers exact while they fit 64 bits. */
    DOUBLE,
    /** Exact decimal; a division that does not end keeps 34 digits. */
    DECIMAL
}
