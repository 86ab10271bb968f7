package io.utlx.internal.stream;

import java.io.IOException;

/** A host's stream that lets a run start again, when the end of a document changes the meaning of its records. */
public interface Rewindable {
    /** Goes back to the start: an input is read again, and an output forgets what was written. */
    void rewind() throws IOException;
}
