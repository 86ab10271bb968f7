package io.utlx.camel.dataformat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UtlxDataFormatTest extends RouteTestSupport {
    public record Line(String sku, BigDecimal unitPrice) {}

    public record Document(Line line) {}

    private static final String UNMARSHAL = "dataformat:utlx:unmarshal?format=";
    private static final String MARSHAL = "dataformat:utlx:marshal?format=";
    private static final BigDecimal PRICE = new BigDecimal("10.50");
    private static final String ROWS = "sku;unitPrice\n0042;10.50\n";

    private static String text(Exchange done) {
        body(done);
        return done.getMessage().getBody(String.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&unmarshalType=Map", "&unmarshalType=java.util.LinkedHashMap"})
    void itUnmarshalsToCollectionsThatAreMutableAtEveryDepth(String type) {
        Map<?, ?> order = (Map<?, ?>) body(send(UNMARSHAL + "json" + type, "{\"lines\": [{\"price\": 10.50}]}"));
        assertThat(order).isInstanceOf(LinkedHashMap.class).isEqualTo(Map.of("lines", List.of(Map.of("price", PRICE))));
        assertThat(order.get("lines")).isInstanceOf(ArrayList.class);
        assertThat(((List<?>) order.get("lines")).get(0)).isInstanceOf(LinkedHashMap.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "json&pretty=false | {\"id\":\"0042\",\"n\":[10.50,null]}",
                "xml&pretty=false&declaration=false | <o id=\"7\"><a c=\"EUR\">10.50</a><l>1</l><l>2</l></o>",
                "xml&pretty=false&declaration=false | <o><l><x>1</x></l><l><x>2</x></l></o>",
                "csv&delimiter=; | 'a;b\n0042;10.50'",
                "yaml | 'a: 10.50'"
            })
    void whatItUnmarshalsItMarshalsUnchanged(String format, String document) throws Exception {
        route(from -> from.to(UNMARSHAL + format).to(MARSHAL + format));
        assertThat(text(send("direct:in", document)).strip()).isEqualTo(document);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "option.", "options.", "inputOption."})
    void itTakesTheOptionsOfItsFormat(String prefix) {
        assertThat(body(send(UNMARSHAL + "csv&" + prefix + "headers=false&" + prefix + "skipRows=1", ROWS)))
                .isEqualTo(List.of(List.of("0042", PRICE)));
        String xml = UNMARSHAL + "xml&" + prefix + "arrays=a,b&" + prefix + "namespaces.p=urn:x&" + prefix
                + "namespaces.q=urn:y";
        assertThat(body(send(xml, "<o><a>1</a><x:c xmlns:x='urn:x'>2</x:c><y:d xmlns:y='urn:y'/></o>")))
                .asString()
                .contains("a=[1]", "p:c=", "q:d=");
    }

    @Test
    void oneInstanceReadsAndWritesWithTheOptionsOfEach() throws Exception {
        UtlxDataFormat csv = new UtlxDataFormat("csv")
                .option("delimiter", ';')
                .option("skipRows", 1)
                .option("lineEnd", "\r\n");
        context.getRegistry().bind("prices", csv);
        route(from -> from.unmarshal().custom("prices").marshal(csv));
        Exchange done = send("direct:in", "title\n" + ROWS);
        assertThat(text(done)).isEqualTo(ROWS.replace("\n", "\r\n"));
        assertThat(done.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo("text/csv; charset=UTF-8");
    }

    @Test
    void aValueThatOnlyTheWriterTakesIsForWriting() throws Exception {
        UtlxDataFormat csv = new UtlxDataFormat("csv").option("quote", "all").option("types", Map.of("a", "string"));
        route(from -> from.unmarshal(csv).marshal(csv));
        assertThat(text(send("direct:in", "a,b\n1,x\n"))).isEqualTo("\"a\",\"b\"\n\"1\",\"x\"\n");
    }

    @Test
    void itBindsADocumentOrEachRow() {
        String lines = "&unmarshalType=" + Line.class.getName();
        Line line = new Line("0042", PRICE);
        assertThat(body(send(UNMARSHAL + "csv" + lines, ROWS)))
                .isInstanceOf(ArrayList.class)
                .isEqualTo(List.of(line));
        assertThat(body(send(UNMARSHAL + "csv" + lines + "[]", ROWS))).isEqualTo(new Line[] {line});
        assertThat(body(send(UNMARSHAL + "yaml" + lines, "sku: '0042'\nunitPrice: 10.50")))
                .isEqualTo(line);
        assertThat(text(send(MARSHAL + "csv&delimiter=;", List.of(line)))).isEqualTo(ROWS);
        assertThat(send(UNMARSHAL + "csv" + lines, ROWS + "a;much\n").getException())
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("index 1", "unitPrice");
    }

    @Test
    void aClassForXmlDescribesTheRootElementUnlessItHasAFieldForThat() {
        String xml = "<line xmlns='urn:a'><sku>0042</sku><unitPrice>10.50</unitPrice></line>";
        Line line = new Line("0042", PRICE);
        assertThat(body(send(UNMARSHAL + "xml&unmarshalType=" + Line.class.getName(), xml)))
                .isEqualTo(line);
        assertThat(body(send(UNMARSHAL + "xml&unmarshalType=" + Document.class.getName(), xml)))
                .isEqualTo(new Document(line));
    }

    @Test
    void itTakesTheMapperOfTheApplication() {
        context.getRegistry()
                .bind("mapper", new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
        assertThat(text(send(MARSHAL + "csv&objectMapper=#mapper", List.of(new Line("a", PRICE)))))
                .isEqualTo("sku,unit_price\na,10.50\n");
    }

    @Test
    void itDecodesAsTheComponentDoes(@TempDir Path folder) throws IOException {
        byte[] declared = latin1("<?xml version='1.0' encoding='ISO-8859-1'?><n>Zoë</n>");
        Path file = Files.write(folder.resolve("n.xml"), declared);
        String decoded = "<?xml version='1.0' encoding='ISO-8859-1'?><n>Zoë</n>";
        for (Object body : List.of(declared, new ByteArrayInputStream(declared), file.toFile(), decoded)) {
            assertThat(body(send(UNMARSHAL + "xml", body))).isEqualTo(Map.of("n", "Zoë"));
        }
        assertThat(body(send(UNMARSHAL + "auto", latin1("n\nZoë"), Map.of("Content-Type", "text/csv; charset=latin1"))))
                .isEqualTo(List.of(Map.of("n", "Zoë")));
    }

    @Test
    void theNextStepKnowsTheEncodingThatItWrote() throws Exception {
        String copy = utlx("$input");
        route(from -> from.to(MARSHAL + "csv&encoding=ISO-8859-1").to(copy));
        List<?> rows = List.of(Map.of("n", "Zoë"));
        assertThat(body(send("direct:in", rows))).isEqualTo("[{\"n\":\"Zoë\"}]");
        String latin = MARSHAL + "csv&encoding=ISO-8859-1";
        assertThat(send(latin, rows).getMessage().getBody(byte[].class)).isEqualTo(latin1("n\nZoë\n"));
        assertThat(text(send(latin, rows))).isEqualTo("n\nZoë\n");
    }

    @Test
    void badInputFailsAndKeepsItsBody() {
        Exchange failed = send(UNMARSHAL + "json", "{\"a\":");
        assertThat(failed.getException()).isInstanceOf(InputException.class).hasMessageContaining("line 1");
        assertThat(failed.getMessage().getBody()).isEqualTo("{\"a\":");
        assertThat(send(UNMARSHAL + "json", null).getException()).hasMessageContaining("the body is null");
        assertThat(send(UNMARSHAL + "json&maxInputBytes=3", "[1, 2]").getException())
                .isInstanceOf(LimitException.class);
        assertThat(send(MARSHAL + "text", List.of(1)).getException()).isInstanceOf(OutputException.class);
        assertThat(send(MARSHAL + "auto", List.of(1)).getException()).hasMessageContaining("format=auto");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | needs the option format, which is one of auto, json",
                "?format=cvs | not \"cvs\"",
                "?format=csv&delimeter=; | has no option \"delimeter\"; did you mean delimiter?",
                "?format=csv&unmarshallType=Map | did you mean unmarshalType?",
                "?format=json&delimiter=; | has no option \"delimiter\"",
                "?format=csv&skipRows=two | skipRows takes a whole number",
                "?format=csv&lineEnd=x | lineEnd takes",
                "?format=csv&inputOption.lineEnd=\\n | no option \"lineEnd\"",
                "?format=csv&some.thing=1 | has no option \"some\"",
                "?format=csv&unmarshalType=no.Such | unmarshalType is no.Such"
            })
    void aBadOptionStopsTheRoute(String query, String message) {
        assertThatThrownBy(() -> route(from -> from.to("dataformat:utlx:unmarshal" + query)))
                .hasStackTraceContaining(message);
    }
}
