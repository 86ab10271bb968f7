package io.utlx.internal.stream;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes the files in which parts of a message wait. */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    /**
     * A new file that only its owner can read. On Unix it loses its name at once, and Windows deletes it with its
     * handle, so not even a process that is killed leaves it behind.
     */
    public static FileChannel open() throws IOException {
        Path file = Files.createTempFile("utlx-", ".spool");
        try {
            return FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }
}
