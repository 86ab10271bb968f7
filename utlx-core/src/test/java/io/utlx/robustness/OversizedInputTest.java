package io.utlx.robustness;

import static io.utlx.robustness.Runs.assertExceeds;
import static io.utlx.robustness.Runs.compile;
import static io.utlx.robustness.Runs.discard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.config.Limits;
import io.utlx.error.UtlxException;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs that take the most memory for their size, against the default limits. */
@OwnHeap
class OversizedInputTest {
    private static final String SIZE = "maxInput(Bytes|Values)";
    private static final Map<String, String> SMALL =
            Map.of("xml", "<r><a>1</a></r>", "csv", "a\n1\n", "csv {headers: false}", "1\n");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json  | [        | "é€#abcdefg",
            json  | [        | {},
            json  | "€       | aaaaaaaa
            xml   | <r>      | <a/>
            xml   | <r>      | <a#/>
            xml   | <r       | ' a#=""'
            xml   | <r>€     | aaaaaaaa
            xml   | <r a="€  | aaaaaaaa
            xml   | <!DOCTYPE r [ | <!ENTITY e# "v">
            csv   | a,b,c\\n  | a,b,c\\n
            csv   | ''       | c#,
            csv   | a\\n"€    | aaaaaaaa
            csv {headers: false} | '' | a,
            yaml  | ''       | k#: &a# v\\n
            text  | €        | aaaaaaaa
            auto  | ''       | '        '
            """)
    void aDocumentWithoutEndIsRefused(String format, String head, String pattern) {
        assertRefused(format, "reverse([$input])", head, pattern);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | [        | "#",
            json | [        | "é€#",
            json | [        | #e1,
            json | [        | {"a":"#","b":"x#","c":"y#","d":"z#"},
            xml  | <r>      | <a><b/></a>
            xml  | <r>      | x#<a/>
            csv  | a,b,c\\n  | x#,y#,z#\\n
            yaml | ''       | '- x#\\n'
            """)
    @OwnHeap(crowded = true)
    void soAreManySmallValuesWhenAThirdOfTheHeapIsInUse(String format, String head, String pattern) {
        String part = pattern.translateEscapes();
        Generated document =
                new Generated(head.translateEscapes(), i -> part.replace("#", "" + (i + 1)), 1_300_000, "");
        assertExceeds(SIZE, () -> discard(compile(format, "json", "reverse([$input])"), Input.of(document)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jsonl | $input     | 1\\n"      | aaaaaaaa
            csv   | $input     | a\\n1\\n"   | aaaaaaaa
            """)
    void soIsOneStreamedRecord(String format, String records, String head, String pattern) {
        assertRefused(format, "map(" + records + ", x => x)", head, pattern);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | {"skipped":" | aaaaaaaa
            xml  | <r><skipped> | aaaaaaaa
            """)
    void soIsAPartThatTheScriptSkips(String format, String head, String pattern) {
        assertRefused(format, "$input.r?.a |> toString()", head, pattern);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | [   | {"k#":"v"},
            json | {   | "k#":"v#",
            """)
    void aDocumentInMemoryIsRefusedForItsValues(String format, String head, String pattern) throws IOException {
        byte[] document =
                endless(head, pattern).readNBytes((int) Limits.defaults().maxInputBytes() - 1);
        Transformation script = compile(format, "json", "[$input]");
        assertExceeds("maxInputValues", () -> script.transform(Input.of(document)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | $input                | {"a":#,}
            json | $input                | [#]
            json | $input                | {"#":1 2}
            json | $input * 2            | "#"
            json | $input.a.b()          | {"a":"#"}
            json | toNumber($input)      | "#"
            json | parseDate($input)     | "#"
            json | parseJson($input)     | "#"
            json | parseXml($input)      | "<#"
            json | matches('a', $input)  | "(#"
            json | map($input, x => x)   | {"#":"#"}
            xml  | $input                | <#></b>
            xml  | $input                | <a>&#;</a>
            xml  | $input                | <#:a/>
            xml  | $input                | <a #="" #=""/>
            xml  | $input.a * 2          | <a>#</a>
            csv  | $input                | a\\n"#
            yaml | $input                | a: *#
            yaml | $input                | a: !!int #
            yaml | $input                | a: [#
            """)
    void anErrorQuotesLittleOfTheMessage(String format, String body, String document) {
        String payload = document.translateEscapes().replace("#", "secret".repeat(5_000));
        assertThatExceptionOfType(UtlxException.class)
                .isThrownBy(() -> Scripts.eval(body, format, payload))
                .satisfies(error -> {
                    for (Throwable each = error; each != null; each = each.getCause()) {
                        assertThat(each.toString().length())
                                .as("%s", each.getClass())
                                .isLessThan(1000);
                    }
                });
    }

    @Test
    @OwnHeap(exits = false)
    void aRowThatFindsNoRoomIsALimit() {
        Limits beyondTheHeap = Limits.defaults().withMaxInputBytes(1L << 30);
        Transformation script = compile(beyondTheHeap, "csv", "json", "map($input, x => x)");
        assertExceeds("maxInputBytes", () -> discard(script, Input.of(endless("a\n1\n\"", "aaaaaaaa"))));
    }

    private static void assertRefused(String format, String body, String head, String pattern) {
        Transformation script = compile(format, "json", body);
        Input next = Input.of(SMALL.getOrDefault(format, body.startsWith("$") ? "{}" : "[1]"));
        String usual = script.transform(next).asString();
        assertExceeds(SIZE, () -> discard(script, Input.of(endless(head, pattern))));
        assertThat(script.transform(next).asString()).isEqualTo(usual);
    }

    private static Generated endless(String head, String pattern) {
        return Generated.endless(head.translateEscapes(), pattern.translateEscapes());
    }
}
