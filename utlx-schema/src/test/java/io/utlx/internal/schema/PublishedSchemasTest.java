package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Converts the XML Schemas and JSON Schemas under the folder {@code -Dutlx.schemas}, which are not ours to ship. */
@EnabledIfSystemProperty(named = "utlx.schemas", matches = ".+")
class PublishedSchemasTest {
    private static final String FIELDS = "values($input['%types']) |> flatMap(type => type['%fields'] ?? [])"
            + " |> map(field => field['%name']) |> joinBy(' ')";

    @TestFactory
    Stream<DynamicTest> eachConvertsToEveryOtherFormat() throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(Path.of(System.getProperty("utlx.schemas")))) {
            files = listed.filter(file -> file.toString().matches(".*\\.(xsd|json)"))
                    .sorted()
                    .toList();
        }
        assertThat(files).isNotEmpty();
        return files.stream()
                .flatMap(file -> Schemas.FORMATS.stream()
                        .map(to -> dynamicTest(file.getFileName() + " to " + to, () -> check(file, to))));
    }

    private static void check(Path file, String to) throws IOException {
        String from = file.toString().endsWith(".xsd") ? "xsd" : "jsch";
        String text = Files.readString(file);
        Schemas.Result result = Schemas.convert(from, to, text);
        if (to.equals("tsch") || result.log().contains("left out since it does not use them")) {
            assertThat(result.log()).contains("left out");
        } else {
            assertThat(fields(to, result.text()))
                    .containsAll(fields(from, text).stream()
                            .filter(name -> !name.equals("_text"))
                            .toList());
        }
    }

    private static List<String> fields(String format, String text) {
        return List.of(Schemas.run(format, "text", FIELDS, text)
                .replaceAll("[^\\w ]", "_")
                .split(" ", -1));
    }
}
