package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.camel.AggregationStrategy;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.builder.Builder;
import org.apache.camel.processor.aggregate.GroupedExchangeAggregationStrategy;
import org.apache.camel.processor.aggregate.GroupedMessageAggregationStrategy;
import org.apache.camel.support.DefaultExchange;
import org.apache.camel.support.DefaultMessage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BatchesTest extends RouteTestSupport {
    static Stream<AggregationStrategy> groupings() {
        return Stream.of(new GroupedExchangeAggregationStrategy(), new GroupedMessageAggregationStrategy());
    }

    private Exchange exchangeOf(@Nullable Object body) {
        Exchange exchange = new DefaultExchange(context);
        exchange.getMessage().setBody(body);
        return exchange;
    }

    private List<Exchange> batchOf(@Nullable Object... bodies) {
        return Arrays.stream(bodies).map(this::exchangeOf).toList();
    }

    @ParameterizedTest
    @MethodSource("groupings")
    void eachDocumentOfAGroupHasItsOwnFormatAndCharset(AggregationStrategy grouping) throws Exception {
        String uri = utlx("$input");
        route(from -> from.aggregate(Builder.constant(1), grouping)
                .completionSize(4)
                .to(uri)
                .to("mock:batch"));
        getMockEndpoint("mock:batch")
                .expectedBodiesReceived("[{\"n\":\"Zoë\"},[{\"n\":\"Zoë\"}],{\"n\":\"Zoë\"},{\"n\":1}]");
        send("direct:in", latin1("<n>Zoë</n>"), Map.of("Content-Type", "text/xml; charset=ISO-8859-1"));
        send("direct:in", utf8("n\nZoë\n"), Map.of("Content-Type", utf8("text/csv")));
        send("direct:in", latin1("{\"n\":\"Zoë\"}"), Map.of("CamelCharsetName", "ISO-8859-1"));
        send("direct:in", Map.of("n", 1));
        getMockEndpoint("mock:batch").assertIsSatisfied();
    }

    @Test
    void theLabelsOfTheListAreNotThoseOfItsMessages() {
        Message alone = new DefaultMessage(context);
        alone.setBody(latin1("n\nZoë\n"));
        alone.setHeader("Content-Type", "text/csv; charset=ISO-8859-1");
        List<Object> batch = List.of(exchangeOf(utf8("{\"n\":\"Zoë\"}")), alone);
        assertThat(body(send(utlx("$input"), batch, Map.of("Content-Type", "text/xml; charset=UTF-16"))))
                .isEqualTo("[{\"n\":\"Zoë\"},[{\"n\":\"Zoë\"}]]");
    }

    @Test
    void theLanguageReadsABatchAndLeavesItsStreamsForTheNextStep() throws Exception {
        String uri = utlx("sum($input.a)");
        route(from -> from.setHeader("size").language("utlx", "count($input)").to(uri));
        Exchange done = send("direct:in", batchOf(new ByteArrayInputStream(utf8("{\"a\":1}")), "{\"a\":2}"));
        assertThat(body(done)).isEqualTo("3");
        assertThat(done.getMessage().getHeader("size")).isEqualTo(2);
    }

    @Test
    void stringsAndBytesAreDocumentsOnlyWithTheOption() {
        assertThat(body(send(utlx("$input"), List.of("{\"a\":1}")))).isEqualTo("[\"{\\\"a\\\":1}\"]");
        String uri = utlx("$input", "batch=true");
        assertThat(body(send(uri, List.of("{\"a\":1}", latin1("<n>Zoë</n>")), Map.of("CamelCharsetName", "latin1"))))
                .isEqualTo("[{\"a\":1},{\"n\":\"Zoë\"}]");
        assertThat(body(send(uri, List.of()))).isEqualTo("[]");
        assertThat(send(uri, "{}").getException())
                .isInstanceOf(InputException.class)
                .hasMessage("$input: the option batch=true needs a list, but the body is a java.lang.String");
    }

    @Test
    void theOptionsOfTheFormatApplyToEachDocument() {
        String uri = utlx(script("csv", "json", "$input"), "batch=true", "inputOption.headers=false");
        assertThat(body(send(uri, List.of("1,2", "3,4")))).isEqualTo("[[[1,2]],[[3,4]]]");
    }

    @Test
    void anErrorNamesTheIndexAndKeepsTheBatch() {
        Exchange unknownCharset = exchangeOf(utf8("{}"));
        unknownCharset.getMessage().setHeader("Content-Type", "application/json; charset=none");
        Exchange failed = exchangeOf("{}");
        failed.setException(new IOException("down"));
        for (Exchange bad : List.of(exchangeOf("{\"a\":"), exchangeOf(null), unknownCharset, failed)) {
            List<Exchange> batch = List.of(exchangeOf("{}"), exchangeOf("{}"), bad);
            Exchange done = send(utlx("$input"), batch);
            assertThat(done.getException()).isInstanceOf(InputException.class).hasMessageStartingWith("$input[2]: ");
            assertThat(done.getMessage().getBody()).isSameAs(batch);
        }
    }

    @Test
    void aMessageWithoutABodyCanBeNull() {
        assertThat(body(send(utlx("$input", "failOnNullBody=false"), batchOf("1", null))))
                .isEqualTo("[1,null]");
    }

    @Test
    void theBatchSharesOneLimit() {
        String uri = utlx("count($input)", "maxInputBytes=20", "batch=true");
        assertThat(body(send(uri, Collections.nCopies(2, "{\"a\":1234}")))).isEqualTo("2");
        assertThat(send(uri, Collections.nCopies(5, "{\"a\":1234}")).getException())
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("$input[2]", "maxInputBytes");
    }

    @Test
    void streamsBeyondTheLimitAreNotTakenIntoMemory() {
        List<ByteArrayInputStream> streams = Stream.generate(() -> new ByteArrayInputStream(utf8("{\"a\":1234}")))
                .limit(5)
                .toList();
        assertThat(send(utlx("count($input)", "maxInputBytes=20", "batch=true"), streams)
                        .getException())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("$input[2]");
        assertThat(streams.get(3).available()).isEqualTo(10);
    }

    @Test
    void batchesNestButNotInThemselves() {
        assertThat(body(send(utlx("$input"), batchOf(batchOf("1", "2"), "3")))).isEqualTo("[[1,2],3]");
        List<Exchange> circle = new ArrayList<>();
        circle.add(exchangeOf(circle));
        assertThat(send(utlx("$input"), circle).getException()).hasMessageContaining("the batch contains itself");
    }
}
