package io.utlx.internal.stdlib.array;

import static io.utlx.testing.Scripts.eval;
import static io.utlx.testing.Scripts.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes are such that quadratic work would run into the time limit, and garbage into that on memory. */
class LargeArraysTest {
    private static Utlx.Builder within(long bytes) {
        return Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(bytes));
    }

    private static String records(int count, String record) {
        return "[" + String.join(",", Collections.nCopies(count, record)) + "]";
    }

    @Test
    void collidingHashCodesCostNothing() {
        String keys = IntStream.range(1 << 17, 1 << 18)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .collect(Collectors.joining("\",\"", "[\"", "\"]"));
        String all = "let k = $input\nlet id = (x) -> x\n"
                + "[count(union(k, k)), count(intersect(k, k)), countEntries(groupBy(k, id)),"
                + " count(join(k, k, id, id))]";
        assertThat(eval(all, keys)).isEqualTo("[131072,131072,131072,131072]");
    }

    @Test
    void elementsThatDifferOnlyInTheAttributeOfAChildCostNothing() {
        String lines = IntStream.range(0, 60000)
                .mapToObj(i -> "<l><ref id='" + i + "'>x</ref></l>")
                .collect(Collectors.joining("", "<r>", "</r>"));
        String all = "let l = $input.r.l\nlet id = (x) -> x\n"
                + "map([distinct(l), difference(l, l), join(l, l, id, id), distinctBy(l, (x) -> {line: x}),"
                + " difference(l.ref, l.ref)], count)";
        assertThat(eval(all, "xml", lines)).isEqualTo("[60000,0,60000,60000,0]");
    }

    @Test
    void manyKeysThatShareAHashWithoutMatchingCostNothing() {
        String all = "let a = map(range(1, 200000), (n) -> '1')\nlet b = map(a, (n) -> '01')\nlet id = (x) -> x\n"
                + "map([difference(a, b), distinct(a), leftJoin(a, b, id, id)], count)";
        assertThat(eval(all)).isEqualTo("[200000,1,200000]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count(reduce(range(1, 3000), (all, n) -> [...all, {n: n}], []))",
                "countEntries(reduce(range(1, 3000), (all, n) -> {...all, [n]: n}, {}))",
                "length(reduce(range(1, 3000), (all, n) -> `${all}x`, ''))",
                "count(reduceEntries(fromEntries(zipWithIndex(range(1, 3000))), (all, k, v) -> [...all, k], []))"
            })
    void aFoldIsNotChargedForItsGarbage(String fold) {
        assertThat(eval(within(2_000_000), fold, "{}")).isEqualTo("3000");
    }

    @Test
    void aFoldMayCollectXmlElements() {
        Transformation fold = within(4_000_000)
                .build()
                .compile(script("xml", "json", "count(reduce($input.r.a, (all, a) -> [...all, a], []))"));
        assertThat(fold.transform(Input.of("<r>" + "<a id='1'><b>x</b></a>".repeat(3000) + "</r>"))
                        .asString()
                        .strip())
                .isEqualTo("3000");
    }

    @Test
    void streamedRecordsCountOnlyWhileTheAccumulatorHoldsThem() {
        String input = records(2000, "{\"text\":\"" + "x".repeat(1000) + "\"}");
        assertThat(eval(
                        within(500_000),
                        "reduce(map($input, (r) -> [r.text]), (last, r) -> {r: r}, {}) |> keys()",
                        input))
                .isEqualTo("[\"r\"]");
        assertThat(eval(within(500_000), "countBy($input, (r) -> [r, r, r, r, r, r, r, r, r, r, r, r])", input))
                .isEqualTo("2000");
        assertThatThrownBy(() -> eval(within(500_000), "count(reduce($input, (all, r) -> [...all, r], []))", input))
                .isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reduce(range(1, 60), (all, n) -> [...all, ...all], [1])",
                "reduce(xs, (all, n) -> {before: all, more: range(1, n)}, {})",
                "scan(xs, (all, n) -> [...all, n], [])",
                "crossJoin(xs, xs)",
                "join(xs, xs, (x) -> 1, (x) -> 1)",
                "joinWith(xs, xs, (x) -> 1, (x) -> 1, (l, r) -> null)",
                "windowed(xs, 2500)",
                "flatten(map(xs, (x) -> xs))",
                "flattenDeep(reduce(range(1, 60), (all, n) -> [all, all], [1]))",
                "zipAll([xs, ...map(xs, (x) -> [])])",
                "let row = {a: xs}\nunnest(map(xs, (x) -> row), 'a')",
                "join(xs, join(xs, ''))"
            })
    void realGrowthHitsTheLimit(String growth) {
        assertThatThrownBy(() -> eval(within(4_000_000), "let xs = range(1, 5000)\n" + growth, "{}"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxBuiltBytes");
    }
}
