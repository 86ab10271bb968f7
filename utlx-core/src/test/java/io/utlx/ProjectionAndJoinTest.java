package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.InputException;
import io.utlx.testing.Scripts;
import io.utlx.udm.ArrayValue;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionAndJoinTest {
    private final Utlx utlx = Utlx.builder().pretty(false).build();

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let o = $input.order; [o.id, o.buyer?.name] § $input.order.id $input.order.buyer.name
            $input.lines |> filter((l) -> l.on) |> map((l) -> l.sku) § $input.lines.on $input.lines.sku
            def City(p) = p.address.city; City($input.a ?? $input.b) § $input.a.address.city $input.b.address.city
            find($input.rates, (r) -> r.code == $input.cur).rate § $input.rates.code $input.rates.rate $input.cur
            renderJson($input.a).b § $input.a
            $input.a[$input.key] § $input.a $input.key
            """)
    void readsOnlyThePathsThatItCanReach(String script, String paths) {
        assertThat(utlx.compile(script).inputPaths()).containsExactlyInAnyOrder(paths.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"a\":1,\"b\":[1,}", "{\"a\":1,\"b\":\"\\x\"}", "{\"b\":01,\"a\":1}", "<a><b><c></b></a>"})
    void stillRejectsWhatItSkips(String malformed) {
        assertThatThrownBy(() -> utlx.compile("$input.a.z").transform(Input.of(malformed)))
                .isInstanceOf(InputException.class);
    }

    /** Without an index these are twenty billion comparisons, which the time limit would end. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "find($input.b, (y) -> y.id == x.id)",
                "first(filter(reverse($input.b), (y) -> x.id == y.id && y.n > -1))"
            })
    void joinsTwoLargeArrays(String lookup) {
        String rows = IntStream.range(0, 200_000)
                .mapToObj(i -> "{\"id\":\"k" + i + "\",\"n\":" + i + "}")
                .collect(Collectors.joining(",", "[", "]"));
        Transformation join = utlx.compile("sum(map($input.a, (x) -> " + lookup + ".n))");
        assertThat(join.transform(Input.of("{\"a\":" + rows + ",\"b\":" + rows + "}"))
                        .asString())
                .isEqualTo("19999900000");
    }

    @Test
    void indexesALookupTableOnceForAllRuns() {
        Transformation rate = utlx.compile(
                Scripts.script(": order json, rates csv", "json", "find($rates, (r) -> r.code == $order).rate"));
        String table = IntStream.range(0, 100)
                .mapToObj(i -> i + "," + i * 2)
                .collect(Collectors.joining("\n", "code,rate\n", ""));
        ArrayValue rates = (ArrayValue) rate.read("rates", Input.of(table));
        Object index = null;
        for (int code = 0; code < 100; code++) {
            Map<String, Input> inputs = Map.of("order", Input.of("" + code), "rates", Input.ofObject(rates));
            assertThat(rate.transform(inputs).asString()).isEqualTo("" + code * 2);
            index = code == 0 ? rates.memo() : index;
        }
        assertThat(rates.memo()).isNotNull().isSameAs(index);
    }
}
