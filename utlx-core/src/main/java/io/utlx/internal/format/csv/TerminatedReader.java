package io.utlx.internal.format.csv;

import java.io.IOException;
import java.io.Reader;

/** A text with one more line end, which tells when it was read beyond that. */
final class TerminatedReader extends Reader {
    private final Reader text;
    private boolean afterCarriageReturn;
    private boolean exhausted;
    private boolean terminated;
    private boolean ended;

    TerminatedReader(Reader text) {
        this.text = text;
    }

    boolean hasEnded() {
        return ended;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        int count = exhausted ? -1 : text.read(target, from, length);
        if (count >= 0) {
            afterCarriageReturn = count == 0 ? afterCarriageReturn : target[from + count - 1] == '\r';
            return count;
        }
        exhausted = true;
        if (terminated) {
            ended = true;
            return -1;
        }
        // After a carriage return, the first line feed only completes that line end.
        terminated = !afterCarriageReturn;
        afterCarriageReturn = false;
        target[from] = '\n';
        return 1;
    }

    @Override
    public void close() {
        // The text is its owner's to close.
    }
}
