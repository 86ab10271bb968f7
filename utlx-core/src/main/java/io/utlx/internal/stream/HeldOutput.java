package io.utlx.internal.stream;

import io.utlx.config.Limits;
import io.utlx.internal.limit.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Output that waits until it is complete: in memory while it is small, and then in a temporary file until closed. */
public final class HeldOutput extends OutputStream implements Rewindable {
    private static final int IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private final Limits limits;

    public HeldOutput(Limits limits) {
        this.limits = limits;
    }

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
    public InputStream read() throws IOException {
        return file == null
                ? new ByteArrayInputStream(pending.toByteArray())
                : Channels.newInputStream(spill().position(0));
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            file = TemporaryFiles.open();
        }
        if (pending.size() > limits.maxSpoolBytes() - file.position()) {
            throw Limit.SPOOL_BYTES.exceeded("The temporary file for the output", limits);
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
