package io.utlx.camel.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.utlx.camel.RouteTestSupport;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.camel.Exchange;
import org.apache.camel.Expression;
import org.apache.camel.Message;
import org.apache.camel.builder.Builder;
import org.apache.camel.converter.stream.InputStreamCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest extends RouteTestSupport {
    private static final String ORDER =
            "{\"id\": \"a,b\", \"lines\": [{\"sku\": \"é\", \"n\": 1}, {\"sku\": \"y\", \"n\": 2}]}";

    private List<Object> parts(String script, boolean streaming, Object body) throws Exception {
        route(from -> from.split(Builder.language("utlx", script))
                .streaming(streaming)
                .to("mock:out"));
        body(send("direct:in", body));
        return bodiesAt("mock:out");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void givesOneExchangeForEachElementAndNullIsOne(boolean streaming) throws Exception {
        assertThat(parts("$input", streaming, "[\"a,b\", null, {\"k\": \"v\"}, [\"x\"], null]"))
                .containsExactly("a,b", null, Map.of("k", "v"), List.of("x"), null);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withAHeaderEachElementIsADocument(boolean streaming) throws Exception {
        assertThat(parts(script("json", "json", "$input.lines"), streaming, ORDER))
                .containsExactly("{\"sku\":\"é\",\"n\":1}", "{\"sku\":\"y\",\"n\":2}");
    }

    @Test
    void doesNotCutAStringAtItsCommas() throws Exception {
        assertThat(parts("$input.id", false, ORDER)).containsExactly("a,b");
    }

    @Test
    void doesNotCutAnObjectIntoEntries() throws Exception {
        assertThat(parts("$input.order.line", false, "<order><line><a>x</a><b>y</b></line></order>"))
                .containsExactly(Map.of("a", "x", "b", "y"));
    }

    @Test
    void anElementThatIsMissingHasNoParts() throws Exception {
        assertThat(parts("$input.order.line", true, "<order><id>1</id></order>"))
                .isEmpty();
    }

    @Test
    void anElementWithAHeaderKeepsItsName() throws Exception {
        assertThat(parts(script("xml", "xml", "$input.order.line"), true, "<order><line n='1'>a</line><line/></order>"))
                .map(part -> part.toString().replaceFirst("<\\?.*\\?>\\s*", ""))
                .containsExactly("<line n=\"1\">a</line>", "<line/>");
    }

    @Test
    void nullHasNoParts() throws Exception {
        assertThat(parts("$input.none", true, ORDER)).isEmpty();
    }

    @Test
    void partsHaveTheirOwnContentTypeAndCharset() throws Exception {
        route(from -> from.split()
                .language("utlx", script("json", "xml", "$input.lines |> map((line) -> {sku: line.sku})"))
                .convertBodyTo(byte[].class)
                .to("mock:out"));
        Map<String, Object> headers =
                Map.of(Exchange.CONTENT_TYPE, "application/json", Exchange.CHARSET_NAME, "ISO-8859-1", "kept", 1);
        assertThat(send("direct:in", latin1(ORDER), headers).getMessage().getHeaders())
                .isEqualTo(headers);
        Message first =
                getMockEndpoint("mock:out").getReceivedExchanges().get(0).getMessage();
        assertThat((byte[]) first.getBody()).endsWith(utf8("<sku>é</sku>"));
        assertThat(first.getHeaders()).contains(entry(Exchange.CONTENT_TYPE, XML), entry("kept", 1));
    }

    @Test
    void theSameExpressionElsewhereIsAnOrdinaryList() throws Exception {
        Expression skus = context.resolveLanguage("utlx").createExpression("$input.lines |> map((line) -> line.sku)");
        route(from ->
                from.split(skus).to("mock:out").end().setHeader("skus", skus).transform(skus));
        Exchange done = send("direct:in", new ByteArrayInputStream(utf8(ORDER)));
        assertThat(bodiesAt("mock:out")).containsExactly("é", "y");
        assertThat(body(done))
                .isEqualTo(List.of("é", "y"))
                .isEqualTo(done.getMessage().getHeader("skus"))
                .hasToString("[\"é\",\"y\"]");
    }

    @Test
    void parallelPartsShareAStreamInAVariable() throws Exception {
        String script = "%utlx 1.0\ninput: n json, table json\noutput json\n---\n$table[$n]";
        String numbers = IntStream.range(0, 500).boxed().toList().toString();
        route(from -> from.process(exchange -> exchange.setVariable("table", new InputStreamCache(utf8(numbers))))
                .split()
                .language("utlx", "$input")
                .streaming()
                .parallelProcessing()
                .to(utlx(script))
                .to("mock:out"));
        body(send("direct:in", numbers));
        assertThat(bodiesAt("mock:out")).hasSize(500).doesNotHaveDuplicates();
    }
}
