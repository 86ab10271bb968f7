package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.config.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run has built and dropped does not count against its limit. Each script builds several times the limit. */
class GarbageTest {
    private static final Limits TIGHT = Limits.defaults().withMaxBuiltBytes(2_000_000);
    private static final String FUNCTIONS = """
            function Shift(list) { map(list, n => n + 1) }
            function Bulk(n) { range(n, n + 999) }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map(n => n % 7)",
                "map(n => { let pair = [n, n]; pair[0] })",
                "map(n => {a: n}) |> map(o => o.a)",
                "filter(n => n >= 0)",
                "flatMap(n => [n])",
                "sortBy(n => -n)",
                "distinctBy(n => `k${n}`)",
                "reverse()",
                "chunk(10) |> flatten()",
                "join(',') |> split(',')",
                "Shift()"
            })
    void earlierStagesOfAPipe(String stage) {
        assertThat(result("count(range(1, $input)" + (" |> " + stage).repeat(30) + ")", 5000))
                .isEqualTo("5000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count(filter(range(1, $input), n => Bulk(n)))                                ; 500
            count(filter(range(1, $input), (n, i) => Bulk(i)))                           ; 500
            count(filter(range(1, $input), Bulk))                                        ; 500
            count(filter(range(1, $input), compose(Bulk, reverse)))                      ; 500
            every(range(1, $input), n => Bulk(n))                                        ; true
            some(range(1, $input), n => Bulk(n)[0] < 0)                                  ; false
            findIndex(range(1, $input), n => Bulk(n)[0] == 500)                          ; 499
            countBy(range(1, $input), n => Bulk(n))                                      ; 500
            everyEntry(fromEntries(map(range(1, $input), n => [`k${n}`, n])), (k, v) => Bulk(v)) ; true
            sumBy(range(1, $input), n => { let all = Bulk(n)\\n count(all) })             ; 500000
            """)
    void whatACallbackBuilt(String body, String expected) {
        assertThat(result(body.translateEscapes(), 500)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            json ; [   ; {"id":#,"note":"@"},               ; {"id":0}]            ; $input
            xml  ; <r> ; <l><id>#</id><note>@</note></l>    ; <l><id>0</id></l></r> ; $input.r.l
            csv  ; 'id,note\\n' ; #,@\\n                   ; 0,x                  ; $input
            """)
    void theRowsOfAnInputThatStagesPassOn(String format, String head, String row, String tail, String rows) {
        String line = row.translateEscapes().replace("@", "x".repeat(500));
        Input input = Input.of(new Generated(head.translateEscapes(), i -> line.replace("#", "" + i), 5000, tail));
        String body = rows + " |> sortBy(row => -row.id) |> filter(row => row.id >= 0)".repeat(15);
        assertThat(Runs.compile(TIGHT, format, "json", body).transform(input).asObject())
                .asInstanceOf(LIST)
                .hasSize(5001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parseJson(`{\"a\": \"${$input.a}${n}\"}`)", "mapValues($input, a => `${a}${n}`)"})
    void whatOnlyLooksLikeAnInputCounts(String element) {
        Transformation script = Runs.compile(TIGHT, "json", "json", "map(range(1, 500), n => " + element + ")");
        Runs.assertExceeds(
                "maxBuiltBytes", () -> script.transform(Input.of("{\"a\": \"" + "x".repeat(10_000) + "\"}")));
    }

    @Test
    void theArgumentsOfCallsSideBySide() {
        assertThat(result("0" + " + count(range(1, $input))".repeat(30), 5000)).isEqualTo("150000");
    }

    @Test
    void whatIsStillHeldCounts() {
        Runs.assertExceeds(
                "maxBuiltBytes", () -> result("count([" + "Shift(range(1, $input)), ".repeat(30) + "0])", 5000));
    }

    private static String result(String body, int size) {
        Transformation script = Runs.compile(TIGHT, "json", "json", FUNCTIONS + body);
        return script.transform(Input.of(String.valueOf(size))).asString().strip();
    }
}
