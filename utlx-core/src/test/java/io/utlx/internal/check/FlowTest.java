package io.utlx.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.syntax.Expr;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types reach every corner of a script: each expression reads {@code sku}, and a slip in that name is found. */
class FlowTest {
    private static final String JSON = """
            {"order": {"id": 1, "line": [{"sku": "a", "qty": 2, "part": [{"no": 1}]},
            {"sku": "b", "qty": 1, "part": []}]}}""";
    private static final String XML = """
            <order><id>1</id><line><sku>a</sku><qty>2</qty><part><no>1</no></part></line>
            <line><sku>b</sku><qty>1</qty></line></order>""";

    static List<String> expressions() {
        return """
                lines.sku
                lines[0].sku
                lines?[count(lines) - 1]?["sku"]
                $input..sku
                $input..line.sku
                first($input.*).line.sku
                (first(lines) ?? {}).sku
                (try { lines[5] } catch (e) { lines[0] }).sku
                (match (count(lines)) { 0 => null, n if n > 1 => last(lines), _ => lines[0] })?.sku
                [...lines, lines[0]] |> map((l) -> l.sku)
                {...lines[0], extra: 1}.sku
                lines |> filter((l) -> l.qty > 1) |> sortBy((l) -> l.qty) |> reverse |> take(1) |> map((l) -> l.sku)
                orderBy(lines, [(l) -> l.qty, (l) -> l.sku], ["asc", "desc"])
                groupBy(lines, "sku")
                groupBy(lines, (l) -> l.qty) |> entries |> map((e) -> e[1][0].sku)
                groupBy(lines, (l) -> l.qty) |> mapValues((g) -> g.sku)
                groupBy(lines, (l) -> l.qty) |> values |> flatten |> map((l) -> l.sku)
                groupBy(lines, (l) -> l.qty)["2"].sku
                groupBy(lines, (l) -> l.qty) |> mapEntries((k, v) -> {value: v[0]}) |> values |> map((l) -> l.sku)
                mapGroups(lines, "qty", (g) -> first(g.value).sku)
                fromEntries(map(lines, (l) -> [l.qty, l]))[toString(lines[0].qty)].sku
                leftJoin(lines, lines, "qty", (l) -> l.qty) |> map((j) -> j.r?.sku)
                joinWith(lines, lines, "qty", "qty", (a, b) -> b.sku)
                lookupBy(2, lines, (l) -> l.qty).sku
                nestBy([{n: 2}], lines, (p) -> p.n, (l) -> l.qty, "kids").kids.sku
                unnest(lines, "part").sku
                zip(lines, lines) |> map((pair) -> pair[1].sku)
                zipWith(lines, lines, (a, b) -> b.sku)
                zipWithIndex(lines) |> map((pair) -> pair[1].sku)
                chunk(lines, 1) |> flattenDeep |> map((l) -> l.sku)
                partition(lines, (l) -> l.qty > 1).true.sku
                reduce(lines, (acc, l) -> [...acc, l], []).sku
                reduce(lines, {best: null}, (acc, l) -> {best: acc.best ?? l}).best.sku
                reduce(lines, (a, b) -> if (a.qty > b.qty) a else b).sku
                reduce(lines, (acc, l) -> {...acc, [l.qty]: l}, {})["2"].sku
                scan(lines, (acc, l) -> {line: l, sum: acc.sum + l.qty}, {sum: 0}).line.sku
                flatMap([$input.order], (o) -> o.line).sku
                concat(lines, [lines[0]]).sku
                merge(lines[0], {extra: 1}).sku
                deepMerge({a: lines[0]}, {a: {extra: 1}}).a.sku
                pick(lines[0], ["sku"])
                omit(lines[0], ["qty"]).sku
                filterEntries(lines[0], (k, v) -> true).sku
                mapValues(lines[0], (v) -> 1).sku
                get(lines[0], "sku")
                getPath($input, "order.line")[0].sku
                setPath({}, "a.b", lines[0]).a.b.sku
                toArray(lines).sku
                coalesce(null, maxBy(lines, (l) -> l.qty)).sku
                debug(lines, "lines").sku
                let read = (f) -> (l) -> f(l) in map(lines, read((l) -> l.sku))
                { def Sku(l) = later(l); let later = (l) -> l.sku; map(lines, Sku) }
                { def Down(l, n) = if (n == 0) l.sku else Down(l, n - 1); Down(lines[0], 3) }
                { def Of(o, name) = o[name]; Of($input.order, "line").sku }
                `${lines[0].sku}`
                """.lines().toList();
    }

    @ParameterizedTest
    @MethodSource("expressions")
    void findsASlipAndNothingElse(String expression) {
        for (String sample : List.of(JSON, XML)) {
            String script = "%utlx 1.0\ninput auto\noutput xml\n---\nlet _all = $input.order.line\n"
                    + expression.replace("lines", "_all");
            assertThat(Utlx.builder()
                            .build()
                            .compile(script)
                            .transform(Input.of(sample))
                            .value()
                            .isNull())
                    .isFalse();
            assertThat(Checked.of(script, sample).messages()).isEmpty();
            assertThat(Checked.of(script.replace("sku", "sxku"), sample).messages())
                    .singleElement()
                    .asString()
                    .contains(" sxku");
        }
    }

    @Test
    void anUnfinishedScriptHasTypesAndNoFindings() {
        String source = "$input.order.line |> map((l) -> [l.sxku, l.";
        Checked checked = Checked.of(source, JSON);
        Expr.Navigate unfinished = (Expr.Navigate) checked.typing()
                .at(checked.script().tree().source(), source.length())
                .filter(typed -> typed.expr() instanceof Expr.Navigate)
                .orElseThrow()
                .expr();
        assertThat(Offers.of(checked.typing().of(unfinished.target())))
                .extracting(Offer::name)
                .containsExactly("sku", "qty", "part");
        assertThat(checked.messages()).noneMatch(message -> message.contains("sxku"));
    }

    @Test
    void callsThatMultiplyAreCutShortAndThatIsSaid() {
        String functions = lines(40, "def F%2$d(x) = [F%1$d({a: x}), F%1$d({b: x})]");
        String script = "def F0(x) = x\n" + functions + "[$input.idd, F40(1)]";
        assertThat(Checked.of(script).messages()).isEmpty();
        assertThat(Checked.of(script, "{\"id\": 1}").messages())
                .containsExactly(
                        "The script is too involved to be checked to its end",
                        "$input has no member idd in any sample");
    }

    @Test
    void typesThatDoubleWithEachLetCostNoMoreThanTheirText() {
        String lets = lines(200, "let a%2$d = {l: a%1$d, r: a%1$d}\nlet b%2$d = {l: b%1$d, r: b%1$d}");
        Checked checked = Checked.of("let a0 = 1\nlet b0 = 1\n" + lets + "(if ($input) a200 else b200).l.m", "true");
        assertThat(checked.messages()).containsExactly("(if ($input) a200 else b200).l has no member m");
        Checked whole = Checked.of("let a0 = 1\nlet b0 = 1\n" + lets + "[a200, b200]");
        assertThat(TypeText.brief(whole.typing().result())).isEqualTo("[{l: object, r: object}]");
        assertThat(InferredSchema.of(whole.script(), whole.typing().result()).has("items"))
                .isTrue();
    }

    @Test
    void objectsThatGrowWithEachLetAreCutShortBeforeTheyFillTheHeap() {
        String script = "let a0 = {}\n" + lines(5000, "let a%2$d = {...a%1$d, k%1$d: 1}") + "a5000";
        assertThat(Checked.of(script, "true").messages())
                .containsExactly("The script is too involved to be checked to its end");
    }

    @Test
    void foldsInsideFoldsEnd() {
        String nested = "reduce([1], (acc, n) -> [acc, ".repeat(30) + "n" + "], 0)".repeat(30);
        assertThat(Checked.of(nested).messages()).isEmpty();
    }

    private static String lines(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(i, i + 1) + "\n")
                .collect(Collectors.joining());
    }
}
