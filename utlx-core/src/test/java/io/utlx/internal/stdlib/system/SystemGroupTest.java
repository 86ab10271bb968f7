package io.utlx.internal.stdlib.system;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemGroupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            [debug('a'), setLogLevel(3), setLogLevel('Trace'), trace('b'), logCount()] ==> [null, false, true, null, 1]
            [info(x -> x, 'f'), getLogs()[0].data][1] ==> 'a function'
            [logPretty({a: [1]}, 'x', 1), getLogs()[0].message][1] ==> 'x\\n{\\n "a": [\\n  1\\n ]\\n}'
            [setLogLevel('DEBUG'), logSize('a😀'), logSize(now()), map(getLogs(), e -> e.message)][3] ==> ['Size: 2']
            debugPrint([[1]], 0, 0) ==> 'Array (1 elements) [\\n[0]: ...\\n]'
            debugPrintCompact('😀😀', 2) ==> '"😀...'
            [timerStart('a'), timerStart('b'), timerReset('a'), timerList()][3] ==> ['a', 'b']
            [timerStart('a'), [endDebugTimer('a'), endDebugTimer({label: 'a'}), logCount()]][1] ==> [0, 0, 0]
            """)
    void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            assert(1) ==> Assertion failed
            assertEqual({a: 1}, {a: '1'}) ==> expected {"a":"1"}, but got {"a":1}
            assertEqual(toDate('2024-03-01'), '2024-03-01') ==> got the date 2024-03-01
            timerStop('a') ==> not running
            measure(() -> 1 / 0) ==> Division by zero
            debugPrint([1], -1) ==> 0 or more
            generateUuidV7(-1) ==> whole milliseconds
            generateUuidV7(281474976710656) ==> whole milliseconds
            """)
    void namesTheCause(String expression, String cause) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOfSatisfying(
                        EvaluationException.class,
                        e -> assertThat(e.problem().message()).contains(cause));
    }

    private static final String LARGE_TEXT = '"' + "x".repeat(1_000_000) + '"';

    @Test
    void aCatchSeesTheWholeMessageButLittleOfComparedData() {
        assertThat(eval("(try { error($input) } catch (m) { m }) == $input", LARGE_TEXT))
                .isEqualTo("true");
        assertThat(eval("try { assertEqual($input, [$input]) } catch (m) { m }", LARGE_TEXT))
                .contains("xxx...")
                .hasSizeLessThan(250);
    }

    @Test
    void writesClippedEntriesOnOneLine() {
        assertThat(logged("warn('a\\nb {}', [$input])", LARGE_TEXT))
                .contains("WARN io.utlx.script - a\\nb {}: [\"xxx")
                .hasLineCount(1)
                .hasSizeLessThan(1200);
        assertThat(logged("[setConsoleLogging(false), warn('a')]", "{}")).isEmpty();
    }

    @Test
    void recordsOnlyTheLatestEntriesAndNoLargePayload() {
        String script = "[setConsoleLogging(false), map($input, n -> info(n)), logCount(), getLogs()[0].data]";
        assertThat(eval(script, numbers(1500))).endsWith(",1000,500]");
        assertThat(eval("[setConsoleLogging(false), info($input, $input), getLogs()][2]", LARGE_TEXT))
                .hasSizeLessThan(2200);
    }

    @Test
    void nothingOfOneRunReachesTheNext() {
        Transformation script = Utlx.builder()
                .pretty(false)
                .build()
                .compile("[logCount(), timerList(), setConsoleLogging(false), info('a'), timerStart('t')]");
        for (int run = 0; run < 2; run++) {
            assertThat(script.transform(Input.of("{}")).asString()).startsWith("[0,[],true,");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter($input, n -> !timerStart(`t${n}`))", "debugPrint([[1]], 2e9)"})
    void staysWithinTheLimits(String expression) {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(1_000_000));
        assertThatThrownBy(() -> eval(small, expression, numbers(10_000))).isInstanceOf(LimitException.class);
    }

    @Test
    void describesXmlAsWhatItActsAs() {
        assertThat(eval("map([$input.o, $input.o.n], e -> debugPrintCompact(e))", "xml", "<o id='7'><n>1.50</n></o>"))
                .isEqualTo("[\"{1 props}\",\"1.50\"]");
    }

    @Test
    void makesVersion7Uuids() {
        UUID uuid = UUID.fromString(eval("generateUuidV7(281474976710655)").replace("\"", ""));
        assertThat(uuid.toString()).startsWith("ffffffff-ffff-7");
        assertThat(uuid.variant()).isEqualTo(2);
    }

    @Test
    void readsTheHostOnlyIfAllowed() {
        assertThatThrownBy(() -> eval("javaVersion()")).isInstanceOf(UtlxException.class);
        assertThat(eval(Utlx.builder().allowHostAccess(true), "[javaVersion(), systemProperty(''), env('')]", "{}"))
                .isEqualTo("[\"" + System.getProperty("java.version") + "\",null,null]");
    }

    private static String numbers(int count) {
        return Arrays.toString(IntStream.range(0, count).toArray());
    }

    private static String logged(String expression, String json) {
        PrintStream original = System.err;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
        try {
            eval(expression, json);
        } finally {
            System.setErr(original);
        }
        return captured.toString(StandardCharsets.UTF_8);
    }
}
