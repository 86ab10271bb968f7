package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code transform}, {@code -e} and {@code convert}. */
class MappingIT extends JarTestBase {
    @Test
    void transformsAFileOrStandardInput() throws Exception {
        file("maps/id.utlx", script("xml", "json", "import 'lib.utlx' as L\n{id: L.Tag($input.o.@id)}"));
        file("maps/lib.utlx", "def Tag(id) = `№${id}`");
        file("order.xml", "<o id='007'/>");
        assertThat(output("<o id='1'/>", "transform", "maps/id.utlx", "--no-pretty"))
                .isEqualTo("{\"id\":\"№1\"}\n");
        assertThat(output("", "transform", "maps/id.utlx", "order.xml", "-o", "out.csv", "--to", "csv"))
                .isEmpty();
        assertThat(folder.resolve("out.csv"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent("id\n№007\n");
    }

    @Test
    void takesNamedInputsAndOutputs() throws Exception {
        String body = "{total: $order.n * $rates[0].rate, audit: [{by: $headers.user}]}";
        file("m.utlx", script(": order json, rates csv", ": total json, audit csv", body));
        file("rates.csv", "rate\n3\n");
        file("h.yaml", "user: route\n");
        assertThat(output(
                        "{\"n\":2}",
                        "transform",
                        "m.utlx",
                        "-i",
                        "rates=rates.csv",
                        "--input",
                        "headers=h.yaml",
                        "-o",
                        "audit=a.csv"))
                .isEqualTo("6\n");
        assertThat(folder.resolve("a.csv")).hasContent("by\nroute\n");
        assertThat(failure(2, "{}", "transform", "m.utlx")).contains("--input rates=FILE");
    }

    @Test
    void takesALeadingDotForTheInput() throws Exception {
        assertThat(output("[{\"id\":\"é\"}]", "-e", "[.[0].id, count(.), .id, ..id]", "--no-pretty"))
                .isEqualTo("[\"é\",1,[\"é\"],[\"é\"]]\n");
        assertThat(output("name: Ada", "-r", "-e", ".name")).isEqualTo("Ada\n");
        assertThat(output("", "-e", "'a' + (0.1 + 0.2)", "--dialect", "reference", "--numbers", "decimal"))
                .isEqualTo("\"a0.3\"\n");
    }

    @Test
    void convertsJsonToXmlAndAnythingElseToJson() throws Exception {
        assertThat(output("{\"a\":{\"b\":10.50}}", "--no-pretty")).endsWith("<a><b>10.50</b></a>\n");
        assertThat(output("<a><b>0042</b></a>", "convert", "--no-pretty")).isEqualTo("{\"a\":{\"b\":\"0042\"}}\n");
        assertThat(output("a;b\n1;NO\n", "convert", "--to", "yaml")).matches("- a: 1\n  b: ['\"]NO['\"]\n");
    }

    @Test
    void convertsAnXsdToAnAvroSchema() throws Exception {
        file("boat.xsd", """
                <schema xmlns="http://www.w3.org/2001/XMLSchema">
                  <complexType name="Boat"><sequence><element name="id" type="long"/><any/></sequence></complexType>
                </schema>""");
        String avro = "{\"type\":\"record\",\"name\":\"Boat\",\"fields\":[{\"name\":\"id\",\"type\":\"long\"}]}";
        Result result = utlx("", "convert", "boat.xsd", "--to", "avro", "--no-pretty");
        assertThat(result.out()).isEqualTo(avro + "\n");
        assertThat(result.err()).contains("Boat: xs:any");
        output("", "convert", "boat.xsd", "-o", "boat.avsc", "--no-pretty");
        assertThat(folder.resolve("boat.avsc")).hasContent(avro);
        assertThat(output("", "convert", "boat.xsd", "--no-pretty")).startsWith("{\"schema\":");
    }

    @Test
    void saysWhenAConversionDropsAttributes() throws Exception {
        String xml = "<a id='1'><b unit='kg'>5</b><c only='x'/></a>";
        assertThat(utlx(xml, "convert", "--to", "yaml").err())
                .contains("b/@unit", "writeAttributes=true")
                .doesNotContain("@id", "@only");
        assertThat(utlx(xml, "convert", "--output-option", "writeAttributes=true")
                        .err())
                .isEmpty();
        assertThat(utlx("<a id='1'><b>5</b></a>", "convert").err()).isEmpty();
    }

    @Test
    void warnsOnceOfYamlTagsThatTheOutputDrops() throws Exception {
        String yaml = "a: !Ref x\nb: !Sub y\nc: !!str 5\n";
        assertThat(utlx(yaml, "convert").err()).contains("!Ref", "$.a").hasLineCount(1);
        assertThat(utlx(yaml, "convert", "--to", "yaml").err()).isEmpty();
        assertThat(utlx(yaml, "-e", ".c").err()).isEmpty();
    }

    @Test
    void takesTheCharsetAndOptionsOfFormats() throws Exception {
        Files.write(folder.resolve("in.csv"), "name|n\nZoë|1.234,5\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(failure(4, "", "convert", "in.csv")).contains("encoding");
        assertThat(output(
                        "",
                        "in.csv",
                        "--charset",
                        "latin1",
                        "--input-option",
                        "regionalFormat=eu",
                        "--to",
                        "csv",
                        "--output-option",
                        "delimiter=;"))
                .isEqualTo("name;n\nZoë;1234.5\n");
    }

    @Test
    void tellsUsageScriptDataAndLimitsApart() throws Exception {
        assertThat(failure(2, "", "transform", "--nope")).contains("--nope");
        assertThat(failure(2, "", "tranform")).contains("transform");
        assertThat(failure(3, "", "transform", "absent.utlx")).contains("absent.utlx");
        assertThat(failure(3, "{}", "-e", "uper(.a)")).startsWith("expression:1:1");
        assertThat(failure(4, "{\"a\":", "-e", ".a")).contains("line 1");
        assertThat(failure(4, "", "-e", ".a", "absent.json")).contains("absent.json");
        assertThat(failure(5, "[[[1]]]", "-e", ".", "--max-depth", "2")).contains("maxDepth", "--max-depth");
        assertThat(failure(
                        5, "1", "-e", "def F(n) = if (n == 0) 0 else F(n - 1) + F(n - 1); F(60)", "--timeout", "100ms"))
                .contains("timeout");
    }

    @Test
    void needsNoTemporaryFolderForWhatFitsInMemory() throws Exception {
        String order = "<r><id>7</id>" + ("<a>" + "x".repeat(100) + "</a>").repeat(50_000) + "</r>";
        javaOptions = "-Djava.io.tmpdir=absent";
        String total = "$input.r.id + sumBy($input.r.a, length)";
        assertThat(output(order, "-e", total, "--from", "xml", "--max-input-bytes", "8m")
                        .strip())
                .isEqualTo("5000007");
    }

    @Test
    void streamsMoreThanItsHeapAndLeavesNothingOfAFailure() throws Exception {
        try (Writer out = Files.newBufferedWriter(folder.resolve("big.jsonl"))) {
            for (int i = 0; i < 600_000; i++) {
                out.write("{\"n\":" + i + ",\"text\":\"" + "x".repeat(60) + "\"}\n");
            }
        }
        javaOptions = "-Xmx32m";
        output("", "-e", "map(., (r) -> {n: r.n, text: upper(r.text)})", "big.jsonl", "--to", "csv", "-o", "out.csv");
        try (Stream<String> lines = Files.lines(folder.resolve("out.csv"))) {
            assertThat(lines.count()).isEqualTo(600_001);
        }
        file("out.csv", "earlier");
        String failing = "map(., (r) -> 1 / (r.n - 500000))";
        failure(4, "", "-e", failing, "big.jsonl", "--to", "jsonl", "-o", "out.csv");
        failure(4, "", "-e", failing, "big.jsonl", "--to", "jsonl");
        assertThat(folder.resolve("out.csv")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("big.jsonl", "out.csv");
    }

    @Test
    void startsAnewWhereAKeyOfALargeFileComesAgain() throws Exception {
        file("twice.json", "{\"a\":[" + "1234567,".repeat(200_000) + "0],\"a\":[1,2]}");
        String doubled = "map($input.a, (n) -> n * 2)";
        assertThat(output("", "-e", doubled, "twice.json", "--to", "jsonl")).isEqualTo("2\n4\n");
        output("", "-e", doubled, "twice.json", "--no-pretty", "-o", "out.json");
        assertThat(folder.resolve("out.json")).hasContent("[2,4]");
    }
}
