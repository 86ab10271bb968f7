package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.util.xml.StringSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class BodiesTest extends RouteTestSupport {
    private static final String ORDER = "{\"order\": {\"id\": \"é1\", \"net\": 8}}";
    private static final String XML_ORDER = "<order><id>é1</id><net>8</net></order>";
    private static final String INVOICE = "{\"id\":\"é1\",\"gross\":10}";
    private static final String MAPPING = "utlx:maps/order.utlx";

    @TempDir
    Path folder;

    public record Order(String id, int net) {}

    public record Envelope(Order order) {}

    public static class Bean {
        public Order getOrder() {
            return new Order("é1", 8);
        }
    }

    @Test
    void readsEveryKindOfDocument() throws Exception {
        Path file = Files.writeString(folder.resolve("order.json"), ORDER);
        List<Object> bodies = List.of(
                ORDER,
                XML_ORDER,
                utf8(ORDER),
                new ByteArrayInputStream(utf8(XML_ORDER)),
                new StringReader(ORDER),
                file,
                file.toFile(),
                ByteBuffer.wrap(utf8(ORDER)),
                new StringBuilder(ORDER),
                new StreamSource(new StringReader(XML_ORDER)),
                new StringSource("<?xml version='1.0' encoding='ISO-8859-1'?>" + XML_ORDER));
        for (Object body : bodies) {
            assertThat(body(send(MAPPING, body))).as("%s", body.getClass()).isEqualTo(INVOICE);
        }
    }

    @Test
    void readsAVertxBuffer() {
        assertThat(body(send(MAPPING, Buffer.buffer(utf8(ORDER))))).isEqualTo(INVOICE);
    }

    @Test
    void takesObjectsAsTheyAreWhateverFormatTheHeaderNames() throws Exception {
        String uri = utlx(script("csv", "json", "$input.order.net * 2"));
        Document dom = context.getTypeConverter().convertTo(Document.class, XML_ORDER);
        List<Object> bodies = List.of(
                Map.of("order", Map.of("net", 8)),
                new ObjectMapper().readTree(ORDER),
                dom,
                new DOMSource(dom),
                new Envelope(new Order("1", 8)),
                new Bean());
        for (Object body : bodies) {
            assertThat(body(send(uri, body))).as("%s", body.getClass()).isEqualTo("16");
        }
        assertThat(body(send(utlx("$input"), List.of(1, "a")))).isEqualTo("[1,\"a\"]");
    }

    @Test
    void labelsTheResultAndKeepsOtherHeaders() {
        Exchange done = send(MAPPING, XML_ORDER, Map.of(Exchange.CONTENT_TYPE, "text/xml", "kept", 1));
        assertThat(done.getMessage().getHeaders()).containsOnly(entry(Exchange.CONTENT_TYPE, JSON), entry("kept", 1));
        assertThat(done.getProperty(Exchange.CHARSET_NAME)).isEqualTo("UTF-8");
    }

    @Test
    void givesBytesForAnotherEncodingOrBinaryOutput() {
        Exchange latin = send(utlx("%utlx 1.0\ninput json\noutput text {encoding: 'ISO-8859-1'}\n---\n'é'"), "{}");
        assertThat(body(latin)).isEqualTo(latin1("é"));
        assertThat(latin.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo("text/plain; charset=ISO-8859-1");
        assertThat(latin.getMessage().getBody(String.class)).isEqualTo("é");

        Exchange binary = send(utlx(script("binary", "binary", "$input")), new byte[] {-1, 0});
        assertThat(body(binary)).isEqualTo(new byte[] {-1, 0});
        assertThat(binary.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo("application/octet-stream");
    }

    @Test
    void honoursTheCharsetOfContentTypeAlsoAsBytes() {
        String type = "application/json; charset=ISO-8859-1";
        for (Object header : List.of(type, utf8(type))) {
            assertThat(body(send(MAPPING, latin1(ORDER), Map.of(Exchange.CONTENT_TYPE, header))))
                    .isEqualTo(INVOICE);
        }
        assertThat(send(MAPPING, latin1(ORDER)).getException()).isInstanceOf(InputException.class);
    }

    @Test
    void prefersTheCharsetHeaderThenContentTypeThenTheProperty() throws Exception {
        route(from -> from.setProperty(Exchange.CHARSET_NAME).constant("UTF-16").to(MAPPING));
        String latin = "application/json; charset=ISO-8859-1";
        assertThat(body(send("direct:in", ORDER.getBytes(StandardCharsets.UTF_16BE))))
                .isEqualTo(INVOICE);
        assertThat(body(send("direct:in", latin1(ORDER), Map.of(Exchange.CONTENT_TYPE, latin))))
                .isEqualTo(INVOICE);
        Exchange done = send(
                "direct:in", latin1(ORDER), Map.of(Exchange.CONTENT_TYPE, JSON, Exchange.CHARSET_NAME, "ISO-8859-1"));
        assertThat(done.getMessage().getBody(byte[].class)).isEqualTo(utf8(INVOICE));
        assertThat(send("direct:in", latin1(ORDER), Map.of(Exchange.CHARSET_NAME, "nope"))
                        .getException())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"nope\"");
    }

    @Test
    void readsAFileInTheCharsetOfItsConsumerAndWritesUtf8() throws Exception {
        Files.write(folder.resolve("order.json"), latin1(ORDER));
        CompletableFuture<Exchange> done = new CompletableFuture<>();
        RouteBuilder.addRoutes(
                context,
                builder -> builder.from("file:" + folder + "?charset=ISO-8859-1&noop=true&initialDelay=0")
                        .onCompletion()
                        .process(done::complete)
                        .end()
                        .to(MAPPING)
                        .to("file:" + folder.resolve("out")));
        done.get();
        assertThat(folder.resolve("out/order.json")).hasBinaryContent(utf8(INVOICE));
    }

    @Test
    void givesTheTypeThatResultTypePromises() {
        String mapping = "{order: {id: 'é1', net: 8}}";
        String json = "{\"order\":{\"id\":\"é1\",\"net\":8}}";
        Function<String, Object> as = type -> body(send(utlx(mapping, "resultType=" + type), "{}"));
        assertThat(as.apply("String")).isEqualTo(json);
        assertThat(as.apply("byte[]")).isEqualTo(utf8(json));
        assertThat((InputStream) as.apply("InputStream")).hasBinaryContent(utf8(json));
        assertThat(as.apply("Map")).isInstanceOf(Map.class).hasToString(json);
        assertThat(as.apply("JsonNode")).isInstanceOf(JsonNode.class).hasToString(json);
        assertThat(((Document) as.apply("DOM")).getDocumentElement().getTagName())
                .isEqualTo("order");
        assertThat(as.apply(Envelope.class.getName())).isEqualTo(new Envelope(new Order("é1", 8)));
        assertThat(send(utlx("[1]", "resultType=Map"), "{}").getException()).isInstanceOf(OutputException.class);
        assertThatThrownBy(() -> as.apply("Mapp")).hasStackTraceContaining("The option resultType is Mapp");
    }

    @Test
    void givesWhatTheScriptGivesOutsideCamel() {
        String script = "%utlx 1.0\ninput json\noutput yaml\n---\n{...$input, sum: 0.1 + 0.2}";
        String json = "{\"price\": 10.50, \"id\": 12345678901234567890, \"none\": null}";
        assertThat(body(send("utlx:" + ref(script), json)))
                .isEqualTo(Utlx.builder()
                        .build()
                        .compile(script)
                        .transform(Input.of(json))
                        .asString());
    }

    @Test
    void anObjectResultHasNoContentType() {
        Exchange done =
                send(utlx(script("json", "java", "[$input.a]")), "{\"a\": \"x\"}", Map.of(Exchange.CONTENT_TYPE, JSON));
        assertThat(body(done)).isEqualTo(List.of("x"));
        assertThat(done.getMessage().getHeaders()).isEmpty();
    }

    @Test
    void severalOutputsGiveAMap() {
        String script = "%utlx 1.0\ninput json\noutput: summary json, rows csv\n---\n{summary: {n: 1}, rows: $input}";
        assertThat(body(send(utlx(script), "[{\"a\": 1}]")))
                .isEqualTo(Map.of("summary", "{\"n\":1}", "rows", "a\n1\n"));
    }

    @Test
    void aNullBodyFailsUnlessAllowedOrUnread() {
        assertThat(send(utlx("$input"), null).getException())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("failOnNullBody");
        assertThat(body(send(utlx("$input ?? 'none'", "failOnNullBody=false"), null)))
                .isEqualTo("\"none\"");
        assertThat(body(send(utlx("1"), null))).isEqualTo("1");
    }

    @Test
    void aScriptThatNeverReadsItsInputLeavesTheStreamAlone() {
        ByteArrayInputStream stream = new ByteArrayInputStream(utf8("not JSON"));
        assertThat(body(send(utlx("$headers.a"), stream, Map.of("a", 1)))).isEqualTo("1");
        assertThat(stream.available()).isEqualTo(8);
    }
}
