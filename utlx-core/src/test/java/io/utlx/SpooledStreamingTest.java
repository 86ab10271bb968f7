package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
            json xml | csv   | let all = flatten(map($input.doc.stmt, (s) -> map(s.entry, (e) -> [s.id, e.n]))); \
                               [['H', $input.doc.head], ...drop(all, 1), ['T', length(all)]]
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
    void theSpoolHasALimit() {
        Transformation mapping = compile(TIGHT.withMaxSpoolBytes(100_000), "csv", "json", "[count($input), $input.n]");
        assertThatThrownBy(() -> written(mapping, inputs(document("csv"))))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.option()).isEqualTo("maxSpoolBytes"))
                .message()
                .matches("The temporary file for the records exceeds the limit of 100000 bytes; the option"
                        + " maxSpoolBytes raises it \\(at line \\d+ of \\$input\\)");
    }

    @Test
    void anIndexAndAHoistedTotalWorkBesideSpooledRecords() {
        String body = """
                let rows = filter($input, (r) -> r.n > 0)
                map(rows, (r) -> r.n * find($rates, (x) -> x.ccy == r.ccy).rate + count(rows) - max(rows.n))""";
        Map<String, Input> inputs = new HashMap<>(inputs(document("csv")));
        inputs.put("rates", Input.of("ccy,rate\n" + repeated(1000, "", i -> "C" + i + ",1\n") + "USD,2\n"));
        // The tests' clock counts steps, and this is too few for a scan of either array for each record.
        Limits linear = TIGHT.withMaxInputValues(8000).withTimeout(Duration.ofMillis(500));
        assertThat(written(compile(linear, "csv", "jsonl", body), inputs))
                .isEqualTo(repeated(4 * ENTRIES - 1, "", i -> 2 * (i + 1) + "\n"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theSpoolIsPrivateHasNoNameAndEndsWithTheRun() throws IOException {
        Map<String, Input> inputs = Map.of("input", Input.of("n\n" + repeated(40_000, "\n", n -> "x".repeat(50) + n)));
        try (Stream<Output> unused =
                compile(TIGHT, "csv", "json", "tail($input)").records(inputs)) {
            assertThat(openSpools()).containsExactly("rw------- (deleted)");
        }
        Transformation failing = compile(TIGHT, "csv", "json", "map(tail($input), (r) -> r.n * 2)");
        assertThatThrownBy(() -> written(failing, inputs)).isInstanceOf(EvaluationException.class);
        assertThat(openSpools()).isEmpty();
    }

    /** The permissions of each, and what Linux says after its name. */
    private static List<String> openSpools() throws IOException {
        List<String> spools = new ArrayList<>();
        try (DirectoryStream<Path> open = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path handle : open) {
                String[] name = Files.readSymbolicLink(handle).toString().split("\\.spool", -1);
                if (name.length > 1) {
                    spools.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(handle)) + name[1]);
                }
            }
        }
        return spools;
    }
}
