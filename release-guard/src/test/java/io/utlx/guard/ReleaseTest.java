package io.utlx.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds this build to the promises of the last release. With {@code -Dutlx.release} it adds its own to them. */
class ReleaseTest {
    @Test
    void theJavaApiIsKept() throws IOException {
        assertKept("java-api.txt", JavaApi.on(System.getProperty("java.class.path")));
    }

    @Test
    void camelOptionsAndHeadersAreKept() throws IOException {
        assertKept("camel.txt", CamelOptions.current());
    }

    @Test
    void commandsAndFlagsAreKept() throws IOException, ClassNotFoundException {
        assertKept("command-line.txt", Commands.of(Class.forName("io.utlx.internal.cli.UtlxCommand")));
    }

    @Test
    void functionsAreKept() throws IOException {
        assertKept("functions.txt", Language.functions());
    }

    @Test
    void formatOptionsAreKept() throws IOException {
        assertKept("formats.txt", Language.formats());
    }

    private static void assertKept(String name, Surface current) throws IOException {
        Path promises = Path.of("promises", name);
        List<String> breaks = current.breaks(Files.readAllLines(promises));
        assertThat(breaks)
                .withFailMessage(
                        "This breaks what was written against the last release (release-guard/promises/%s).%n"
                                + "Keep the old form working beside the new one.%n  %s",
                        name, String.join("\n  ", breaks))
                .isEmpty();
        if (System.getProperty("utlx.release") != null) {
            Files.writeString(promises, String.join("\n", current.lines()) + "\n");
        }
        assertThat(promises).isNotEmptyFile();
    }
}
