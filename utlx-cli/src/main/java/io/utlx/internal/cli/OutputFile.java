package io.utlx.internal.cli;

import io.utlx.internal.stream.Rewindable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file that is written under another name beside its own, and renamed when it is complete. */
final class OutputFile implements Destination {
    private final Path file;
    /** Absent for a device or a pipe, which renaming would replace. */
    private final @Nullable Path draft;

    private final OutputStream stream;

    OutputFile(Path named) throws IOException {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            file = named;
            draft = null;
            stream = Files.newOutputStream(named);
            return;
        }
        file = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        if (!Files.isDirectory(file.resolveSibling("."))) {
            throw new NoSuchFileException(String.valueOf(named.getParent()));
        }
        // The leading dot keeps Camel's file consumer, and most others, from picking it up.
        draft = file.resolveSibling(".utlx-" + UUID.randomUUID());
        draft.toFile().deleteOnExit();
        stream = new Draft(FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }

    private static final class Draft extends FilterOutputStream implements Rewindable {
        private final FileChannel channel;

        Draft(FileChannel channel) {
            super(Channels.newOutputStream(channel));
            this.channel = channel;
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void rewind() throws IOException {
            channel.truncate(0);
        }
    }
}
