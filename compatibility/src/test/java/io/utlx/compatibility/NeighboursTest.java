package io.utlx.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.utlx.camel.RouteTestSupport;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beside camel-http, camel-jaxb and camel-jackson, whose converters and habits reach every route. */
class NeighboursTest extends RouteTestSupport {
    @XmlRootElement
    public static class Order {
        public String id = "7";
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ISO-8859-1", "ISO-8859-1, UTF-8"})
    void anHttpReplyIsReadByItsXmlDeclaration(String ofRequest, String ofReply) throws Exception {
        byte[] reply =
                ("<?xml version='1.0' encoding='" + ofReply + "'?><n>Zoë</n>").getBytes(Charset.forName(ofReply));
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", call -> {
            call.getResponseHeaders().add("Content-Type", "application/xml");
            call.sendResponseHeaders(200, reply.length);
            call.getResponseBody().write(reply);
            call.close();
        });
        server.start();
        try {
            route(from -> from.to(
                            utlx("%utlx 1.0\ninput json\noutput csv {encoding: '" + ofRequest + "'}\n---\n$input"))
                    .to("http://127.0.0.1:" + server.getAddress().getPort() + "/")
                    .to(utlx("$input")));
            assertThat(body(send("direct:in", "[{\"a\": 1}]"))).isEqualTo("{\"n\":\"Zoë\"}");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aJaxbBeanReadsTheSameAfterCamelHasWrittenOne() {
        String uri = utlx("$input.id");
        assertThat(body(send(uri, new Order()))).isEqualTo("\"7\"");
        assertThat(context.getTypeConverter().convertTo(InputStream.class, new Order()))
                .isNotNull();
        assertThat(body(send(uri, new Order()))).isEqualTo("\"7\"");
    }

    @Test
    void aScriptsMapConvertsToATreeWithItsDecimals() throws Exception {
        route(from -> from.setBody().language("utlx", "$input").to("mock:map").convertBodyTo(JsonNode.class));
        assertThat(body(send("direct:in", "{\"a\": 10.50}"))).hasToString("{\"a\":10.50}");
        // Without a converter for the very class, the order of a hash map would decide.
        assertThat(context.getTypeConverterRegistry()
                        .lookup(JsonNode.class, bodiesAt("mock:map").get(0).getClass()))
                .isNotSameAs(context.getTypeConverterRegistry().lookup(JsonNode.class, Map.class));
        assertThat(body(send("direct:in", "[10.50]"))).hasToString("[10.50]");
    }
}
