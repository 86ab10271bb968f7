package io.utlx;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.OutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error of a limit says where it was met. */
class LimitPlacesTest {
    private final Utlx utlx = Utlx.builder()
            .limits(Limits.defaults().withMaxBuiltBytes(100_000).withMaxInputValues(40))
            .build();

    private void fails(String script, String message) {
        assertThatThrownBy(() -> utlx.compile(script).transform(Input.of("1000000")))
                .isInstanceOf(LimitException.class)
                .hasMessage(message);
    }

    @Test
    void namesTheCallAndTheFunctionThatRecurs() {
        fails("def Climb(n) = Climb(n + 1)\nClimb(0)", """
                script:1:16: The script exceeds the limit of 1000 nested calls; the option maxRecursion raises it
                1 | def Climb(n) = Climb(n + 1)
                  |                ^^^^^^^^^^^^
                hint: this happened in the function Climb""");
    }

    @Test
    void namesTheBuiltinAndTheFunctionAroundIt() {
        fails("let many = (n) -> count(range(1, n))\nmap([$input], many)", """
                script:1:25: What the script builds exceeds the limit of 100000 bytes; the option maxBuiltBytes \
                raises it
                1 | let many = (n) -> count(range(1, n))
                  |                         ^^^^^^^^^^^
                hint: this happened in the function many""");
    }

    @Test
    void namesTheResultWhenWritingItIsTooMuch() {
        Utlx small =
                Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(100)).build();
        Output output = small.compile("$input").transform(Input.of("[" + "1,".repeat(100) + "1]"));
        String message = """
                script:1:1: The output exceeds the limit of 100 bytes; the option maxBuiltBytes raises it
                1 | $input
                  | ^^^^^^""";
        assertThatThrownBy(output::asBytes).hasMessage(message);
        assertThatThrownBy(output::asString).hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json  | [[1],\\n[1],\\n[%s1]]        | 1,
            jsonl | [1]\\n[1]\\n[%s1]            | 1,
            xml   | <r>\\n<r/>\\n<r>%s</r></r>   | <a>1</a>
            csv   | a\\n1\\n%s1                  | 1,
            yaml  | - 1\\n- 1\\n- [%s1]          | 1,
            """)
    void namesTheLineOfAnInputWhetherOrNotItStreams(String format, String document, String piece) {
        Transformation script = utlx.compile(
                Scripts.script(format, "json", "map($input" + (format.equals("xml") ? ".r.r" : "") + ", (x) -> x)"));
        Input input = Input.of(document.replace("\\n", "\n").formatted(piece.repeat(100)));
        String message = "The input $input exceeds the limit of 40 values; the option maxInputValues raises it"
                + " (at line 3 of $input)";
        assertThatThrownBy(() -> script.transform(input)).hasMessage(message);
        assertThatThrownBy(() -> script.transformTo(Map.of("input", input), OutputStream.nullOutputStream(), 0))
                .hasMessage(message);
    }
}
