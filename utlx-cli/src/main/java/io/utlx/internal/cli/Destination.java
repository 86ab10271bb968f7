package io.utlx.internal.cli;

import io.utlx.ContentType;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Where one output goes. Closing it without a commit leaves nothing that looks like a complete result. */
interface Destination extends Closeable {
    OutputStream stream();

    /** Says that the whole output has been written to the stream, and as what. */
    default void ends(ContentType type) throws IOException {}

    void commit() throws IOException;
}
