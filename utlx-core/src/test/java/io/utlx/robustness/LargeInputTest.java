package io.utlx.robustness;

import static io.utlx.robustness.Runs.compile;
import static io.utlx.robustness.Runs.onNewThread;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large but ordinary input passes the default limits. */
class LargeInputTest {
    private static final int SIZE = 50 << 20;

    enum Order {
        JSON(
                "{\"order\":{\"id\":\"A1\",\"lines\":[",
                "{\"id\":#,\"sku\":\"SKU-#\",\"name\":\"Blue widget é\",\"qty\":3,\"price\":19.95,\"unit\":\"EA\"},",
                "{\"id\":0,\"sku\":\"LAST\",\"qty\":1,\"price\":1}]}}",
                "$input.order.lines"),
        XML(
                "<order id=\"A1\">",
                "<line id=\"#\"><sku>SKU-#</sku><name>Blue widget é</name><qty>3</qty><price>19.95</price></line>\n",
                "<line><sku>LAST</sku><qty>1</qty><price>1</price></line></order>",
                "$input.order.line"),
        CSV(
                "id,sku,name,qty,price,date\n",
                "#,SKU-#,Blue widget é with a long handle,3,19.95,2026-01-15\n",
                "0,LAST,,1,1,\n",
                "$input");

        private final String head;
        private final String line;
        private final String tail;
        private final String lines;

        Order(String head, String line, String tail, String lines) {
            this.head = head;
            this.line = line;
            this.tail = tail;
            this.lines = lines;
        }

        Input document(boolean asString) throws IOException {
            LongFunction<String> part = i -> line.replace("#", Long.toString(1_000_000 + i));
            int count = SIZE / part.apply(0).getBytes(StandardCharsets.UTF_8).length;
            return input(new Generated(head, part, count, tail), asString);
        }
    }

    @ParameterizedTest
    @CsvSource({"JSON,false", "JSON,true", "XML,false", "XML,true", "CSV,false", "CSV,true"})
    @OwnHeap(megabytes = 512)
    void anOrderOf50MegabytesIsPassedThroughAndMapped(Order order, boolean asString) throws IOException {
        Input input = order.document(asString);
        String format = order.name().toLowerCase(Locale.ROOT);
        String mapping = "{order: {line: map(" + order.lines + ", l => {item: l.sku, total: l.qty * l.price})}}";
        assertThat(end(compile(format, format, "$input"), input, asString)).contains("LAST");
        assertThat(end(compile(format, "json", mapping), input, asString)).contains("59.8", "LAST");
    }

    @Test
    @OwnHeap(exits = false)
    void anOutputThatFindsNoRoomIsALimit() {
        // 70 MB as bytes, and twice that as a string, which is more than the heap.
        String wide = "€" + "a".repeat(1 << 20);
        Limits generous = Limits.defaults().withMaxBuiltBytes(75 << 20);
        Transformation script = compile(generous, "text", "json", "map(range(1, 70), i => $input)");
        Runs.assertExceeds(
                "maxBuiltBytes", () -> script.transform(Input.of(wide)).asString());
    }

    @Test
    void repeatedValuesKeepTheirTypeAndSpelling() throws IOException {
        byte[] json = new Generated("[", i -> "1,\"1\",1.0,1.0,1.0,1.00,1.00,1.00,\"Aa\",\"BB\",", 210_000, "0]\n")
                .readAllBytes();
        Transformation copy = compile(Limits.defaults().withMaxInputValues(2_000_000), "json", "jsonl", "[$input]");
        assertThat(copy.transform(Input.of(json)).asBytes()).isEqualTo(json);
    }

    @Test
    void optionalMembersDoNotCountTwice() {
        LongFunction<String> line = i -> IntStream.range(0, 10)
                .filter(bit -> (i >> bit) % 2 == 1)
                .mapToObj(bit -> ",\"field" + bit + "\":1")
                .collect(Collectors.joining("", "{\"id\":1", "},"));
        // 1,024 objects with 6 members on average.
        Limits limits = Limits.defaults().withMaxInputValues(1024 * 9);
        Input order = Input.of(new Generated("[", line, 1024, "\"end\"]"));
        assertThat(compile(limits, "json", "json", "[$input]").transform(order).asString())
                .contains("end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | {"file":" | "}      | false
            xml  | <file>    | </file> | true
            """)
    @OwnHeap(megabytes = 512)
    void base64Of50MegabytesIsPassedThroughAndDecoded(String format, String head, String tail, boolean asString)
            throws IOException {
        String block = "YWJj".repeat(256);
        Input input = input(new Generated(head, i -> block, SIZE / block.length(), "ZW5k" + tail), asString);
        assertThat(end(compile(format, format, "$input"), input, asString)).contains("YWJjZW5k");
        assertThat(end(compile(format, "text", "base64Decode($input.file)"), input, asString))
                .contains("abcend");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | {"r":{ | "#":1,   | "z":1}} | $input.r
            yaml | r:\\n   | ' #: 1\\n' | ' z: 1' | $input.r
            xml  | <r>    | <#>1</#> | <z/></r> | $input.r
            csv  | ''     | #,       | z\\n1    | $input[0]
            """)
    void keysWithOneHashCodeAreAccepted(String format, String head, String member, String tail, String object) {
        String document = IntStream.range(1 << 17, (1 << 17) + 100_000)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .map(key -> member.translateEscapes().replace("#", key))
                .collect(Collectors.joining("", head.translateEscapes(), tail.translateEscapes()));
        String body = "let o = " + object + "\nlet copy = {...o, extra: 1}\n"
                + "[count(filter(keys(o), k => hasKey(copy, k))), o == o, count(keys(parseJson(renderJson(o))))]";
        assertThat(onNewThread(() -> Scripts.eval(body, format, document))).isEqualTo("[100001,true,100001]");
    }

    /** With so small a limit, a charge of one byte that stayed for each record would exceed it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count($input)                                                           ; 100000
            count(filter($input, r => [r.a, concat('x', r.a)][0] == 1))             ; 100000
            count(map($input, r => {b: [r.a]}))                                     ; 100000
            sum(map(map($input, r => {b: [r.a]}), r => r.b[0]))                     ; 100000
            sumBy($input, r => [r.a][0])                                            ; 100000
            countBy($input, r => [r.a])                                             ; 100000
            count(flatMap($input, r => [[r.a], {}]))                                ; 200000
            reduce($input, (n, r) => n + r.a, 0)                                    ; 100000
            reduce($input, (s, r) => concat('x', r.a), '')                          ; "x1"
            reduce($input, (t, r) => {n: t.n + r.a}, {n: 0}).n                      ; 100000
            reduce(map($input, r => {b: [r.a]}), (t, r) => [t[0] + r.b[0]], [0])[0] ; 100000
            """)
    void streamedRecordsLeaveNoChargeBehind(String body, String expected) {
        Transformation script = compile(Limits.defaults().withMaxBuiltBytes(50_000), "jsonl", "json", body);
        Input records = Input.of(new Generated("", i -> "{\"a\":1}\n", 100_000, ""));
        assertThat(script.transform(records).asString().strip()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            map(range(1, 20000), i => {a: split(`a,b,c,d,e,f,g,h,i,j,k,l,m,${i}`, ',')[0]})
            filter(range(1, 20000), i => [i, i, i, i, i, i, i, i, i, i, i, i, i, i, i, i])
            map(range(1, 20000), i => count(map(range(0, 20), j => [i, j])))
            """)
    void garbageIsNotCharged(String body) {
        Utlx.Builder engine = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(5_000_000));
        assertThat(Scripts.eval(engine, "count(" + body + ")", "{}")).isEqualTo("20000");
    }

    private static Input input(Generated document, boolean asString) throws IOException {
        byte[] bytes = document.readAllBytes();
        return asString ? Input.of(new String(bytes, StandardCharsets.UTF_8)) : Input.of(bytes);
    }

    private static String end(Transformation script, Input input, boolean asString) {
        return onNewThread(() -> {
            if (asString) {
                String text = script.transform(input).asString();
                return text.substring(text.length() - 300);
            }
            byte[] bytes = script.transform(input).asBytes();
            return new String(bytes, bytes.length - 300, 300, StandardCharsets.UTF_8);
        });
    }
}
