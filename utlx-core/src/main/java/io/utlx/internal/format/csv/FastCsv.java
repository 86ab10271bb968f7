package io.utlx.internal.format.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import io.utlx.error.ScriptException;

/** The library that parses CSV, of which an application may have put an older version in place of ours. */
final class FastCsv {
    private static final boolean USABLE = isUsable();

    private FastCsv() {}

    /** Fails in plain words, where the first message would otherwise meet a missing method. */
    static void require() {
        if (!USABLE) {
            throw new ScriptException(
                    "CSV needs FastCSV 4.0 or later, but the class path has an older one or none; "
                            + "declare a current de.siegmar:fastcsv in the application's build",
                    null);
        }
    }

    /** A reader of rows that may differ in length. */
    @SuppressWarnings("removal") // What replaces these methods is missing from the first versions of FastCSV 4.
    static CsvReader.CsvReaderBuilder raggedRows() {
        // We read no comments by it, yet FastCSV 4.0 refuses its comment character, #, as a delimiter.
        return CsvReader.builder()
                .commentCharacter('\uFEFF')
                .allowExtraFields(true)
                .allowMissingFields(true);
    }

    private static boolean isUsable() {
        try {
            raggedRows();
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }
}
