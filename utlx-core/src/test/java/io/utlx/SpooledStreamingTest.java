package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with a header and lines pass although the limits let a run hold only a small part of them. */
class SpooledStreamingTest {
    private static final int ENTRIES = 12_000;
    private static final Limits TIGHT = Limits.defaults()
            .withMaxInputBytes(300_000)
            .withMaxInputValues(4000)
            .withMaxBuiltBytes(200_000);
    private static final String FLAT =
            "flatMap($input.doc.stmt, (s) -> map(s.entry, (e) -> {file: $input.doc.head, stmt: s.id, n: e.n}))";

    private static String repeated(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    /** Two long statements and many short ones, each with its id after its entries; the file's trailer comes last. */
    private static String document(String format) {
        IntFunction<Integer> entries = statement -> statement % 1000 == 1 ? ENTRIES : 2;
        IntFunction<String> json = s -> "{\"entry\":[%s],\"id\":%d}"
                .formatted(repeated(entries.apply(s), ",", n -> "{\"n\":" + n + ",\"ccy\":\"USD\"}"), s);
        IntFunction<String> xml = s -> "<stmt>%s<id>%d</id></stmt>"
                .formatted(
                        repeated(entries.apply(s), "\n", n -> "<entry><n>" + n + "</n><ccy>USD</ccy></entry><x/>"), s);
        return switch (format) {
            case "json" -> "{\"doc\":{\"head\":\"H\",\"stmt\":[" + repeated(2000, ",", json) + "],\"trailer\":\"T\"}}";
            case "jsonl" -> repeated(2000, "\n", json);
            case "xml" -> "<doc><head>H</head>" + repeated(2000, "\n", xml) + "<trailer>T</trailer></doc>";
            default -> "n,ccy\n" + repeated(4 * ENTRIES, "\n", n -> n + ",USD");
        };
    }

    private static Transformation compile(Limits limits, String from, String to, String body) {
        return Utlx.builder()
                .limits(limits)
                .pretty(false)
                .build()
                .compile("%utlx 1.0\ninput: input " + from + ", rates csv\noutput " + to + "\n---\n" + body);
    }

    private static Map<String, Input> inputs(String document) {
        return Map.of(
                "input", Input.of(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8))),
                "rates", Input.of("ccy,rate\nEUR,1\nUSD,2\n"));
    }

    private static String written(Transformation mapping, Map<String, Input> inputs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        mapping.transformTo(inputs, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            json xml | csv   | flatMap($input.doc.stmt, (s) -> map(s.entry, (e) -> \
                               {f: $input.doc.trailer, s: s.id, n: e.n}))
            json xml | jsonl | flatMap($input.doc.stmt, (s) -> map(s.entry, (e) -> {...e, s: s.id}))
            json xml | xml   | let d = $input.doc; \
                               {all: {h: d.head, s: map(d.stmt, (s) -> {sum: sum(s.entry.n), e: s.entry})}}
            json xml | json  | let all = $input.doc.stmt.entry; \
                               {count: count(all), max: max(all.n), n: map(all, (e) -> e.n)}
            json xml | json  | {head: $input.doc.head, entries: $input.doc.stmt.entry}
            jsonl    | xml   | def Lines(s) = map(s.entry, (e) -> {v: s.id + e.n}); \
                               {n: count($input), l: flatMap($input, Lines)}
            csv      | json  | def Odd(rows) = filter(rows, (r) -> r.n % 2 == 1); \
                               {sum: sum(Odd($input).n), odd: Odd($input)}
            csv      | csv   | let t = sum($input.n); \
                               map($input, (r) -> {v: r.n * find($rates, (x) -> x.ccy == r.ccy).rate / t})
            """)
    void givesWhatARunInMemoryGives(String formats, String to, String body) {
        for (String from : formats.split(" ", -1)) {
            String document = document(from);
            Transformation mapping = compile(TIGHT, from, to, body);
            assertThat(mapping.streams()).as(mapping.streamingExplanation()).isTrue();
            assertThat(written(mapping, inputs(document)))
                    .hasSizeGreaterThan(100_000)
                    .isEqualTo(compile(Limits.defaults(), from, to, body)
                            .transform(inputs(document))
                            .asString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xml"})
    void aResultInMemoryHoldsTotalsButNoSpooledArray(String from) {
        String totals = "let all = $input.doc.stmt.entry; {t: $input.doc.trailer, n: count(all), max: max(all.n)}";
        assertThat(compile(TIGHT, from, "json", totals)
                        .transform(inputs(document(from)))
                        .asString())
                .isEqualTo("{\"t\":\"T\",\"n\":27996,\"max\":11999}");
        assertThatThrownBy(() -> compile(TIGHT, from, "json", FLAT).transform(inputs(document(from))))
                .isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xml"})
    void recordsOutliveTheRun(String from) {
        Output last;
        try (Stream<Output> records = compile(TIGHT, from, "json", FLAT).records(inputs(document(from)))) {
            last = records.reduce((earlier, later) -> later).orElseThrow();
        }
        assertThat(last.asString()).isEqualTo("{\"file\":\"H\",\"stmt\":1999,\"n\":1}");
    }

    @Test
    void nothingIsWrittenBeforeTheLastRecordIsMapped() {
        Transformation mapping = compile(TIGHT, "csv", "csv", "map($input, (r) -> 1 / (count($input) - 1 - r.n))");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> mapping.transformTo(inputs(document("csv")), out))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining("zero");
        assertThat(out.size()).isZero();
    }

    @Test
    void textAfterSpooledRecordsIsRefusedWhereTheyCannotBeReadAgain() {
        String mixed = document("xml").replace("<trailer>", "text<trailer>");
        assertThatThrownBy(() -> written(compile(TIGHT, "xml", "json", FLAT), inputs(mixed)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mixed content")
                .hasMessageContaining("trim: false");
        assertThat(written(compile(TIGHT, "xml {trim: false}", "csv", FLAT), inputs(mixed)))
                .endsWith("H,1999,1\n");
    }
}
