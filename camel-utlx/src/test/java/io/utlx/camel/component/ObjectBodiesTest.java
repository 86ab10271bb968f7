package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import javax.sql.rowset.serial.SerialBlob;
import javax.sql.rowset.serial.SerialClob;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultExchange;
import org.apache.camel.support.SimpleTypeConverter;
import org.junit.jupiter.api.Test;

/** Bodies that are other libraries' objects, and results that are trees. */
class ObjectBodiesTest extends RouteTestSupport {
    public static class Order {
        public String id = "7";
    }

    public record Holder(Object held) {}

    private static SimpleTypeConverter orderToStream() {
        return new SimpleTypeConverter(
                false,
                (type, exchange, value) -> type == InputStream.class && value instanceof Order
                        ? new ByteArrayInputStream(utf8("{\"id\": \"converted\"}"))
                        : null);
    }

    @Test
    void aBeanReadsTheSameAfterAFallbackConverterHasWrittenOne() {
        context.getTypeConverterRegistry().addFallbackTypeConverter(orderToStream(), false);
        String uri = utlx("$input.id");
        assertThat(body(send(uri, new Order()))).isEqualTo("\"7\"");
        assertThat(context.getTypeConverter().convertTo(InputStream.class, new Order()))
                .isNotNull();
        assertThat(body(send(uri, new Order()))).isEqualTo("\"7\"");
    }

    @Test
    void aClassWithItsOwnConverterToAStreamIsADocument() {
        context.getTypeConverterRegistry().addTypeConverter(InputStream.class, Order.class, orderToStream());
        assertThat(body(send(utlx("$input.id"), new Order()))).isEqualTo("\"converted\"");
    }

    @Test
    void camelsOwnObjectsAreRefusedWhereverTheyAre() {
        Exchange exchange = new DefaultExchange(context);
        for (Object own : List.of(exchange, exchange.getMessage(), context, getMockEndpoint("mock:x"))) {
            for (Object body : List.of(Map.of("held", own), new Holder(own))) {
                assertThat(send(utlx("$input"), body).getException())
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("$.held: ", "Camel's own");
            }
        }
        assertThat(send(utlx("$input"), context).getException()).hasMessageContaining("Camel's own");
    }

    @Test
    void aClobOrBlobIsADocumentThatCanBeReadAgain() throws Exception {
        String json = "{\"n\": \"Zoë\"}";
        route(from -> from.setHeader("n").language("utlx", "$input.n").to(utlx("[$headers.n, $input.n]")));
        for (Object body : List.of(new SerialClob(json.toCharArray()), new SerialBlob(utf8(json)))) {
            assertThat(body(send("direct:in", body))).isEqualTo("[\"Zoë\",\"Zoë\"]");
        }
    }

    @Test
    void inAHeaderOrRowAClobIsText() throws Exception {
        Map<String, Object> row = Map.of("note", new SerialClob("Zoë".toCharArray()));
        assertThat(body(send(utlx("[$input.note, $headers.note]"), row, row))).isEqualTo("[\"Zoë\",\"Zoë\"]");
    }

    @Test
    void aTreeTakesAsManyDigitsAsTheOptionAllows() {
        String digits = "9".repeat(1500);
        assertThat(body(send(utlx("$input", "resultType=JsonNode", "maxNumberDigits=2000"), "[" + digits + "]")))
                .isInstanceOf(JsonNode.class)
                .hasToString("[" + digits + "]");
        assertThat(send(utlx("$input", "resultType=JsonNode"), "[" + digits + "]")
                        .getException())
                .hasMessageContaining("maxNumberDigits");
    }

    @Test
    void aScriptsMapConvertsToAnyClassOfTree() throws Exception {
        route(from -> from.setBody().language("utlx", "$input").convertBodyTo(ObjectNode.class));
        assertThat(body(send("direct:in", "{\"a\": 10.50}"))).hasToString("{\"a\":10.50}");
    }

    @Test
    void readingPropertiesWithoutTheOptionNamesIt() {
        assertThat(failureToStart(utlx("$properties.a"))).hasMessageContaining("allowContextMapAll=true");
    }
}
