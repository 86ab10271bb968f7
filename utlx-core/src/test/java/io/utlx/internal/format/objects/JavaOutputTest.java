package io.utlx.internal.format.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.testing.Scripts;
import io.utlx.udm.NumberValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JavaOutputTest {
    record Line(String sku, int qty, BigDecimal price) {}

    record Order(
            LocalDate day,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate due,
            Optional<Instant> paid,
            List<Line> lines,
            Map<LocalDate, String> notes) {}

    private static Output output(String json) {
        return Scripts.run("json", "java", "$input", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static void assertRefused(String json, Class<?> type, String... words) {
        assertThatThrownBy(() -> output(json).as(type))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void numbersTakeTheSimplestTypeThatKeepsTheirDigits() {
        assertThat(output("[1, 3000000000, 9.5, 10.50, 1.0, 12345678.9, 12345678901234567890]")
                        .asObject())
                .isEqualTo(List.of(
                        1,
                        3_000_000_000L,
                        9.5,
                        new BigDecimal("10.50"),
                        new BigDecimal("1.0"),
                        new BigDecimal("12345678.9"),
                        new BigDecimal("12345678901234567890")));
    }

    @Test
    void viewsAreReadOnlyMapsAndListsThatPrintAsJson() {
        Map<?, ?> map =
                (Map<?, ?>) output("{'b': [true, {'c': 'x'}], 'a': null}").asObject();
        assertThat(map).hasToString("{\"b\":[true,{\"c\":\"x\"}],\"a\":null}");
        assertThat(List.<Object>copyOf(map.keySet())).containsExactly("b", "a");
        assertThat(map.containsKey("a")).isTrue();
        assertThat(map.get("b")).isEqualTo(List.of(true, Map.of("c", "x"))).hasToString("[true,{\"c\":\"x\"}]");
        assertThatThrownBy(map::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(((List<?>) map.get("b"))::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void theNextScriptTakesAViewWithoutCopying() {
        Output first = output("{'a': [1]}");
        Output second = Utlx.builder().build().compile("$input").transform(Input.ofObject(first.asObject()));
        assertThat(second.value()).isSameAs(first.value());
    }

    @Test
    void viewsSerializeAsPlainCollections() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(output("{'a': [1]}").asObject());
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isInstanceOf(LinkedHashMap.class)
                .isEqualTo(Map.of("a", List.of(1)));
    }

    @Test
    void functionsAndExcessFailAtOnce() {
        Input none = Input.of("{}");
        Utlx engine = Utlx.builder().limits(Limits.defaults().withMaxDepth(20)).build();
        assertThatThrownBy(engine.compile("{a: [1, (x) -> x]}").transform(none)::asObject)
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("$.a[1]", "function");
        assertThatThrownBy(engine.compile("def N(n) = if (n == 0) 0 else [N(n - 1)]\nN(30)")
                        .transform(none)::asObject)
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxDepth");
    }

    @Test
    void scalarsBindExactly() {
        assertThat(output("10.50").as(String.class)).isEqualTo("10.50");
        assertThat(output("'007'").as(int.class)).isEqualTo(7);
        assertThat(output("2.0").as(Long.class)).isEqualTo(2L);
        assertThat(output("true").as(boolean.class)).isTrue();
        assertThat(output("'2024-03-01'").as(LocalDate.class)).isEqualTo(LocalDate.of(2024, 3, 1));
        assertThat(output("'AQ=='").as(byte[].class)).containsExactly(1);
        assertThat(output("1").as(NumberValue.class).longValue()).isEqualTo(1);
        assertThat(output("null").as(Order.class)).isNull();
        assertThat(output("null").as(JsonNode.class).isNull()).isTrue();
        assertRefused("1.5", Integer.class, "java.lang.Integer", "1.5");
        assertRefused("3000000000", int.class, "3000000000");
        assertRefused("1e999", Double.class, "1e999");
        assertRefused("null", int.class, "null");
        assertRefused("[]", Map.class, "an array");
        assertRefused("{}", List.class, "an object");
        assertRefused("{}", String.class, "an object");
    }

    @Test
    void beansBindWithTheirDatesAndDigits() {
        LocalDate day = LocalDate.of(2024, 3, 1);
        Order order = output("{'@xmlns': 'urn:a', 'day': '2024-03-01', 'due': '01.03.2024',"
                        + "'lines': {'sku': 1.10, 'qty': 2, 'price': 10.50}, 'notes': {'2024-03-01': 'n'}}")
                .as(Order.class);
        Line line = new Line("1.10", 2, new BigDecimal("10.50"));
        assertThat(order).isEqualTo(new Order(day, day, Optional.empty(), List.of(line), Map.of(day, "n")));
        assertThat(output("{'due': '2024-03-01', 'paid': '1970-01-01T00:00:00Z'}")
                        .as(Order.class))
                .isEqualTo(new Order(null, day, Optional.of(Instant.EPOCH), null, null));
        assertThat(output("{'n': 10.50}").as(JsonNode.class)).hasToString("{\"n\":10.50}");
    }

    @Test
    void whatABeanCannotTakeIsAnErrorWithThePath() {
        assertRefused("{'lines': [{'qty': 1.5}]}", Order.class, "$.lines[0].qty");
        assertRefused("{'lines': [{'colour': 1}]}", Order.class, "colour");
        assertThatThrownBy(() -> output("{'day': '" + "x".repeat(400) + "'}").as(Order.class))
                .hasMessageContainingAll("$.day", "ISO 8601")
                .hasMessageNotContaining("x".repeat(41));
    }
}
