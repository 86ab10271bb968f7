package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.OutputException;
import io.utlx.error.ScriptException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultExchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputPlacesTest extends RouteTestSupport {
    private static final String ORDER = "<order id='0042'><total>10.50</total></order>";
    private static final String[] BODY_AND_HEADERS = {"output.doc=body", "output.meta=headers"};

    private static String outputs(String declared, String result) {
        return "%utlx 1.0\ninput auto\noutput: " + declared + "\n---\n" + result;
    }

    private static String withHeaders(String headers) {
        return outputs("doc json, meta json", "{doc: {id: $input.order.@id}, meta: " + headers + "}");
    }

    @Test
    void oneScriptSetsTheBodyAndMergesTheHeaders() {
        String script = withHeaders("{id: $input.order.@id, total: $input.order.total, tags: ['a'], OLD: null}");
        Exchange done = send(utlx(script, BODY_AND_HEADERS), ORDER, Map.of("old", 1, "kept", 2));
        assertThat(body(done)).isEqualTo("{\"id\":\"0042\"}");
        assertThat(done.getMessage().getHeaders())
                .containsEntry("id", "0042")
                .containsEntry("total", new BigDecimal("10.50"))
                .containsEntry("tags", List.of("a"))
                .containsEntry("kept", 2)
                .containsEntry(Exchange.CONTENT_TYPE, JSON)
                .doesNotContainKey("old");
    }

    @Test
    void withoutTheOptionTheBodyIsAMap() {
        assertThat(body(send(utlx(withHeaders("[1]")), ORDER)))
                .isEqualTo(Map.of("doc", "{\"id\":\"0042\"}", "meta", "[1]"));
    }

    @Test
    void aNamedPlaceGetsTheDocumentAndTheBodyStays() {
        String uri = utlx(
                outputs(
                        "a text, b json, c java, d json, e text",
                        "{a: $input.order.@id, b: [1], c: 5, d: null, e: 'g'}"),
                "output.a=header:id",
                "output.b=variable:list",
                "output.c=property:count",
                "output.d=header:old",
                "output.e=variable:global:last");
        Exchange done = send(uri, ORDER, Map.of("old", 1, Exchange.CONTENT_TYPE, "text/xml"));
        assertThat(body(done)).isEqualTo(ORDER);
        assertThat(done.getMessage().getHeaders())
                .containsEntry("id", "0042")
                .containsEntry(Exchange.CONTENT_TYPE, "text/xml")
                .doesNotContainKey("old");
        assertThat(done.getVariable("list")).isEqualTo("[1]");
        assertThat(done.getProperty("count")).isEqualTo(5);
        assertThat(context.getVariable("global:last")).isEqualTo("g");
    }

    @Test
    void aSingleOutputCanMergeTheVariables() throws Exception {
        String uri = utlx("{n: $variables.n + 1, old: null}", "output.output=variables");
        route(from -> from.process(exchange -> {
                    exchange.setVariable("n", 1);
                    exchange.setVariable("old", "x");
                    exchange.setVariable("kept", "y");
                })
                .to(uri));
        assertThat(send("direct:in", "body").getVariables()).isEqualTo(Map.of("n", 2, "kept", "y"));
    }

    @Test
    void theResultTypeIsThatOfTheBody() {
        String uri = utlx(withHeaders("[1]"), "output.doc=body", "output.meta=header:m", "resultType=bytes");
        Exchange done = send(uri, ORDER);
        assertThat(body(done)).isEqualTo(utf8("{\"id\":\"0042\"}"));
        assertThat(done.getMessage().getHeader("m")).isEqualTo("[1]");
    }

    @Test
    void aContentTypeFromTheScriptWins() {
        String script = outputs("meta json, doc json", "{meta: {'content-type': 'application/ld+json'}, doc: 1}");
        assertThat(send(utlx(script, BODY_AND_HEADERS), "1").getMessage().getHeader(Exchange.CONTENT_TYPE))
                .isEqualTo("application/ld+json");
    }

    @Test
    void headersThatArePassedThroughStayAsTheyWere() {
        Map<String, Object> given = Map.of(
                "bytes",
                utf8("text"),
                "long",
                7L,
                "machinery",
                new DefaultExchange(context),
                "Content-Type",
                "text/xml");
        Exchange done = send(utlx(withHeaders("{...$headers, added: true}"), BODY_AND_HEADERS), ORDER, given);
        assertThat(body(done)).isEqualTo("{\"id\":\"0042\"}");
        for (String name : List.of("bytes", "long", "machinery")) {
            assertThat(done.getMessage().getHeader(name)).isSameAs(given.get(name));
        }
        assertThat(done.getMessage().getHeaders()).containsEntry("added", true).containsEntry("Content-Type", JSON);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{first: 1, CamelUtlxScript: '1'}",
                "{first: 1, camelutlxresourceuri: 'ref:other'}",
                "{first: 1, function_: (x) -> x}",
                "[1]"
            })
    void aFailureSetsNothing(String headers) {
        Exchange failed = send(utlx(withHeaders(headers), BODY_AND_HEADERS), ORDER);
        assertThat(failed.getException()).isInstanceOf(OutputException.class);
        assertThat(failed.getMessage().getBody()).isEqualTo(ORDER);
        assertThat(failed.getMessage().getHeaders()).isEmpty();
    }

    @Test
    void aBodyThatCannotBeWrittenSetsNoHeader() {
        Exchange failed = send(utlx(outputs("meta json, doc text", "{meta: {a: 1}, doc: [1]}"), BODY_AND_HEADERS), "1");
        assertThat(failed.getException()).isInstanceOf(OutputException.class);
        assertThat(failed.getMessage().getHeaders()).isEmpty();
    }

    @Test
    void dataCannotChooseAVariableOutsideTheExchange() {
        Exchange failed = send(utlx("$input", "output.output=variables"), "{\"a\": 1, \"global:rate\": 0}");
        assertThat(failed.getException()).hasMessageContaining("\"global:rate\" is no variable of the exchange");
        assertThat(failed.getVariable("a")).isNull();
        assertThat(context.getVariable("global:rate")).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "output.doc=body | has no place; give it one with the option output.meta",
                "output.doc=body&output.meta=headers&output.mta=variables | output.mta names no output",
                "output.doc=body&output.meta=body | are both body",
                "output.doc=header:a&output.meta=header:A | holds only one output",
                "output.doc=body&output.meta=heders | \"heders\", which is no place",
                "output.doc=body&output.meta=header: | which is no place",
                "output.doc=body&output.meta=headers&output.meta=variables | takes one place",
                "output.doc=body&output.meta=header:camelUtlxScript | cannot set what starts with CamelUtlx",
                "output.doc=body&output.meta=variable:glbal:x | no repository of variables glbal"
            })
    void aBadPlaceStopsTheRoute(String options, String message) {
        assertThat(failureToStart(utlx(withHeaders("{}"), options)))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMergePlacesItsOutputsToo() throws Exception {
        String script =
                "%utlx 1.0\ninput: a json, b json\noutput: doc json, meta json\n---\n{doc: $a + $b, meta: {b: $b}}";
        String location = ref(script) + "?pretty=false&output.doc=body&output.meta=headers";
        route(from -> from.enrich("language:constant:2", new UtlxAggregationStrategy(location)));
        Exchange done = send("direct:in", "1");
        assertThat(body(done)).isEqualTo("3");
        assertThat(done.getMessage().getHeader("b")).isEqualTo(2);
    }
}
