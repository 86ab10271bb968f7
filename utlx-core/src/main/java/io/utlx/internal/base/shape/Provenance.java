package io.utlx.internal.base.shape;

/** What a value remembers of the CSV or YAML that it was read from. It never counts in a comparison. */
public sealed interface Provenance permits Heading, YamlNotation, Provenance.Mark {
    /** What needs no details. */
    enum Mark implements Provenance {
        /** An array of the documents of a YAML text, which stay separate in YAML output. */
        YAML_DOCUMENTS,
        /** A CSV cell that is a number in another format than its input's, and so is none in arithmetic. */
        FOREIGN_NUMBER
    }

    /**
     * What a changed copy of the object or array remembers.
     *
     * @param mayRemove whether the edit is one that can drop or rename members
     */
    default Provenance ofCopy(boolean mayRemove) {
        return this;
    }
}
