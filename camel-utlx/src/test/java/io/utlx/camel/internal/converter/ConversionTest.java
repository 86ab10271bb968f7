package io.utlx.camel.internal.converter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.camel.RouteTestSupport;
import io.utlx.camel.component.UtlxComponent;
import io.utlx.error.InputException;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.spi.DataType;
import org.apache.camel.spi.DataTypeAware;
import org.apache.camel.support.DefaultExchange;
import org.apache.camel.util.IOHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ConversionTest extends RouteTestSupport {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private Message viewOf(String script, Object body) {
        Exchange exchange = new DefaultExchange(context);
        exchange.getMessage().setBody(body);
        exchange.getMessage()
                .setBody(
                        context.resolveLanguage("utlx").createExpression(script).evaluate(exchange, Object.class));
        return exchange.getMessage();
    }

    @Test
    void aMapOrListIsWrittenAsJson() throws IOException {
        for (String json : List.of("{\"a\":10.50,\"b\":\"é\"}", "[1,2]")) {
            Message message = viewOf("$input", json);
            assertThat(message.getBody(String.class)).isEqualTo(json);
            assertThat(message.getBody(byte[].class)).isEqualTo(utf8(json));
            assertThat(message.getBody(InputStream.class)).hasBinaryContent(utf8(json));
            assertThat(message.getBody(ByteBuffer.class)).isEqualTo(ByteBuffer.wrap(utf8(json)));
            assertThat(IOHelper.toString(message.getBody(Reader.class))).isEqualTo(json);
            assertThat(message.getBody(JsonNode.class)).hasSize(2);
        }
    }

    @Test
    void anElementIsWrittenAsXmlWithItsNamespaces() {
        Message message = viewOf("$input.a.b", "<a xmlns:n='urn:n'><b id='1'><n:c>é</n:c></b></a>");
        assertThat(message.getBody(String.class))
                .startsWith(DECLARATION)
                .contains("<b ", "id=\"1\"", "xmlns:n=\"urn:n\"")
                .endsWith("é</n:c></b>");
        assertThat(message.getBody(Document.class).getDocumentElement().getTagName())
                .isEqualTo("b");
    }

    @Test
    void bytesAreInTheCharsetOfTheExchange() {
        Message message = viewOf("$input", "[\"é€\"]");
        message.getExchange().setProperty(Exchange.CHARSET_NAME, "ISO-8859-1");
        assertThat(message.getBody(byte[].class)).isEqualTo(latin1("[\"é\\u20AC\"]"));
    }

    @Test
    void bodiesBecomeValuesAndBack(@TempDir Path folder) throws Exception {
        String json = "{\"a\":\"é\"}";
        Path file = Files.writeString(folder.resolve("a.json"), json);
        route(from -> from.convertBodyTo(Value.class).to("mock:value").convertBodyTo(String.class));
        for (Object body : List.of(
                json,
                utf8(json),
                new ByteArrayInputStream(utf8(json)),
                new StringReader(json),
                file.toFile(),
                Map.of("a", "é"))) {
            assertThat(body(send("direct:in", body))).isEqualTo(json);
        }
        assertThat(consumer.receive("file:" + folder + "?noop=true&initialDelay=0")
                        .getMessage()
                        .getBody(Value.class))
                .isInstanceOf(ObjectValue.class);
        assertThat(bodiesAt("mock:value")).hasOnlyElementsOfType(ObjectValue.class);
        assertThat((String) body(send(
                        "direct:in",
                        latin1("<a>é</a>"),
                        Map.of(Exchange.CONTENT_TYPE, "text/xml; charset=ISO-8859-1"))))
                .endsWith("<a>é</a>");
        assertThat(causeOf(send("direct:in", "{").getException())).isInstanceOf(InputException.class);
    }

    @Test
    void otherMapsAndListsAreLeftToCamel() {
        assertThat(context.getTypeConverter().convertTo(String.class, new HashMap<>(Map.of("a", 1))))
                .isEqualTo("{a=1}");
        assertThat(context.getTypeConverter().convertTo(InputStream.class, new HashMap<>(Map.of("a", 1))))
                .isNull();
    }

    @Test
    void dataTypesRewriteABodyInEitherDirection() throws Exception {
        context.getComponent("utlx", UtlxComponent.class).getConfiguration().setPretty(false);
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:xml").inputType("utlx:xml").to("mock:xml").to("direct:json");
            builder.from("direct:json").inputType("utlx:json").to("mock:json");
        });
        Exchange done = template.send(
                "direct:xml",
                exchange ->
                        ((DataTypeAware) exchange.getMessage()).setBody("{\"a\": {\"b\": 1}}", new DataType("json")));
        assertThat(body(done)).isEqualTo("{\"a\":{\"b\":1}}");
        assertThat(done.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo(JSON);
        assertThat((String) bodiesAt("mock:xml").get(0)).endsWith("<a><b>1</b></a>");
    }

    @Test
    void aTransformerDetectsTheFormatOfABodyWithoutAType() throws Exception {
        route(from -> from.transformDataType("utlx:json"));
        assertThat((String) body(send("direct:in", "<a>1</a>"))).isEqualToIgnoringWhitespace("{\"a\":1}");
    }
}
