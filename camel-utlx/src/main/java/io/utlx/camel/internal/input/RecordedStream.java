package io.utlx.camel.internal.input;

import io.utlx.internal.engine.Execution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.Consumer;
import org.apache.camel.converter.stream.InputStreamCache;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;

/** A stream that a split reads as its records arrive, and that can be read again afterwards if it was small. */
final class RecordedStream extends InputStream {
    private final InputStream source;
    private @Nullable ByteArrayOutputStream recording = new ByteArrayOutputStream();
    private boolean ended;

    RecordedStream(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = source.read(bytes, from, length);
        if (count < 0) {
            ended = true;
        } else if (recording != null && recording.size() + count <= Execution.READ_WHOLE) {
            recording.write(bytes, from, count);
        } else {
            recording = null;
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }

    /** Closes the source if nothing more can be had of it, and hands over the whole content if that is still there. */
    void finish(Consumer<InputStream> again) {
        if (ended || recording == null) {
            IOHelper.close(source);
        }
        if (recording != null) {
            byte[] head = recording.toByteArray();
            again.accept(
                    ended
                            ? new InputStreamCache(head)
                            : new SequenceInputStream(new ByteArrayInputStream(head), source));
        }
    }
}
