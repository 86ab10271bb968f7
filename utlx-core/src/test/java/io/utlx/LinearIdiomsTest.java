package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.testing.Scripts;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests' clock counts work, and this timeout allows 1,000 steps a row; a quadratic run needs ten times that. */
class LinearIdiomsTest {
    private static final String ROWS = """
            let rows = map(range(1, $input), i -> {co: `C${i % 3}`, id: `K${i}`, n: i, w: 2, d: if (i % 2 == 0) {k: i}})
            let ids = rows.id
            let prefix = `P${$input}`
            def Same(a, b) = a.co == b.co && a.id == b.id
            def KeyOf(row) = `${prefix}/${row.id}`
            def Look(list, name, wanted) = find(list, r -> r[name] == wanted)
            def Total(list) = sum(list.w)
            def Put(map, key, value) = {...map, [key]: value}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            countBy(rows, x -> find(rows, y -> y.co == x.co && y.id == x.id) != null)
            countBy(rows, x -> some(rows, y -> y.w > 0 && x.w > 0 && y.id == x.id))
            countBy(rows, x -> none(rows, y -> y.n != x.n && y.id == x.id))
            countBy(rows, x -> any(rows, y -> y.n <= x.n && y.co == x.co && y.id == x.id && now() != null))
            countBy(rows, x -> every(rows, y -> y.id != x.id || y.n == x.n))
            countBy(rows, x -> x.d == null || some(rows, y -> y.id == x.id && y.d.k == x.n))
            countBy(rows, x -> some(rows, y -> y.d != null && x.d != null && y.d.k == x.d.k) == (x.d != null))
            countBy(rows, x -> findIndex(rows, y -> Same(x, y)) == x.n - 1)
            countBy(rows, x -> findLastIndex(rows, y -> KeyOf(y) == KeyOf(x)) == x.n - 1)
            sumBy(rows, x -> count(filter(filter(rows, y -> y.w == 2), y -> y |> Same(x))))
            sumBy(rows, x -> countBy(rows, y -> let key = y.id in key == x.id))
            countBy(rows, x -> let same = y -> y.id == x.id in some(rows, same))
            countBy(rows, x -> Look(rows, 'id', x.id) == Look(rows, 'n', x.n))
            countBy(rows, x -> lookupBy(x.id, rows, y -> y.id) == x)
            countBy(rows, x -> lookupBy(KeyOf(x), rows, KeyOf) == x)
            countBy(rows, x -> includes(ids, x.id) && contains(rows.id, x.id))
            countBy(rows, x -> indexOf(ids, x.id) == lastIndexOf(map(rows, y -> y.n), x.n))
            countBy(rows, x -> x.w / sum(rows.w) > 0 && x.w < Total(rows) && count(rows..id) > 0)
            countBy(rows, x -> let all = rows.w in x.w < sum(all))
            countBy(rows, x -> groupBy(rows, y -> y.id)[x.id][0] == x && rows.id[x.n - 1] == x.id)
            countBy(rows, x -> try { x.w / (sum(rows.w) + rows[0].d.k) } catch (e) { true })
            count(reduce(rows, (acc, x) -> [...acc, x.id], []))
            count(reduce(rows, [], (acc, x) -> if (includes(rows.id, x.id)) [x, ...acc] else acc))
            count(reduce(rows, (acc, x) -> {n: acc.n + 1, all: [...acc.all, x]}, {n: 0, all: []}).all)
            sumBy(values(reduce(rows, (acc, x) -> {...acc, [x.co]: [...(acc[x.co] ?? []), x]}, {})), count)
            length(reduce(rows, (acc, x) -> {...acc, [x.id]: x.co}, {}))
            sum(values(reduce(rows, (acc, x) -> Put(acc, `k${x.n % 9000}`, (acc[`k${x.n % 9000}`] ?? 0) + 1), {})))
            """)
    void takesAFewStepsForEachRow(String idiom) {
        for (Dialect dialect : Dialect.values()) {
            Utlx.Builder engine =
                    Utlx.builder().dialect(dialect).limits(Limits.defaults().withTimeout(Duration.ofMillis(500)));
            assertThat(Scripts.eval(engine, ROWS + idiom, "20000")).isEqualTo("20000");
        }
    }

    @Test
    void keepsNothingThatCameOfALetReadTooEarly() {
        String script = """
                let early = Total()
                let rows = $input
                def Total() = try { sum(rows) } catch (e) { 0 }
                `${early} ${Total()}`
                """;
        assertThat(Scripts.eval(script, "[1, 2]")).isEqualTo("\"0 3\"");
    }
}
