package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;

class AggregationTest extends RouteTestSupport {
    private static final String MERGE =
            "%utlx 1.0\ninput: order json, customer auto\noutput json {pretty: false}\n---\n"
                    + "{id: $order.id, name: $customer?.customer.name, by: $headers.by}";

    @Test
    void enrichReadsEachMessageByItsOwnContentType() throws Exception {
        RouteBuilder.addRoutes(
                context,
                builder -> builder.from("direct:customer")
                        .setHeader(Exchange.CONTENT_TYPE)
                        .constant("text/xml; charset=ISO-8859-1")
                        .setHeader("by")
                        .constant("resource")
                        .process(exchange -> exchange.getMessage()
                                .setBody(new ByteArrayInputStream(latin1("<customer><name>Zoë</name></customer>")))));
        route(from -> from.enrich("direct:customer", new UtlxAggregationStrategy(ref(MERGE))));
        Exchange done = send("direct:in", utf8("{\"id\": \"é\"}"), Map.of("by", "original"));
        assertThat(body(done)).isEqualTo("{\"id\":\"é\",\"name\":\"Zoë\",\"by\":\"original\"}");
        assertThat(done.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo(JSON);

        Exchange failed = send("direct:in", "{");
        assertThat(causeOf(failed.getException()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("$order");
        assertThat(failed.getMessage().getBody()).isEqualTo("{");
    }

    @Test
    void aPollThatFindsNothingGivesNull() throws Exception {
        route(from -> from.pollEnrich("seda:empty", 0, new UtlxAggregationStrategy(ref(MERGE))));
        assertThat(body(send("direct:in", "{\"id\": 1}"))).isEqualTo("{\"id\":1,\"name\":null,\"by\":null}");
    }

    @Test
    void foldsAGroupWithTheOptionsOfAnEndpoint() throws Exception {
        String sum = "%utlx 1.0\ninput: total json, next json\noutput json\n---\n$total + $next";
        route(from -> from.aggregate(new UtlxAggregationStrategy(ref(sum) + "?numbers=decimal"))
                .constant(1)
                .completionSize(3)
                .to("seda:out"));
        List.of("0.1", "0.2", "0.3").forEach(amount -> send("direct:in", amount));
        assertThat(consumer.receiveBody("seda:out", String.class)).isEqualTo("0.6");
    }

    @Test
    void aScriptWithOneInputStopsTheRoute() {
        UtlxAggregationStrategy strategy = new UtlxAggregationStrategy(ref("$input"));
        assertThat(causeOf(catchThrowable(() -> route(from -> from.enrich("mock:x", strategy)))))
                .hasMessageContaining("two inputs");
    }
}
