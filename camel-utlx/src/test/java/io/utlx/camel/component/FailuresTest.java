package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.UtlxFunction;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.udm.NumberValue;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.camel.Exchange;
import org.apache.camel.builder.DeadLetterChannelBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest extends RouteTestSupport {
    private static final String ENDLESS = "function Spin(n) { if (n == 0) 0 else Spin(n - 1) + Spin(n - 1) }\n";

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aDeadLetterChannelGetsTheBodyAndTheKindOfFailure(String streamCaching) throws Exception {
        route(from -> from.streamCache(streamCaching)
                .errorHandler(new DeadLetterChannelBuilder("direct:dead")
                        .maximumRedeliveries(1)
                        .redeliveryDelay(0))
                .to(utlx(script("json", "xml", "{[$input.name]: 1 / $input.n}"))));
        RouteBuilder.addRoutes(
                context,
                builder ->
                        builder.from("direct:dead").convertBodyTo(String.class).to("mock:dead"));
        List<String> bodies = List.of("{\"n\": ", "{\"name\": \"a\", \"n\": 0}", "{\"name\": \"a b\", \"n\": 1}");
        for (String body : bodies) {
            send(
                    "direct:in",
                    new BufferedInputStream(new ByteArrayInputStream(utf8(body))),
                    Map.of(Exchange.CONTENT_TYPE, JSON));
        }
        send("direct:in", new StringReader(bodies.get(0)), Map.of(Exchange.CONTENT_TYPE, JSON));

        assertThat(bodiesAt("mock:dead")).containsExactly(bodies.get(0), bodies.get(1), bodies.get(2), bodies.get(0));
        assertThat(getMockEndpoint("mock:dead").getReceivedExchanges())
                .allMatch(dead -> JSON.equals(dead.getMessage().getHeader(Exchange.CONTENT_TYPE)))
                .<Class<?>>map(
                        dead -> dead.getProperty(Exchange.EXCEPTION_CAUGHT).getClass())
                .containsExactly(
                        InputException.class, EvaluationException.class, OutputException.class, InputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    maxInputBytes=5       | $input                   | [1, 2, 3]
                    maxInputValues=2      | $input                   | [1, 2, 3, 4]
                    maxDepth=8            | $input                   | [[[[[[[[[[1]]]]]]]]]]
                    maxNumberDigits=3     | $input                   | [12345678901234567890123]
                    maxNumberExponent=3   | $input                   | [1e9]
                    maxEntityExpansions=1 | $input                   | <!DOCTYPE a [<!ENTITY e "x">]><a>&e;&e;&e;</a>
                    maxRecursion=3        | def F(n) = if (n > 0) F(n - 1) else 0; F($input[0]) | [9]
                    maxBuiltBytes=10      | $input                   | ["a text of more than ten bytes"]
                    """)
    void eachLimitIsAnOption(String option, String script, String body) {
        assertThat(send(
                                "utlx:dummy?allowTemplateFromHeader=true&" + option,
                                body,
                                Map.of(UtlxConstants.UTLX_SCRIPT, script))
                        .getException())
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(option).startsWith(e.option() + "="));
        assertThat(send(utlx(script), body).getException()).isNull();
    }

    @Test
    void theTimeoutIsACamelDurationAndTheNextMessageIsServed() {
        String uri = utlx(ENDLESS + "Spin($input[0])", "timeout=100ms");
        assertThat(send(uri, "[90]").getException())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("100 ms");
        assertThat(body(send(uri, "[1]"))).isEqualTo("0");
    }

    @Test
    void anInterruptEndsARun() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        context.getRegistry().bind("started", UtlxFunction.of("started", 0, args -> {
            running.countDown();
            return NumberValue.of(90);
        }));
        route(from -> from.to(utlx(ENDLESS + "Spin(started())", "timeout=1h")));
        CompletableFuture<Exchange> done = new CompletableFuture<>();
        Thread worker = new Thread(() -> done.complete(send("direct:in", null)));
        worker.start();
        running.await();
        worker.interrupt();
        assertThat(done.get().getException()).isInstanceOf(LimitException.class).hasMessageContaining("interrupted");
    }

    @Test
    void loadsNoExternalEntity(@TempDir Path folder) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>";
        assertThat(send(utlx("$input"), xml).getException())
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("classified");
    }

    @Test
    void theHostIsHiddenUnlessAllowed() {
        String script = "systemProperty('file.separator') != null";
        assertThat(causeOf(catchThrowable(() -> template.requestBody(utlx(script), ""))))
                .hasMessageContaining("allowHostAccess");
        assertThat(body(send(utlx(script, "allowHostAccess=true"), null))).isEqualTo("true");
    }

    @Test
    void oneEndpointGivesEachOfManyThreadsItsOwnAnswerOrError() throws Exception {
        String uri = utlx("{id: $input.id, who: $headers.who, share: 6 / $input.n}");
        route(from -> from.to(uri));
        UtlxEndpoint endpoint = context.getEndpoint(uri, UtlxEndpoint.class);
        List<Callable<Void>> workers = IntStream.range(0, 8)
                .<Callable<Void>>mapToObj(who -> () -> {
                    for (int id = 0; id < 1000; id++) {
                        String order = "{\"id\": " + id + ", \"n\": " + id % 4 + "}";
                        Exchange done = send("direct:in", new ByteArrayInputStream(utf8(order)), Map.of("who", who));
                        if (id % 4 == 0) {
                            assertThat(done.getException()).isInstanceOf(EvaluationException.class);
                            assertThat(done.getMessage().getBody(String.class)).isEqualTo(order);
                        } else {
                            assertThat(body(done))
                                    .isEqualTo(
                                            "{\"id\":" + id + ",\"who\":" + who + ",\"share\":" + 6 / (id % 4) + "}");
                        }
                        if (id % 250 == 0) {
                            endpoint.clearContentCache();
                        }
                    }
                    return null;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(workers.size());
        try {
            for (Future<Void> worker : pool.invokeAll(workers)) {
                worker.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
