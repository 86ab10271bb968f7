package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.config.ValidationPolicy;
import io.utlx.error.InvalidInputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.Violation;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of invalid messages and results, in memory and while streaming. */
class ValidationPolicyTest {
    private static final String INPUT = "json {schema: 'order.json'}";
    private static final String TOLD = "does not match order.json: line 1, column 1: $ lacks the required member id";

    private final Host host = new Host()
            .with("order.json", JsonValidationTest.ORDER)
            .with("order.xsd", XmlValidationTest.ORDER)
            .with("table.json", "{'fields': [{'name': 'qty', 'type': 'integer', 'constraints': {'minimum': 1}}]}");

    @Test
    void warnLogsAFewAndGoesOn() {
        host.engine.dialect(Dialect.STANDARD);
        Transformation script = host.compile(INPUT, "json", "$input.day");
        List<String> log = Host.logOf(() -> IntStream.range(0, 50)
                .forEach(
                        i -> assertThat(script.transform(Input.of("{}")).value().isNull())
                                .isTrue()));
        assertThat(log)
                .hasSize(10)
                .startsWith("maps/m.utlx: $input " + TOLD)
                .endsWith("maps/m.utlx: $input " + TOLD + "; no more are logged in this minute");
    }

    @Test
    void theHeaderOverridesTheDialectAndTheHostTheHeader() {
        assertThat(Host.logOf(() -> host.run("json {schema: 'order.json', validationPolicy: 'SKIP'}", "$input", "{}")))
                .isEmpty();
        host.engine.dialect(Dialect.STANDARD);
        assertThatThrownBy(() -> host.run("json {schema: 'order.json', validationPolicy: 'Strict'}", "$input", "{}"))
                .hasMessage("$input: " + TOLD);
        host.engine.validationPolicy(ValidationPolicy.OFF);
        assertThat(host.run("json {schema: 'order.json', validationPolicy: 'strict'}", "$input", "{}"))
                .isEqualTo("{}");
    }

    @Test
    void aTableThatWasReadOnceIsNotValidatedAgainForWhatWasSkipped() {
        Transformation script = host.compile(INPUT, "json", "$input.day");
        Value table = script.read("input", Host.text("{'id': 'A', 'day': '2025-01-31'}"));
        assertThat(script.transform(Input.ofObject(table)).value().text()).isEqualTo("2025-01-31");
    }

    /** A script that maps 30,000 records, and a message in which one of them has this quantity. */
    private Map.Entry<Transformation, Input> large(String format, String output, int at, int quantity) {
        List<String> form = switch (format) {
            case "xml" ->
                List.of(
                        "order.xsd",
                        "$input.Order.Line",
                        "Qty",
                        "<Order id='1'><Zip/>\n",
                        "<Line><Qty>%d</Qty></Line>",
                        "\n",
                        "</Order>");
            case "json" ->
                List.of("order.json", "$input.lines", "qty", "{'id': 'A', 'lines': [\n", "{'qty': %d}", ",\n", "]}");
            case "jsonl" -> List.of("order.json#line", "$input", "qty", "\n", "{'qty': %d}", "\n", "");
            default -> List.of("table.json", "$input", "qty", "qty\n", "%09d", "\n", "");
        };
        String message = IntStream.range(0, 30_000)
                .mapToObj(i -> form.get(4).formatted(i == at ? quantity : 7))
                .collect(Collectors.joining(form.get(5), form.get(3), form.get(6)));
        host.engine.limits(Limits.defaults().withMaxInputBytes(100_000).withMaxInputValues(10_000));
        return Map.entry(
                host.compile(
                        format + " {schema: '" + form.get(0) + "'}",
                        output,
                        form.get(1) + " |> map(l -> {qty: l." + form.get(2) + "})"),
                Input.of(new ByteArrayInputStream(message.replace('\'', '"').getBytes(StandardCharsets.UTF_8))));
    }

    private static String written(Map.Entry<Transformation, Input> run, ByteArrayOutputStream out) {
        run.getKey().transformTo(Map.of("input", run.getValue()), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "json", "jsonl", "csv"})
    void whatStreamsIsValidatedAsItStreams(String format) {
        assertThat(written(large(format, "csv {schema: 'table.json'}", 0, 7), new ByteArrayOutputStream()))
                .isEqualTo("qty\n" + "7\n".repeat(30_000));

        Map.Entry<Transformation, Input> invalid = large(format, "json", 20_000, 0);
        List<Output> delivered = new ArrayList<>();
        InvalidInputException error = catchThrowableOfType(InvalidInputException.class, () -> {
            try (Stream<Output> records = invalid.getKey().records(Map.of("input", invalid.getValue()))) {
                records.forEach(delivered::add);
            }
        });
        assertThat(error.violations()).extracting(Violation::line).containsExactly(20_002L);
        assertThat(delivered).hasSize(20_000);

        host.engine.validationPolicy(ValidationPolicy.WARN);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Host.logOf(() -> written(large(format, "jsonl", 20_000, 0), out)))
                .hasSize(1);
        assertThat(out.toString(StandardCharsets.UTF_8)).hasLineCount(30_000);
    }

    @Test
    void nothingOfAnInvalidResultIsDelivered() {
        host.with("small.json", "{'type': 'array', 'items': {'properties': {'qty': {'maximum': 9}}}}");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> written(large("xml", "json {schema: 'small.json'}", 29_999, 10), out))
                .isInstanceOf(InvalidOutputException.class)
                .hasMessage("The result does not match small.json: $[29999].qty must be at most 9, but is \"10\"");
        assertThat(out.size()).isZero();
        Transformation each = host.compile("json", "json {schema: 'small.json'}", "$input");
        assertThatThrownBy(() -> each.records(Map.of("input", Host.text("[{'qty': 1}, {'qty': 10}]")))
                        .toList())
                .hasMessage("The result does not match small.json: $.qty must be at most 9, but is \"10\"");
        Transformation toXml = host.compile("json", "xml {schema: 'order.xsd'}", "{Order: {@id: $input.id, Zip: 1}}");
        assertThatThrownBy(() -> toXml.transform(Host.text("{'id': 'x'}")))
                .hasMessage("The result does not match order.xsd: $.Order.@id must be a whole number, but is \"x\"");
    }
}
