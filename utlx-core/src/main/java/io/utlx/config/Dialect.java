package io.utlx.config;

/** Which habits of the language a script may lean on. */
public enum Dialect {
    /** {@code +} is arithmetic only, and strings never turn into numbers by themselves. */
    STANDARD,
    /**
     * For scripts written for the reference implementation: {@code +} also concatenates, arithmetic converts numeric
     * strings, and {@code |>} binds looser than {@code if}.
     */
    REFERENCE,
    /**
     * The standard dialect with safer defaults, for new scripts: decimal arithmetic, date-times that keep their offset,
     * XML that is copied as it was read, and errors where the standard dialect guesses.
     */
    STRICT
}
