package io.utlx.internal.format.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import io.utlx.testing.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaInputTest {
    enum Status {
        @JsonProperty("open")
        OPEN
    }

    record Line(
            @JsonProperty("SKU") String sku,
            BigDecimal price,
            @JsonIgnore String secret) {}

    record Order(
            LocalDate day,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate due,
            Optional<Instant> paid,
            Date created,
            List<Line> lines,
            @JsonRawValue String extra) {}

    record Page(int number, List<String> items) implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return items.iterator();
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    @JsonTypeName("box")
    record Box(Object content) {}

    static class Link {
        public Link next;
    }

    static class Lazy {
        public String getName() {
            throw new IllegalStateException("no session");
        }
    }

    private static Output run(Object input, String body, Limits limits) {
        return Utlx.builder().limits(limits).pretty(false).build().compile(body).transform(Input.ofObject(input));
    }

    private static String json(Object input) {
        return run(input, "$input", Limits.defaults()).asString();
    }

    private static void assertRefused(Object input, String... words) {
        assertThatThrownBy(() -> json(input)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private static void assertLimit(Object input, Limits limits, String option) {
        assertThatThrownBy(() -> run(input, "$input", limits))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(option);
    }

    @Test
    void numbersKeepTheirDigits() {
        assertThat(json(List.of(
                        new BigDecimal("10.50"),
                        new BigDecimal("1E-8"),
                        new BigDecimal("1E+2"),
                        new BigDecimal("1E+400"),
                        new BigInteger("12345678901234567890"),
                        0.1f,
                        2.0,
                        Long.MIN_VALUE)))
                .isEqualTo("[10.50,0.00000001,100,1E+400,12345678901234567890,0.1,2,-9223372036854775808]");
    }

    @Test
    void containersOfTheJdk() {
        Iterable<String> iterable = () -> List.of("i").iterator();
        assertThat(json(Arrays.asList(
                        new int[] {1, 2}, new String[] {null}, iterable, Optional.of('c'), OptionalInt.empty(), null)))
                .isEqualTo("[[1,2],[null],[\"i\"],\"c\",null,null]");
        assertThat(json(List.of(Map.of(1, DayOfWeek.MONDAY), Map.of(Status.OPEN, Status.OPEN), Path.of("a"))))
                .isEqualTo("[{\"1\":\"MONDAY\"},{\"open\":\"open\"},\"a\"]");
        assertThat(json(new UUID(0, 1))).isEqualTo("\"00000000-0000-0000-0000-000000000001\"");
    }

    @Test
    void datesAndBytesKeepTheirTypesInBeansToo() {
        List<Object> objects = List.of(
                LocalDate.of(2024, 2, 29),
                OffsetDateTime.parse("2024-03-01T00:30+02:00"),
                new Date(0),
                java.sql.Date.valueOf("2024-03-01"),
                YearMonth.of(2024, 3),
                new byte[] {1});
        List<Object> expected = List.of(
                "DATE 2024-02-29",
                "DATE_TIME 2024-02-29T22:30:00Z",
                "DATE_TIME 1970-01-01T00:00:00Z",
                "DATE 2024-03-01",
                "STRING 2024-03",
                "BINARY AQ==");
        assertThat(Values.exactly(run(objects, "$input", Limits.defaults()).value()))
                .isEqualTo(expected);
        assertThat(Values.exactly(run(new Box(objects), "$input.box.content", Limits.defaults())
                        .value()))
                .isEqualTo(expected);
    }

    @Test
    void beansAreWhatJacksonSees() {
        LocalDate day = LocalDate.of(2024, 3, 1);
        Line line = new Line("A", new BigDecimal("1.50"), "hidden");
        assertThat(json(new Order(day, day, Optional.empty(), new Date(0), List.of(line, line), "{\"n\": 1.0}")))
                .isEqualTo("{\"day\":\"2024-03-01\",\"due\":\"01.03.2024\",\"paid\":null,"
                        + "\"created\":\"1970-01-01T00:00:00Z\",\"lines\":[{\"SKU\":\"A\",\"price\":1.50},"
                        + "{\"SKU\":\"A\",\"price\":1.50}],\"extra\":{\"n\":1.0}}");
        assertThat(json(new Page(2, List.of("x")))).isEqualTo("{\"number\":2,\"items\":[\"x\"]}");
    }

    @Test
    void jsonNodes() {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("n", new BigDecimal("1.10"));
        node.putArray("a").addNull().addPOJO(LocalTime.NOON);
        assertThat(json(node)).isEqualTo("{\"n\":1.10,\"a\":[null,\"12:00:00\"]}");
    }

    @Test
    void faultsNameThePath() {
        assertRefused(Map.of("a", List.of(1, Double.NaN)), "$.a[1]", "NaN");
        assertRefused(List.of(new Box(Float.POSITIVE_INFINITY)), "$[0].box.content", "Infinity");
        assertRefused(Map.of("a", new Box(new Object())), "$.a.content", "java.lang.Object", "no properties");
        assertRefused(Map.of("a", List.of(new Lazy())), "$.a[0].name", "no session");
        assertRefused(Map.of("a", Stream.of(1)), "$.a", "only once");
        assertRefused(Map.of("a", Map.of(List.of(), 1)), "$.a:", "key");
        assertRefused(Map.of("a", Collections.singletonMap(null, 1)), "$.a:", "null");
        assertRefused(Map.of("a", Map.of(1, 1, "1", 2)), "$.a:", "same text");
    }

    @Test
    void cyclesAreErrors() {
        List<Object> list = new ArrayList<>();
        list.add(Map.of("back", list));
        assertRefused(list, "$[0].back", "cycle");
        Link link = new Link();
        link.next = new Link();
        link.next.next = link;
        assertRefused(link, "$.next.next", "cycle");
    }

    @Test
    void limitsApply() {
        Limits limits = Limits.defaults();
        Iterable<Integer> endless = () -> Stream.generate(() -> 1).iterator();
        assertLimit(endless, limits.withMaxInputValues(100), "maxInputValues");
        assertLimit(new Box(endless), limits.withMaxInputValues(100), "maxInputValues");
        assertLimit(List.of("x".repeat(101)), limits.withMaxInputBytes(100), "maxInputBytes");
        assertLimit(BigInteger.TEN.pow(100_000), limits, "maxNumberDigits");
        assertLimit(new BigDecimal("1e999999"), limits, "maxNumberExponent");
        Link chain = null;
        for (int i = 0; i < 50_000; i++) {
            Link first = new Link();
            first.next = chain;
            chain = first;
        }
        assertLimit(chain, limits, "maxDepth");
    }

    @Test
    void theFormatJavaTakesCharactersAsAStringAndBytesAsABinary() {
        Transformation script =
                Utlx.builder().build().compile(Scripts.script("java", "java {pretty: false}", "[$input]"));
        assertThat(script.transform(Input.of("{}")).asString()).isEqualTo("[\"{}\"]");
        assertThat(script.transform(Input.of(new byte[] {-1})).asString()).isEqualTo("[\"/w==\"]");
    }
}
