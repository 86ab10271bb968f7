package io.utlx.internal.format.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.InputException;
import io.utlx.error.ScriptException;
import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoReaderTest {
    private static final Utlx ENGINE = Utlx.builder().pretty(false).build();
    private static final Transformation WHOLE = ENGINE.compile("$input");
    private static final Transformation RECORDS = ENGINE.compile("map($input, (record) -> record.a)");

    /** The text, with "~" for a line end, in every form that a host can pass. */
    private static List<Input> inputs(String lines) {
        String text = lines.replace('~', '\n');
        List<Input> inputs = new ArrayList<>(List.of(Input.of(text), Input.of(new StringReader("\uFEFF" + text))));
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE")) {
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            inputs.add(Input.of(bytes));
            inputs.add(Input.of(new ByteArrayInputStream(bytes)).withContentType("text/plain"));
        }
        inputs.add(Input.of(text.getBytes(Charset.forName("IBM273"))).withCharset(Charset.forName("IBM273")));
        return inputs;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~ {"a": "é"}~          | {"a":"é"}
            [1,~2]                 | [1,2]
            {"a": 1}~~{"a": 2}~    | [{"a":1},{"a":2}]
            1~2                    | [1,2]
            10.50                  | 10.50
            "a,b"                  | "a,b"
            ~                      | null
            ~<a><b>é</b></a>       | {"a":{"b":"é"}}
            a;b~é;2                | [{"a":"é","b":2}]
            "a","b"~"x: y","2"     | [{"a":"x: y","b":2}]
            a: 1, 2~b: 3, 4        | {"a":"1, 2","b":"3, 4"}
            - a, b~- c, d          | ["a, b","c, d"]
            ~# note~"a":~  b: 1    | {"a":{"b":1}}
            a: 1~---~a: 2          | [{"a":1},{"a":2}]
            just words             | "just words"
            """)
    void theContentDecides(String input, String expected) {
        inputs(input)
                .forEach(each -> assertThat(WHOLE.transform(each).asString()).isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {a: 1}            | malformed JSON
            [a,b~c,d          | malformed JSON
            "open             | malformed JSON
            // note~{"a": 1}  | malformed JSON
            {"a": 1} {"a": 2} | second value
            {~}~{}            | second value
            <a>~<b></a>       | line 2
            id~1~2            | cannot tell the format
            Order #5          | cannot tell the format
            a: [1             | taken for YAML
            """)
    void nothingIsMisreadInSilence(String input, String words) {
        inputs(input)
                .forEach(each -> assertThatThrownBy(() -> WHOLE.transform(each))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/x-ndjson        | {"a": 1} | [{"a":1}]
            text/csv; charset=UTF-8     | id~1     | [{"id":1}]
            text/tab-separated-values   | a,b~1,2  | [{"a,b":"1,2"}]
            application/yaml            | {a: 1}   | {"a":1}
            application/problem+json    | [1]      | [1]
            application/soap+xml        | <a>1</a> | {"a":1}
            application/octet-stream    | <a>1</a> | {"a":1}
            """)
    void aContentTypeThatNamesAFormatWins(String type, String input, String expected) {
        assertThat(WHOLE.transform(Input.of(input.replace('~', '\n')).withContentType(type))
                        .asString())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [      | {"a": 1},              | {"a": 1}]
            [~     | {"a": 1},~             | {"a": 1}]
            ~      | {"a": 1, "b": "\\"{"}~ | {"a": 1}
            a,b~   | 1,x~                   | 1,x
            """)
    void whatWasLookedAtIsPutBack(String start, String record, String end) {
        for (Input input : inputs(start + record.repeat(40_000) + end).subList(0, 6)) {
            try (Stream<Output> records = RECORDS.records(Map.of("input", input))) {
                assertThat(records.filter(each -> each.value().text().equals("1"))
                                .count())
                        .isEqualTo(40_001);
            }
        }
    }

    @Test
    void eachFormatTakesTheOptionsThatItKnows() {
        String auto = "auto {encoding: 'ISO-8859-1', arrays: ['b'], headers: false}";
        assertThat(Scripts.eval("$input", auto, "<a><b>1</b></a>")).isEqualTo("{\"a\":{\"b\":[1]}}");
        assertThat(Scripts.eval("$input", auto, "a,b\n1,2")).isEqualTo("[[\"a\",\"b\"],[1,2]]");
        assertThat(Scripts.eval("$input", auto, "\"é\"")).isEqualTo("\"Ã©\"");
        assertThatThrownBy(() -> Scripts.eval("$input", "auto {array: []}", ""))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("arrays");
    }

    @Test
    void anXmlDeclarationNamesTheEncoding() {
        byte[] xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(WHOLE.transform(Input.of(xml)).asString()).isEqualTo("{\"a\":\"é\"}");
    }
}
