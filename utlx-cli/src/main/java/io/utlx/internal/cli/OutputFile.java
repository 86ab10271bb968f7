package io.utlx.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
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
        stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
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
}
