package io.utlx.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.stdlib.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler must know of a built-in stands in its declaration, so that a new one needs no change here. */
class BuiltinNamesTest {
    private static final Pattern QUOTED_WORD = Pattern.compile("\"(\\w+)\"");

    @ParameterizedTest
    @ValueSource(strings = {"compile", "resolve"})
    void theCompilerNamesNoBuiltin(String layer) throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/utlx/internal", layer))) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            assertThat(QUOTED_WORD.matcher(Files.readString(source)).results().map(word -> word.group(1)))
                    .as("the strings in %s", source)
                    .doesNotContainAnyElementsOf(Library.names());
        }
    }
}
