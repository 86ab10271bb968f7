package io.utlx.internal.format.json;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReaderTest {
    private static Transformation compile(String from, String body, Limits limits) {
        return Utlx.builder().pretty(false).limits(limits).build().compile(Scripts.script(from, "json", body));
    }

    private static String streamed(String from, String body, String input) {
        Transformation script = compile(from, body, Limits.defaults().withMaxInputValues(20));
        assertThat(script.streamsRecords()).isTrue();
        try (Stream<Output> records = script.records(Map.of("input", Input.of(input)))) {
            return records.map(Output::asString).collect(Collectors.joining(" "));
        }
    }

    @Test
    void objectsThatShareSomeKeysKeepTheirOwn() {
        String json = "[{'a':1,'b':2},{'a':3},{'a':4,'b':5,'c':6},{},{'b':7,'a':8},{'a':9,'c':{'a':0}},{'a':1,'b':2}]"
                .replace('\'', '"');
        Transformation whole = compile("json", "$input", Limits.defaults());
        Transformation projected = compile("json", "map($input, (o) -> o.b)", Limits.defaults());
        for (int run = 0; run < 3; run++) {
            assertThat(whole.transform(Input.of(json)).asString()).isEqualTo(json);
            assertThat(projected.transform(Input.of(json)).asString()).isEqualTo("[2,null,5,null,7,null,2]");
        }
    }

    @Test
    void moreLayoutsThanTheCacheHoldsAreStillRead() {
        String json = IntStream.range(0, 30_000)
                .mapToObj(i -> "{\"id\":" + i + ",\"k" + i + "\":{\"n" + i % 20 + "\":1}}")
                .collect(Collectors.joining(",", "[", "]"));
        Transformation script = compile("json", "$input", Limits.defaults());
        for (int run = 0; run < 2; run++) {
            assertThat(script.transform(Input.of(json)).asString()).isEqualTo(json);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {(256 << 10) - 1, 256 << 10, (256 << 10) + 1, 1 << 20, (1 << 20) + 1, 3 << 20})
    void aStreamIsReadWholeWhereverReadingAheadEnds(int size) {
        String json = "[\"" + "x".repeat(size - 6) + "\",7]";
        Transformation script = compile(
                "json", "[length($input[0]), $input[1]]", Limits.defaults().withMaxInputBytes(16 << 20));
        Input stream = Input.of(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
        assertThat(script.transform(stream).asString()).isEqualTo("[" + (size - 6) + ",7]");
    }

    @Test
    void ofDuplicateKeysTheLastWinsWhateverLayoutIsKnown() {
        assertThat(eval(
                        "$input",
                        "[{\"a\":1,\"b\":2},{\"a\":1,\"b\":2,\"a\":3},{\"a\":4,\"a\":5},{\"a\":6,\"\\u0061\":7}]"))
                .isEqualTo("[{\"a\":1,\"b\":2},{\"a\":3,\"b\":2},{\"a\":5},{\"a\":7}]");
    }

    @Test
    void longKeysAndSurrogatesSurvive() {
        String json =
                "{\"" + "k".repeat(60_000) + "\":1,\"\uD83D\uDE00\":\"\uD83D\uDE00\",\"half\":\"\\uDE00\\uD83D\"}";
        assertThat(eval("$input", json)).isEqualTo(json);
        assertThat(eval("$input['\uD83D\uDE00']", "{\"\\ud83d\\ude00\":1}")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json  | {"é": 1,}          | line 1, column 9
            json  | {"skipped": [1 2]} | malformed JSON
            json  | {"skipped": "\\x"} | malformed JSON
            json  | {"a": 01}          | malformed JSON
            json  | {"a": NaN}         | malformed JSON
            json  | {"a": [1           | malformed JSON
            json  | {}~{}              | jsonl
            json  | {} x               | text after the end
            """)
    void malformedInputIsAnErrorEvenWhereItIsSkipped(String format, String input, String words) {
        assertThatThrownBy(() -> eval("$input.a", format, input.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("enable");
    }

    @Test
    void emptyInputAndBlankLines() {
        assertThat(eval("$input", " \n")).isEqualTo("null");
        assertThat(eval("$input", "jsonl", "")).isEqualTo("[]");
        assertThat(eval("$input", "jsonl", "\n1\r\n\r\n[2]\r\"x\"")).isEqualTo("[1,[2],\"x\"]");
    }

    @Test
    void limitsNameTheirOptions() {
        Map.of(
                        "[".repeat(1001),
                        "maxDepth",
                        "{\"skipped\":" + "[".repeat(1001),
                        "maxDepth",
                        "{\"a\":" + "1".repeat(1001) + "}",
                        "maxNumberDigits",
                        "{\"a\":1e99999}",
                        "maxNumberExponent")
                .forEach((json, option) -> assertThatThrownBy(() -> eval("$input.a", json))
                        .isInstanceOf(LimitException.class)
                        .hasMessageContaining(option));
    }

    @Test
    void streamedRecordsAreLimitedOneByOne() {
        List<String> records = Collections.nCopies(100, "{\"n\":1}");
        String expected = String.join(" ", Collections.nCopies(100, "1"));
        String nested = "{\"x\":[0],\"a\":{\"b\":[" + String.join(",", records) + "],\"y\":{}},\"z\":1}";
        assertThat(streamed("json", "map($input.a.b, (r) -> r.n)", nested)).isEqualTo(expected);
        assertThat(streamed("jsonl", "map($input, (r) -> r.n)", String.join("\n", records)))
                .isEqualTo(expected);
    }

    @Test
    void whatFollowsStreamedRecordsIsChecked() {
        String body = "map($input.a, (r) -> r)";
        assertThatThrownBy(() -> streamed("json", body, "{\"a\":[1],\"b\":}")).hasMessageContaining("malformed JSON");
        assertThatThrownBy(() -> streamed("json", body, "{\"a\":[1],\"a\":[2]}"))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> streamed("json", body, "{\"a\":[1]} 2")).hasMessageContaining("second value");
    }
}
