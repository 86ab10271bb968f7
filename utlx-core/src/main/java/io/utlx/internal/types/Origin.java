package io.utlx.internal.types;

/**
 * Where knowledge of a type comes from, which says how far it can be trusted.
 *
 * @param file the name of the schema or sample without its folders, for hints; empty for the script
 */
public record Origin(Authority authority, String file) {
    /** What the script builds, or a built-in gives. */
    public static final Origin SCRIPT = new Origin(Authority.SCRIPT, "");

    public enum Authority {
        SCRIPT,
        SCHEMA,
        /** It shows what can occur, and not what cannot. */
        SAMPLE
    }

    public static Origin schema(String file) {
        return new Origin(Authority.SCHEMA, file);
    }

    public static Origin sample(String file) {
        return new Origin(Authority.SAMPLE, file);
    }

    public boolean isSample() {
        return authority == Authority.SAMPLE;
    }
}
