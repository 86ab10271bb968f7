package io.utlx.internal.format;

import io.utlx.error.OutputException;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Writes one format with fixed options. Made once for a script, and thread-safe. */
public interface DocumentWriter {
    /** The charset in which {@link #write} encodes this value. */
    Charset charset(Value value);

    /**
     * Writes the value and flushes, but does not close the stream. An array may be larger than memory, so go through it
     * in order, and the last time with {@link ArrayValue#drain}. After a failure nothing more is
     * written: no open bracket or tag is closed, so that what was written does not look complete.
     *
     * @throws OutputException if the format cannot hold the value; the message names the path
     */
    void write(Value value, OutputStream out, Budget budget) throws IOException;
}
