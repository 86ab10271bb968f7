package io.utlx.internal.validate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Holds a result until it is validated: in memory while it is small, and then in a temporary file that is gone when
 * this is closed.
 */
public final class HeldOutput extends OutputStream {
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

    /** All that was written, from its start. Nothing may be written afterwards. */
    public InputStream read() throws IOException {
        return file == null
                ? new ByteArrayInputStream(pending.toByteArray())
                : Channels.newInputStream(spill().position(0));
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("utlx-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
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
