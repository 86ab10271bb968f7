package io.utlx.internal.generate;

import io.utlx.internal.stdlib.LibraryIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the {@link LibraryIndex} into the directory of classes that its argument names. */
public final class IndexWriter {
    private IndexWriter() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], LibraryIndex.RESOURCE), LibraryIndex.ofDeclarations());
    }
}
