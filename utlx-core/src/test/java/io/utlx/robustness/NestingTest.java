package io.utlx.robustness;

import static io.utlx.robustness.Runs.assertExceeds;
import static io.utlx.robustness.Runs.eval;
import static io.utlx.robustness.Runs.onNewThread;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A thousand levels fit the default stack, and one more is refused by count. */
class NestingTest {
    /** Each makes N + 1 nested calls, and gives N. */
    static final List<String> RECURSIONS = List.of(
            "function F(n) { if (n == 0) 0 else 1 + F(n - 1) }\nF(N)",
            "function F(n) { if (n == 0) 0 else 1 + G(n - 1) }\n"
                    + "function G(n) { if (n == 0) 0 else 1 + F(n - 1) }\nF(N)",
            "function F(n) { if (n == 0) 0 else 1 + sum(map([n - 1], m => F(m))) }\nF(N)",
            "function F(n) { if (n == 0) 0 else reduce([n - 1], (s, m) => s + F(m), 1) }\nF(N)",
            "function F(n) { try { match n { 0 => 0, _ => 1 + F(n - 1) } } catch { -1 } }\nF(N)",
            "function F(n) { let t = try { match n { 0 => {d: 0}, _ => {d: 1 + ([n - 1] |> map(m => {c: F(m)})"
                    + " |> first()).c} } } catch { {d: -1} }\nt.d }\nF(N)");

    @ParameterizedTest
    @ValueSource(ints = {299, 399})
    void manySmallElementsDeepDownStartNoThreadEach(int depth) {
        String siblings = "{\"a\":[" + "{\"b\":1},".repeat(2000) + "0]}";
        String json = "{\"r\":".repeat(depth) + siblings + "}".repeat(depth);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getTotalStartedThreadCount();
        assertThat(Runs.compile("json", "xml {pretty: false}", "$input")
                        .transform(Input.of(json))
                        .asString())
                .contains("<a><b>1</b></a>".repeat(2000));
        assertThat(threads.getTotalStartedThreadCount() - before).isLessThan(50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | [     | ]    | json
            json | {"a": | }    | xml
            json | {"a": | }    | yaml
            yaml | [     | ]    | yaml
            yaml | '{a: '| }    | json
            xml  | <a>   | </a> | xml
            xml  | <a>   | </a> | json
            """)
    void data(String from, String open, String close, String to) {
        String body = "if ($input == $input && count(distinct([$input, $input])) == 1) $input else null";
        IntFunction<String> run = depth -> Scripts.run(from, to, body, nest(open, "7", close, depth));
        assertThat(onNewThread(() -> run.apply(1000))).contains("7");
        assertExceeds("maxDepth", () -> run.apply(1001));
        assertExceeds("maxDepth", () -> run.apply(100_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xml", "yaml"})
    void results(String to) {
        IntFunction<String> run =
                depth -> Scripts.run("json", to, "reduce(range(1, " + depth + "), (v, i) => {a: v}, 7)", "{}");
        assertThat(onNewThread(() -> run.apply(1000))).contains("7");
        assertExceeds("maxDepth", () -> run.apply(1001));
        assertExceeds("maxDepth", () -> run.apply(50_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (                 | )
            [                 | ]
            `{a: `            | }
            abs(              | )
            `if (true) `      | ` else 0`
            `try { `          | ` } catch { 0 }`
            `match 1 { _ => ` | ` }`
            """)
    void scripts(String open, String close) {
        IntFunction<String> run = depth -> Scripts.eval(nest(open, "$input", close, depth), "7");
        assertThat(onNewThread(() -> run.apply(1000))).contains("7");
        assertExceeds("maxDepth", () -> run.apply(1001));
        assertExceeds("maxDepth", () -> run.apply(20_000));
    }

    @Test
    void lambdas() {
        IntFunction<String> run = depth -> Scripts.eval("let f = " + "x => ".repeat(depth) + "x\nf(1)(2) != 1");
        assertThat(onNewThread(() -> run.apply(1000))).isEqualTo("true");
        assertExceeds("maxDepth", () -> run.apply(1001));
        assertThat(onNewThread(() -> Scripts.eval(nest("map($input, x => ", "x", ")", 500), "[7]")))
                .contains("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {" + 0", " ?? 1", " || 1", " |> abs()", " |> map(x => x)", "?.a", "?[0]"})
    void chains(String link) {
        IntFunction<String> run = length -> Scripts.eval(
                "$input" + link.repeat(length), link.contains("map") ? "[7]" : link.contains(" ") ? "7" : "null");
        assertThat(onNewThread(() -> run.apply(1000))).isEqualTo(run.apply(1));
        assertExceeds("maxDepth", () -> run.apply(1001));
    }

    @ParameterizedTest
    @FieldSource("RECURSIONS")
    void calls(String script) {
        assertThat(eval(script.replace("N", "999"))).isEqualTo("999");
        assertExceeds("maxRecursion", () -> Scripts.eval(script.replace("N", "1000")));
    }

    @Test
    void callsFitTheStackOfTheInterpreterToo() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xint", "-cp", System.getProperty("java.class.path"), Interpreted.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("999 ".repeat(RECURSIONS.size()));
        assertThat(process.waitFor()).isZero();
    }

    private static String nest(String open, String inner, String close, int depth) {
        return open.repeat(depth) + inner + close.repeat(depth);
    }

    static final class Interpreted {
        public static void main(String[] arguments) {
            RECURSIONS.forEach(script -> System.out.print(eval(script.replace("N", "999")) + " "));
        }
    }
}
