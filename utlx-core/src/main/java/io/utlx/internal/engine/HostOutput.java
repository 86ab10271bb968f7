package io.utlx.internal.engine;

import io.utlx.error.OutputException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.stream.Rewindable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The host's stream. The time spent waiting for it does not count against the run. */
final class HostOutput extends FilterOutputStream {
    private final Budget budget;
    private boolean written;

    HostOutput(OutputStream out, Budget budget) {
        super(out);
        this.budget = budget;
    }

    @Override
    public void write(int b) throws IOException {
        written = true;
        out.write(b);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        written |= length > 0;
        long waiting = RunClock.now();
        out.write(bytes, from, length);
        budget.waitedSince(waiting);
        budget.tick(length >> 4);
    }

    /** Takes back what was written, and tells whether the stream is empty now. */
    boolean takeBack() {
        if (written && out instanceof Rewindable draft) {
            try {
                draft.rewind();
            } catch (IOException e) {
                throw new OutputException("The output cannot be written: " + e, e);
            }
            written = false;
        }
        return !written;
    }
}
