package io.utlx.internal.cli;

import io.utlx.internal.stream.Rewindable;
import io.utlx.internal.stream.TemporaryFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Output that waits until it is complete: in memory while it is small, and then in a temporary file until closed. */
final class HeldOutput extends OutputStream implements Rewindable {
    private static final int IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable FileChannel file;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        pending.write(bytes, from, length);
        if (pending.size() >= IN_MEMORY) {
            spill();
        }
    }

    @Override
    public void rewind() throws IOException {
        pending.reset();
        if (file != null) {
            file.truncate(0);
        }
    }

    /** All that was written, from its start. Nothing may be written afterwards. */
    InputStream read() throws IOException {
        return file == null
                ? new ByteArrayInputStream(pending.toByteArray())
                : Channels.newInputStream(spill().position(0));
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            file = TemporaryFiles.open();
        }
        pending.writeTo(Channels.newOutputStream(file));
        pending.reset();
        return file;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
