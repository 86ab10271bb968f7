package io.utlx;

import io.utlx.internal.format.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the modules that scripts import, and the schemas that they name. It is asked at compile time only. */
@FunctionalInterface
public interface ModuleResolver {
    /**
     * The text of a module, or of one file of a schema.
     *
     * @param location the importing script's name up to its last slash or colon, and then the imported path, which the
     *     compiler has checked to lead only downward
     * @throws IOException if there is no such module, or it cannot be read
     */
    String load(String location) throws IOException;

    /**
     * Takes locations as paths of files, and follows no symbolic link out of the given folder. A file is UTF-8, unless
     * a BOM or an XML declaration says otherwise.
     */
    static ModuleResolver filesUnder(Path folder) {
        return location -> {
            Path file = Path.of(location).toRealPath();
            if (!file.startsWith(folder.toRealPath())) {
                throw new IOException("it is not under " + folder);
            }
            return Decoded.ofFile(Files.readAllBytes(file));
        };
    }
}
