package io.utlx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final String TEN_BYTES = "[1,2,3,45]";

    private static String run(String script, Limits limits, List<Input> documents) {
        return Utlx.builder()
                .limits(limits)
                .pretty(false)
                .build()
                .compile(script)
                .transform(Input.ofBatch(documents))
                .asString()
                .strip();
    }

    private static List<Input> copies(int count, Supplier<Input> document) {
        return Stream.generate(document).limit(count).toList();
    }

    @Test
    void eachDocumentIsReadInItsOwnWay(@TempDir Path folder) throws IOException {
        List<Input> documents = List.of(
                Input.of("{\"o\": {\"n\": \"a\", \"skipped\": 1}}"),
                Input.of("<o><n>Zoë</n></o>".getBytes(ISO_8859_1)).withCharset(ISO_8859_1),
                Input.of(new StringReader("{o: {n: c}}")).withContentType("application/yaml"),
                Input.of(Files.writeString(folder.resolve("d"), "<o><n>d</n></o>")),
                Input.ofObject(Map.of("o", Map.of("n", "e"))),
                Input.ofObject(null));
        assertThat(run("$input |> map((d) -> d?.o?.n)", Limits.defaults(), documents))
                .isEqualTo("[\"a\",\"Zoë\",\"c\",\"d\",\"e\",null]");
    }

    @Test
    void aDocumentThatIsAnArrayOrABatchStaysOneElement() {
        List<Input> documents = List.of(Input.of("a,b\n1,2\n3,4\n"), Input.ofBatch(List.of(Input.of("{\"b\":5}"))));
        assertThat(run("$input |> map((rows) -> rows |> map((row) -> row.b))", Limits.defaults(), documents))
                .isEqualTo("[[2,4],[5]]");
    }

    @Test
    void anErrorNamesTheIndex() {
        assertThatThrownBy(() -> run("count($input)", Limits.defaults(), List.of(Input.of("1"), Input.of("{\"a\""))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("$input[1]: line 1");
    }

    @Test
    void theDocumentsShareTheLimitOnBytes() {
        Limits limits = Limits.defaults().withMaxInputBytes(30);
        List<Supplier<Input>> kinds = List.of(
                () -> Input.of(TEN_BYTES),
                () -> Input.of(TEN_BYTES.getBytes(UTF_8)),
                () -> Input.of(new ByteArrayInputStream(TEN_BYTES.getBytes(UTF_8))),
                () -> Input.of(new StringReader(TEN_BYTES)),
                () -> Input.ofObject(TEN_BYTES));
        for (Supplier<Input> kind : kinds) {
            assertThat(run("count($input)", limits, copies(3, kind))).isEqualTo("3");
            assertThatThrownBy(() -> run("count($input)", limits, copies(9, kind)))
                    .isInstanceOf(LimitException.class)
                    .hasMessage("The batch up to $input[3] exceeds the limit of 30 bytes;"
                            + " the option maxInputBytes raises it");
        }
    }

    @Test
    void theDocumentsShareTheLimitOnValues() {
        Limits limits = Limits.defaults().withMaxInputValues(100);
        assertThat(run("sum(flatten($input))", limits, copies(2, () -> Input.of(TEN_BYTES))))
                .isEqualTo("102");
        assertThatThrownBy(() -> run("$input", limits, copies(40, () -> Input.of(TEN_BYTES))))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("The batch up to $input[", "maxInputValues");
    }
}
