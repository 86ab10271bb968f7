package io.utlx.internal.format;

import io.utlx.error.InputException;
import io.utlx.internal.stream.Pipeline;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.List;

/** Reads one format with fixed options and a fixed projection. Made once for a script, and thread-safe. */
public interface DocumentReader {
    /**
     * Reads the whole document, less what the projection leaves out. {@link Records#all} spools a large array.
     *
     * @throws InputException if any part of it is malformed, a skipped one too
     */
    Value read(Source source) throws IOException;

    /**
     * Reads no further than the first record that the path leads to, for a script that reads nothing else.
     *
     * <p>The result is a skeleton in which following the path gives the same elements as in the whole document, but
     * from a {@link Pipeline}; in JSON that is the first array met on the way. Make
     * it with {@link Records#streamed}. Where the path leads to no records, the result is that of {@link #read}.
     */
    default Value stream(Source source, List<String> path) throws IOException {
        return read(source);
    }

    /** What the script gets for data that the host has given as objects, and so needs no reading. */
    default Value admit(Value given, Source source) {
        return given;
    }

    /** Notes that the host keeps what was read, and will give it as objects to later runs. */
    default Value keep(Value read) {
        return read;
    }
}
