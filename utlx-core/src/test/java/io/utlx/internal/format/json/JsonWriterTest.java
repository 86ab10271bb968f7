package io.utlx.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Output;
import io.utlx.error.OutputException;
import io.utlx.testing.Scripts;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    private static String write(String to, String body) {
        return Scripts.run("json", to, body, "{}");
    }

    @Test
    void prettyOutputIndentsByTwo() {
        assertThat(write("json", "{a: [1, {}], b: []}"))
                .isEqualTo("{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": []\n}");
    }

    @Test
    void skipNullsLeavesOutMembersButNotElements() {
        assertThat(write("json {pretty: false, skipNulls: true}", "{a: null, b: [null, {c: null}]}"))
                .isEqualTo("{\"b\":[null,{}]}");
    }

    @Test
    void linesAreCompactAndEachIsEnded() {
        assertThat(write("jsonl", "[{a: [1]}, 'x\\ny']")).isEqualTo("{\"a\":[1]}\n\"x\\ny\"\n");
        assertThat(write("jsonl", "{a: 1}")).isEqualTo("{\"a\":1}\n");
        assertThat(write("jsonl", "null")).isEmpty();
    }

    @Test
    void whatTheEncodingLacksIsEscapedInKeysAndStrings() {
        assertThat(write("json {pretty: false, encoding: 'ISO-8859-1'}", "{'é€': 'é€\uD83D\uDE00'}"))
                .isEqualTo("{\"é\\u20AC\":\"é\\u20AC\\uD83D\\uDE00\"}");
    }

    @Test
    void aCharacterThatTheEncodingWouldChangeIsEscaped() {
        assertThat(write("json {encoding: 'Shift_JIS'}", "'¥n'")).isEqualTo("\"\\u00A5n\"");
    }

    @Test
    void halfAPairIsEscapedInKeysAndStrings() {
        assertThat(write("json {pretty: false}", "{'\\uD83Dx': '\\uD83Dx'}")).isEqualTo("{\"\\uD83Dx\":\"\\uD83Dx\"}");
    }

    @Test
    void pairsAtTheEdgesOfBuffersSurvive() {
        for (String start : List.of("", "x")) {
            String text = start + "\uD83D\uDE00".repeat(10_000);
            String json = "{\"" + text + "\":\"" + text + "\"}";
            assertThat(Scripts.eval("$input == " + json, Scripts.eval("$input", json)))
                    .isEqualTo("true");
        }
    }

    @Test
    void aStreamThatWritesJsonItselfDoesNotTouchTheBufferThatItIsGiven() {
        ByteArrayOutputStream logging = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                assertThat(Scripts.eval("repeat('b', 20000)")).isEqualTo('"' + "b".repeat(20_000) + '"');
                super.write(bytes, from, length);
            }
        };
        Scripts.run("json", "json", "repeat('a', 20000)", new byte[0]).writeTo(logging);
        assertThat(logging.toString(StandardCharsets.UTF_8)).isEqualTo('"' + "a".repeat(20_000) + '"');
    }

    @Test
    void aFunctionIsAnErrorWithItsPathAndNothingIsClosed() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Output output = Scripts.run("json", "json", "{'a b': [1, (x) -> x]}", new byte[0]);
        assertThatThrownBy(() -> output.writeTo(out))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("$[\"a b\"][1]", "function");
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("}");
    }
}
