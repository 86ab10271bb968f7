package io.utlx;

import static io.utlx.testing.Scripts.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
    private static final int RECORDS = 60_000;
    /** Far less than the whole of any input or output here. */
    private static final Limits TIGHT = Limits.defaults()
            .withMaxInputBytes(100_000)
            .withMaxInputValues(1000)
            .withMaxBuiltBytes(50_000);

    private final Utlx utlx = Utlx.builder().limits(TIGHT).pretty(false).build();

    private static String document(String format) {
        IntFunction<String> record = switch (format) {
            case "xml" -> i -> "<row><n>" + i + "</n></row>";
            case "csv" -> i -> i + ",x";
            default -> i -> "{\"n\":" + i + "}";
        };
        Stream<String> records = IntStream.range(0, RECORDS).mapToObj(record);
        return switch (format) {
            case "json" -> records.collect(Collectors.joining(",", "{\"all\":{\"row\":[", "]},\"after\":1}"));
            case "xml" -> records.collect(Collectors.joining("", "<all>", "</all>"));
            default -> records.collect(Collectors.joining("\n", format.equals("csv") ? "n,m\n" : "", "\n"));
        };
    }

    private static Map<String, Input> input(String document) {
        return Map.of("input", Input.of(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8))));
    }

    @ParameterizedTest
    @CsvSource({"json, .all.row, csv", "xml, .all.row, json", "csv, '', xml", "jsonl, '', jsonl", "json, .all.row, xml"
    })
    void mapsMoreThanTheLimitsLetItHold(String from, String path, String to) {
        String script =
                script(from, to, "$input" + path + " |> filter((r) -> r.n % 2 == 1) |> map((r) -> {id: `A${r.n}`})");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        utlx.compile(script).transformTo(input(document(from)), out);
        Output whole = Utlx.builder().pretty(false).build().compile(script).transform(Input.of(document(from)));
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("A59999").isEqualTo(whole.asString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count($input.all.row) | 60000
            {total: sum($input.all.row.n)} | {"total":1799970000}
            max(map($input.all.row, (r) -> r.n)) | 59999
            reduce($input.all.row, (last, r) -> `n${r.n}`, null) | "n59999"
            """)
    void aggregatesRecordByRecord(String body, String expected) {
        for (String format : List.of("json", "xml")) {
            assertThat(utlx.compile(script(format, "json", body))
                            .transform(input(document(format)))
                            .asString())
                    .isEqualTo(expected);
        }
    }

    @Test
    void readsNoFurtherThanTheRecordsAskedFor() {
        ByteArrayInputStream stream = new ByteArrayInputStream(document("json").getBytes(StandardCharsets.UTF_8));
        int size = stream.available();
        try (Stream<Output> records =
                utlx.compile(script("json", "json", "$input.all.row")).records(Map.of("input", Input.of(stream)))) {
            assertThat(records.limit(2).map(Output::asString)).containsExactly("{\"n\":0}", "{\"n\":1}");
        }
        assertThat(stream.available()).isGreaterThan(size * 9 / 10);
    }

    @Test
    void leavesTheOutputOpenAfterAFailure() {
        Transformation mapping = utlx.compile(script("json", "json", "map($input.all.row, (r) -> 1 / (r.n - 50000))"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> mapping.transformTo(input(document("json")), out))
                .isInstanceOf(EvaluationException.class);
        assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("[").doesNotContain("]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | let rows = $input.a; {r: map(rows, (x) -> x)} | true | \
            the records of $input.a go one by one to the output, in one pass
            csv  | map($input.a, (x) -> x) | true | the records of $input.a go one by one to the output, in one pass; \
            the rows wait in a temporary file, since the last may add a column
            json | flatMap($input.a, (a) -> map(a.b, (b) -> [a.id, b.n, sum(a.b.n)])) | true | the records of \
            $input.a go one by one to the output, in one pass; the records of $input.a.b wait in a temporary file if \
            they are many, since what they stand in is read to its end first
            json | map($input.a, (a) -> {...a, n: count(a.b)}) | true | the records of $input.a go one by one to the \
            output, in one pass; $input.a.b is held in memory, since the script uses all of what it stands in
            json | [count($input.a), count($input.b)] | true | the records of $input.a, $input.b wait in a temporary \
            file if they are many, for a second pass, since $input is read in more than one place
            json | try { count($input) } catch { 0 } | true | the records of $input wait in a temporary file if they \
            are many, for a second pass, since $input is used inside a function, a branch or a try
            json | def F(a) = map(a, (x) -> x); F($input) | true | the records of $input wait in a temporary file if \
            they are many, for a second pass, since $input goes into a function of the script, which cannot take it \
            as it is read
            json | {id: $input.id, a: $input.a} | true | a large array at $input.id, $input.a waits in a temporary \
            file, for a second pass, since $input is read in more than one place
            json | map($input.a, (a) -> map(a.b, (b) -> b + countBy($input.c, (c) -> c.k == a.k))) | true | the \
            records of $input.a, $input.a.b wait in a temporary file if they are many, for a second pass, since \
            $input is read in more than one place; $input.c is gone through again for each element of an array, and \
            so is held in memory
            json | sort($input.a) | false | $input.a goes into sort, which needs all of it at once
            json | {id: $input.id, a: sortBy(map($input.a, (a) -> a.n), (n) -> n)} | false | \
            $input.a goes into sortBy, which needs all of it at once
            json | map($input.a, (a) -> countBy($input.a, (b) -> b.n < a.n)) | false | \
            $input.a is gone through again for each element of an array
            json | [count($input.a), $input] | false | the script also uses the whole of what its records stand in
            yaml | {id: $input.id, a: map($input.a, (a) -> a)} | false | \
            $input.a is part of the result, and yaml output is written whole
            """)
    void saysWhetherItStreams(String to, String body, boolean streams, String explanation) {
        Transformation mapping = utlx.compile(script("json", to, body));
        assertThat(mapping.streamingExplanation()).isEqualTo(explanation);
        assertThat(mapping.streams()).isEqualTo(streams);
    }
}
