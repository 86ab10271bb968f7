package io.utlx.internal.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.utlx.error.ScriptException;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stream.Delivery;
import io.utlx.internal.stream.Pipeline;
import io.utlx.internal.stream.Spool;
import io.utlx.testing.Scripts;
import io.utlx.testing.Values;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CsvWritingTest {
    private static String write(String options, String expression) {
        return Scripts.run("json", "csv " + options, expression, "{}");
    }

    private static byte[] bytes(String options, String expression) {
        return Scripts.run("json", "csv " + options, expression, new byte[0]).asBytes();
    }

    private static byte[] bytes(ObjectValue options, Value value) {
        return MemoryOutput.of(new CsvCodec().writer(new Options(options)), value, new Budget(Limits.defaults()));
    }

    @Test
    void writesEveryFormOfTable() {
        assertThat(write("", "[{a: 1}, null, {b: 2, a: 3}]")).isEqualTo("a,b\n1,\n,\n3,2\n");
        assertThat(write("", "[[1, 2], [3]]")).isEqualTo("1,2\n3\n");
        assertThat(write("", "['x', 2]")).isEqualTo("value\nx\n2\n");
        assertThat(write("", "{a: {x: 1}, b: null}")).isEqualTo("a,b\n\"{\"\"x\"\":1}\",\n");
        assertThat(write("", "{headers: ['a', 'b'], rows: [[1, 2], {b: 3, c: 4}]}"))
                .isEqualTo("a,b\n1,2\n,3\n");
        assertThat(write("", "[]")).isEmpty();
        assertThat(Scripts.run("csv", "csv", "$input", "#,n\n007,10.50\n")).isEqualTo("#,n\n007,10.50\n");
    }

    @Test
    void followsItsOptions() {
        assertThat(write("{delimiter: ';', lineEnd: '\\r\\n', headers: false, pretty: false}", "{a: 'x;', b: ' y,'}"))
                .isEqualTo("\"x;\";\" y,\"\r\n");
        assertThat(write("{regionalFormat: 'european'}", "[[1234.5, '1.5']]")).isEqualTo("\"1.234,50\",1.5\n");
        assertThat(write("{regionalFormat: 'ch', decimals: 0}", "[[1234]]")).isEqualTo("1'234\n");
        assertThat(write("{regionalFormat: 'us', useThousands: false}", "[[1234]]"))
                .isEqualTo("1234.00\n");
        assertThat(bytes("{bom: true}", "[['a']]")).containsExactly(0xEF, 0xBB, 0xBF, 'a', '\n');
        assertThat(bytes("{bom: true, encoding: 'UTF-16'}", "[['a']]")).containsExactly(0xFE, 0xFF, 0, 'a', 0, '\n');
        assertThat(bytes("{encoding: 'ISO-8859-1'}", "[['é']]")).containsExactly(0xE9, '\n');
        for (String options : List.of("{lineEnd: ';'}", "{bom: true, encoding: 'ISO-8859-1'}", "{decimals: 101}")) {
            assertThatThrownBy(() -> write(options, "1")).isInstanceOf(ScriptException.class);
        }
    }

    @Test
    void guardsAgainstFormulas() {
        String row = "{'=a': '@x', b: '-A1', c: '+31 (20) 5', d: -5, e: '+1+1'}";
        assertThat(write("", row)).isEqualTo("'=a,b,c,d,e\n'@x,'-A1,+31 (20) 5,-5,'+1+1\n");
        assertThat(write("{escapeFormulas: false}", row)).isEqualTo("=a,b,c,d,e\n@x,-A1,+31 (20) 5,-5,+1+1\n");
    }

    @Test
    void namesThePathOfWhatItCannotWrite() {
        assertThatThrownBy(() -> write("{encoding: 'ISO-8859-1'}", "[{a: 1}, {a: '€'}]"))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("$[1].a", "U+20AC", "encoding");
        assertThatThrownBy(() -> write("{encoding: 'US-ASCII'}", "{'é': 1}")).hasMessageContaining("$.é");
        assertThatThrownBy(() -> write("", "[['\\uD83D']]")).hasMessageContainingAll("$[0][0]", "surrogate");
        assertThatThrownBy(() -> write("", "[{a: (x) -> x}]")).hasMessageContainingAll("$[0].a", "function");
        assertThatThrownBy(() -> write("", "[{a: 1}, 2]")).hasMessageContainingAll("$[1]", "are objects");
    }

    @Test
    void aColumnInTheLastOfManyStreamedRowsWidensThemAll() throws IOException {
        Value row = ObjectValue.builder().put("a", "0123456789").build();
        Stream<Value> rows = Stream.concat(
                Stream.generate(() -> row).limit(200_000),
                Stream.of(ObjectValue.builder().put("b", "x").build()));
        try (Spool spool = spool()) {
            byte[] written = bytes(ObjectValue.EMPTY, new Pipeline(rows.iterator(), spool));
            assertThat(new String(written, StandardCharsets.UTF_8))
                    .isEqualTo("a,b\n" + "0123456789,\n".repeat(200_000) + ",x\n");
        }
    }

    @Provide
    Arbitrary<Value> tables() {
        Arbitrary<Value> cells = Values.jsonScalars(Values.texts());
        Arbitrary<Value> nulls = Arbitraries.just(Value.NULL);
        Arbitrary<String> keys = Arbitraries.oneOf(Arbitraries.of("a", "b"), Values.texts());
        return Arbitraries.oneOf(
                Values.arrays(cells),
                Values.arrays(Arbitraries.oneOf(nulls, Values.arrays(cells))),
                Values.arrays(Arbitraries.oneOf(nulls, Values.objects(keys, cells))));
    }

    @Provide
    Arbitrary<String> lineEnds() {
        return Arbitraries.of("\n", "\r\n", "\r");
    }

    @Property(seed = "31", tries = 500)
    void aStreamedArrayIsWrittenLikeAnyOther(@ForAll("tables") Value table, @ForAll("lineEnds") String lineEnd) {
        ObjectValue options = ObjectValue.builder().put("lineEnd", lineEnd).build();
        assertThat(bytes(options, new Pipeline(((ArrayValue) table).iterator(), spool())))
                .isEqualTo(bytes(options, table));
    }

    @Provide
    Arbitrary<List<List<String>>> grids() {
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(width -> Values.texts()
                        .list()
                        .ofSize(width)
                        .filter(row -> !String.join("", row).isEmpty())
                        .list()
                        .ofMinSize(2)
                        .ofMaxSize(5));
    }

    @Provide
    Arbitrary<String> delimiters() {
        return Arbitraries.of(",", ";", "\t", "|", " ");
    }

    @Property(seed = "32", tries = 500)
    void whatIsWrittenReadsBack(
            @ForAll("grids") List<List<String>> grid,
            @ForAll("delimiters") String delimiter,
            @ForAll("lineEnds") String lineEnd)
            throws IOException {
        List<String> names = CsvText.uniqueNames(grid.get(0));
        List<Value> rows = new ArrayList<>();
        for (List<String> cells : grid.subList(1, grid.size())) {
            ObjectValue.Builder row = ObjectValue.builder();
            for (int i = 0; i < cells.size(); i++) {
                row.put(names.get(i), cells.get(i));
            }
            rows.add(row.build());
        }
        ObjectValue.Builder writing = ObjectValue.builder().put("delimiter", delimiter);
        ObjectValue reading = ObjectValue.builder()
                .put("delimiter", delimiter)
                .put("encoding", "UTF-8")
                .put("inferTypes", BooleanValue.FALSE)
                .build();
        byte[] csv = bytes(
                writing.put("lineEnd", lineEnd)
                        .put("escapeFormulas", BooleanValue.FALSE)
                        .build(),
                ArrayValue.copyOf(rows));
        Value read = new CsvCodec()
                .reader(new Options(reading), Projection.ALL)
                .read(Source.of(csv, new Budget(Limits.defaults())));
        assertThat(Values.exactly(read)).isEqualTo(Values.exactly(ArrayValue.copyOf(rows)));
    }

    @Provide
    Arbitrary<String> tablesWithUnnamedColumns() {
        Arbitrary<List<String>> header = Arbitraries.of("", "a", "b").list().ofSize(4);
        Arbitrary<List<List<String>>> rows = Arbitraries.of("", "1", "\"x\r\"")
                .list()
                .ofSize(4)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
        return Combinators.combine(header, rows)
                .as((names, cells) -> Stream.concat(Stream.of(names), cells.stream())
                        .map(row -> String.join(",", row) + ",z\n")
                        .collect(Collectors.joining()));
    }

    @Property(seed = "34", tries = 300)
    void columnsKeepTheirPlacesAndNames(@ForAll("tablesWithUnnamedColumns") String csv) throws IOException {
        ObjectValue options =
                ObjectValue.builder().put("skipRows", NumberValue.of(0)).build();
        DocumentReader reader = new CsvCodec().reader(new Options(options), Projection.ALL);
        Value whole = reader.read(Source.of(csv, new Budget(Limits.defaults())));
        Value streamed = reader.stream(streamable(csv), List.of());
        assertThat(bytes(ObjectValue.EMPTY, whole))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(csv);
        assertThat(bytes(ObjectValue.EMPTY, streamed))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(csv);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of("a", "b c", "1", "-", ".", ",", ";", "\t", "\"", " ", "\n", "\n", "\r", "sep=", "#", ":")
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "33", tries = 2000)
    void anyTextGivesTheSameRowsOrErrorWhenStreamed(@ForAll("scraps") String csv) throws IOException {
        assertThat(outcome(csv, true)).isEqualTo(outcome(csv, false));
    }

    private static Object outcome(String csv, boolean streamed) throws IOException {
        DocumentReader reader = new CsvCodec().reader(Options.none(), Projection.ALL);
        Source source = Source.of(csv, new Budget(Limits.defaults()));
        try {
            return Values.exactly(streamed ? reader.stream(streamable(csv), List.of()) : reader.read(source));
        } catch (InputException e) {
            return e.reason();
        }
    }

    private static Spool spool() {
        return new Spool(new Budget(Limits.defaults()));
    }

    private static Source streamable(String csv) {
        return Source.of(csv, new Budget(Limits.defaults()))
                .spooledWith(new Spooling(spool(), Delivery.DOCUMENT, Long.MAX_VALUE, () -> false));
    }
}
