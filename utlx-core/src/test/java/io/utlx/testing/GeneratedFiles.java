package io.utlx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks files that are generated from the code and committed; {@code -Dutlx.regenerate} writes them. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    public static void check(Path file, String content) throws IOException {
        if (System.getProperty("utlx.regenerate") != null) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
        }
        assertThat(Files.exists(file)
                        && Files.readString(file).replace("\r\n", "\n").equals(content))
                .as(
                        "%s is up to date; if not, run: mvn -pl utlx-core test -Dtest=ReferenceTest -Dutlx.regenerate",
                        file)
                .isTrue();
    }
}
