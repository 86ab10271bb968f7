package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.UtlxFunction;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeDataTest extends RouteTestSupport {
    private static final String JOIN = "%utlx 1.0\ninput: order json, rates csv\noutput json\n---\n"
            + "find($rates, (row) -> row.code == $order.country).rate";
    private static final String DUTCH = "{\"country\": \"NL\"}";

    /** Like a servlet response, it is harmed by being asked. */
    public static class Response implements AutoCloseable {
        boolean touched;

        public String getWriter() {
            touched = true;
            return "writer";
        }

        @Override
        public void close() {}
    }

    public static class Broken {
        public String getValue() {
            throw new IllegalStateException("no value");
        }
    }

    public record Customer(String name) {}

    @Test
    void headersAreFoundInAnyCaseAndTheirTextAdapts() {
        Map<String, Object> headers =
                Map.of("X-Qty", "3", "key", utf8("é"), "raw", new byte[] {-1}, "who", new Customer("Ann"));
        String uri = utlx(
                "[$headers['x-qty'] * 2, $headers.X-QTY, $headers.KEY, $headers.raw, $headers.who.name, $headers.no]");
        assertThat(body(send(uri, null, headers))).isEqualTo("[6,\"3\",\"é\",\"/w==\",\"Ann\",null]");
    }

    @Test
    void anOddHeaderHarmsOnlyTheScriptThatReadsIt() {
        Map<String, Object> headers = Map.of("a", 1, "odd", new Broken());
        assertThat(body(send(utlx("$headers.a"), null, headers))).isEqualTo("1");
        assertThat(send(utlx("$headers.odd"), null, headers).getException())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("$headers.odd");
    }

    @Test
    void theMachineryOfARouteIsNamedAndNeverRead() {
        Response response = new Response();
        assertThat((String) body(send(
                        utlx("$headers"), null, Map.of("response", response, "deep", List.of(Map.of("c", context))))))
                .contains(
                        "\"<" + Response.class.getName() + ">\"",
                        "[{\"c\":\"<" + context.getClass().getName() + ">\"}]");
        assertThat(response.touched).isFalse();
    }

    @Test
    void aHeaderThatHoldsItselfEndsAtALimit() {
        Map<String, Object> map = new HashMap<>();
        map.put("self", map);
        assertThat(send(utlx("$headers"), null, Map.of("map", map)).getException())
                .isInstanceOf(LimitException.class);
    }

    @Test
    void aResultKeepsTheHeadersAsTheyWere() throws Exception {
        route(from -> from.setBody().language("utlx", "$headers").setHeader("a").constant("later"));
        assertThat(body(send("direct:in", null, Map.of("a", "first")))).isEqualTo(Map.of("a", "first"));
    }

    @Test
    void readsVariablesAndWithPermissionProperties() throws Exception {
        String script = "[$variables.v, $variables.stream, $properties.p]";
        route(from -> from.process(exchange -> {
                    exchange.setVariable("v", List.of(1));
                    exchange.setVariable("stream", new ByteArrayInputStream(utf8("text")));
                    exchange.setProperty("p", true);
                })
                .to(utlx(script, "allowContextMapAll=true")));
        assertThat(body(send("direct:in", null))).isEqualTo("[[1],\"text\",true]");
        assertThat(causeOf(catchThrowable(() -> send(utlx(script), null))))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("properties");
    }

    @Test
    void readsTheCaughtException() throws Exception {
        String report = utlx("[$exception?.kind, $exception?.type, $exception?.message != null]");
        route(from -> from.onException(UtlxException.class)
                .handled(true)
                .to(report)
                .end()
                .to(utlx(script("json", "json", "$input"))));
        assertThat(body(send("direct:in", "{"))).isEqualTo("[\"input\",\"io.utlx.error.InputException\",true]");
        assertThat(body(send(report, null))).isEqualTo("[null,null,false]");
    }

    @Test
    void sourceWinsOverABodyThatIsAStream() {
        Processor everywhere = exchange -> {
            exchange.getMessage().setBody(new ByteArrayInputStream(utf8("{\"a\": 0}")));
            exchange.getMessage().setHeader(Exchange.CONTENT_TYPE, XML);
            exchange.getMessage().setHeader("doc", "{\"a\": 1}");
            exchange.setProperty("doc", utf8("{\"a\": 2}"));
            exchange.setVariable("doc", new ByteArrayInputStream(utf8("{\"a\": 3}")));
        };
        assertThat(Stream.of("header:doc", "property:doc", "variable:doc", "doc")
                        .map(source -> body(template.send(utlx("$input.a", "source=" + source), everywhere))))
                .containsExactly("1", "2", "3", "3");
    }

    @Test
    void aFurtherInputComesFromItsOptionElseFromItsVariable() {
        Processor order = exchange -> {
            exchange.getMessage().setBody(DUTCH);
            exchange.getMessage().setHeader("table", "code,rate\nNL,1");
            exchange.setVariable("rates", "code,rate\nNL,2");
        };
        context.setVariable("shared", List.of(Map.of("code", "NL", "rate", 3)));
        assertThat(body(template.send(utlx(JOIN, "input.rates=header:table"), order)))
                .isEqualTo("1");
        assertThat(body(template.send(utlx(JOIN), order))).isEqualTo("2");
        assertThat(body(template.send(utlx(JOIN, "input.rates=variable:global:shared"), order)))
                .isEqualTo("3");
        assertThat(body(template.send(utlx(JOIN, "input.rates=classpath:maps/rates.csv"), order)))
                .isEqualTo("21");
        assertThat(send(utlx(JOIN), DUTCH).getException())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the variable rates is null", "input.rates");
    }

    @Test
    void aLookupTableIsParsedOnceWhenTheRouteStarts(@TempDir Path folder) throws Exception {
        Path table = Files.writeString(folder.resolve("rates.csv"), "code,rate\nNL,21");
        route(from -> from.to(utlx(JOIN, "input.rates=file:" + table)));
        Files.delete(table);
        assertThat(body(send("direct:in", DUTCH))).isEqualTo("21");
    }

    @Test
    void aMissingTableStopsTheRoute() {
        assertThat(failureToStart(utlx(JOIN, "input.rates=none.csv"))).hasMessageContainingAll("$rates", "none.csv");
    }

    @Test
    void anOptionForNoInputStopsTheRoute() {
        assertThat(failureToStart(utlx(JOIN, "input.rats=header:x")))
                .hasMessageContainingAll("input.rats", "order, rates");
    }

    @Test
    void callsFunctionBeans() {
        context.getRegistry()
                .bind(
                        "mask",
                        UtlxFunction.of(
                                "mask",
                                1,
                                args -> StringValue.of("*" + args.get(0).text())));
        assertThat(body(send(utlx("mask($input.a)"), "{\"a\": 12}"))).isEqualTo("\"*12\"");
        context.getRegistry().bind("again", UtlxFunction.of("mask", 1, args -> Value.NULL));
        assertThat(failureToStart(utlx("1"))).hasMessageContaining("two functions named mask");
    }
}
