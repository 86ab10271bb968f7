package io.utlx;

import io.utlx.internal.stream.Rewindable;
import java.io.ByteArrayOutputStream;

/** An output that can be taken back, as that of the command line or a route can. */
final class Draft extends ByteArrayOutputStream implements Rewindable {
    @Override
    public void rewind() {
        reset();
    }
}
