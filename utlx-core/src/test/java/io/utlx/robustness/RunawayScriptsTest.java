package io.utlx.robustness;

import static io.utlx.robustness.Runs.assertExceeds;
import static io.utlx.robustness.Runs.compile;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.LimitException;
import io.utlx.internal.limit.CountedClock;
import io.utlx.testing.Scripts;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts that would build or run without end. Each stands in a try, which must not catch the limit. */
class RunawayScriptsTest {
    private static final Limits BRIEF = Limits.defaults().withTimeout(Duration.ofMillis(100));

    /** Values that are small in memory, but have 2^60 leaves. */
    private static final String SHARED = """
            function Tree() { reduce(range(0, 60), (t, i) => [t, t], $input) }
            function Nest() { reduce(range(0, 60), (t, i) => {a: t, b: t}, $input) }
            """;

    private static final String SPIN = "sum(map(range(0, 99999), i => sum(map(range(0, 99999), j => i * j))))";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reduce(range(0, 99), (s, i) => concat(s, s), 'x')",
                "reduce(range(0, 99), (s, i) => concat(s, s), '€')",
                "reduce(range(0, 99), (s, i) => join([s, s, s], s), '€')",
                "reduce(range(0, 99), (s, i) => replace(s, '€', s), '€€')",
                "reduce(range(0, 99), (a, i) => [...a, ...a], [1])",
                "reduce(range(0, 99), (a, i) => flatten([a, a]), [1])",
                "range(0, 2000000000)",
                "map(range(0, 99999), i => range(i, i + 99999))",
                "map(range(0, 9999), i => map(range(0, 9999), j => [i]))",
                "map(range(0, 9999), i => map(range(0, 9999), j => i * j + 0.5))",
                "map(range(0, 9999), i => map(range(0, 9999), j => {[`k${j}`]: i}))",
                "map(range(0, 9999), i => map(range(0, 9999), j => addDays(parseDate('2026-01-01T00:00:00Z'), i + j)))",
                "flatMap(range(0, 9999), i => map(range(0, 9999), j => {i: i, j: j}))",
                "crossJoin(range(0, 9999), range(0, 9999))",
                "map(range(0, 99999), i => concat(repeat('€', 99999), i))",
                "map(range(0, 99999), i => split(concat(repeat('a,', 9999), i), ','))",
                "map(range(0, 99999), i => parseJson(concat('[', repeat('{\"a\":\"b\"},', 9999), i, ']')))",
                "map(range(0, 99999), i => parseXml(concat('<r>', repeat('<a b=\"c\">d</a>', 9999), i, '</r>')))",
                "map(range(0, 99999), i => { let garbage = concat(repeat('x', 99999), i); () => garbage })",
                "map(range(0, 9999), i => map(range(0, 9999), j => () => i + j))",
                "reduce(range(0, 9999), (f, i) => reduce(range(0, 9999), (g, j) => () => g(), f), () => 1)",
                "renderJson(Tree())"
            })
    @OwnHeap
    void whatIsBuiltIsLimited(String body) {
        assertStops("maxBuiltBytes", Utlx.builder(), body);
    }

    @ParameterizedTest
    @CsvSource({"json,Tree()", "xml,{r: Nest()}", "yaml,Nest()"})
    void soIsTheOutputInMemory(String to, String body) {
        Transformation script = compile(Limits.defaults().withMaxBuiltBytes(8 << 20), "json", to, SHARED + body);
        assertExceeds("maxBuiltBytes", () -> script.transform(Input.of("1")).asString());
    }

    @Test
    @OwnHeap
    void soIsAResultAsJavaObjects() {
        Transformation script = compile("json", "json", SHARED + "Nest()");
        assertExceeds("maxBuiltBytes", () -> script.transform(Input.of("1")).as(JsonNode.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maxNumberDigits   | reduce(range(0, 99), (n, i) => n * n, 11)
            maxNumberExponent | reduce(range(0, 99), (n, i) => n * n, 0.1)
            maxNumberDigits   | 1e9000 + 1e-9000
            maxNumber.*       | pow(7, 999999999)
            maxNumber.*       | toNumber('1e999999999') + 1
            maxBuiltBytes     | let n = pow(7, 120); map(range(0, 9999), i => map(range(0, 9999), j => n + j + i))
            """)
    @OwnHeap
    void soAreDecimals(String option, String body) {
        assertStops(option, Utlx.builder().numbers(NumberMode.DECIMAL), body);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SPIN,
                "function F(n) { if (n == 0) 1 else F(n - 1) + F(n - 1) }\nF(99)",
                "function F(n) { try { F(n - 1 + [1][0] / n) } catch { F(n + 1) + F(n + 1) } }\nF(3)",
                "Tree() == Tree()",
                "Nest() != Nest()",
                "distinct([Tree(), Tree()])",
                "contains([Nest()], Nest())",
                "groupBy([1], x => Tree())",
                "flattenDeep(Tree())",
                "deepMerge(Nest(), Nest())",
                "Nest()..missing",
                "matches(concat(repeat('a', 99), '!'), '(.*a){30}')",
                "replaceRegex(concat(repeat('a', 99), '!'), '(.*a){30}$', '')",
                "let s = repeat('a', 9999999); count(filter(range(0, 999999), i => contains(s, `b${i}`)))",
                "let s = repeat('a', 9999999); let t = repeat('a', 9999999 * $input);"
                        + " count(filter(range(0, 999999), i => [s, i][0] == t))"
            })
    void timeIsLimited(String body) {
        assertStops("timeout|maxBuiltBytes|maxRecursion", Utlx.builder().limits(BRIEF), body);
    }

    @Test
    void writingToAStreamIsTimedToo() {
        Transformation script = compile(BRIEF, "json", "json", SHARED + "Tree()");
        assertExceeds("timeout", () -> Runs.discard(script, Input.of("1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | [   | 1,       | 1]           | $input
            xml  | <r> | <a>1</a> | <a>1</a></r> | $input.r.a
            csv  | a\\n | 1\\n      | 1\\n          | $input
            """)
    void waitingForAStreamIsNotTimed(String format, String head, String record, String tail, String records) {
        Duration timeout = Duration.ofSeconds(1);
        String padded = record.translateEscapes().replace("1", "1234567890123456");
        InputStream late = new InputStream() {
            @Override
            public int read() {
                CountedClock.advance(timeout.multipliedBy(2));
                return -1;
            }
        };
        InputStream slow = new SequenceInputStream(
                new SequenceInputStream(new Generated(head.translateEscapes(), i -> padded, 20_000, ""), late),
                new Generated("", i -> padded, 10_000, tail.translateEscapes()));
        Transformation script = compile(BRIEF.withTimeout(timeout), format, "text", "count(" + records + ")");
        assertThat(script.transform(Input.of(slow)).asString()).isEqualTo("30001");
    }

    @ParameterizedTest
    @ValueSource(strings = {SPIN, "matches(concat(repeat('a', 99 * $input), '!'), '(.*a){30}')"})
    void anInterruptEndsTheRunAndStaysSet(String body) throws Exception {
        Transformation script = compile("json", "json", "try { " + body + " } catch { 0 }");
        CompletableFuture<String> outcome = new CompletableFuture<>();
        Thread worker = new Thread(() -> {
            Thread.currentThread().interrupt();
            try {
                script.transform(Input.of("1"));
            } catch (LimitException e) {
                outcome.complete(e.getMessage() + " " + Thread.interrupted());
            } finally {
                outcome.complete("no limit");
            }
        });
        worker.start();
        assertThat(outcome.get()).contains("was interrupted").endsWith("true");
    }

    private static void assertStops(String options, Utlx.Builder engine, String body) {
        int start = body.startsWith("function") ? body.indexOf('\n') + 1 : 0;
        String guarded = "if ($input == 0) 'served' else try { " + body.substring(start) + " } catch { 'caught' }";
        Transformation script =
                engine.build().compile(Scripts.script("json", "json", SHARED + body.substring(0, start) + guarded));
        assertExceeds(options, () -> script.transform(Input.of("1")));
        assertThat(script.transform(Input.of("0")).asString()).contains("served");
    }
}
