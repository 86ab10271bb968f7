package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.Test;

/** Millions of good and bad messages through one endpoint in a small heap. The profile {@code soak} runs it. */
class Soak {
    private static final int MESSAGES = Integer.getInteger("soak.messages", 5_000_000);
    private static final int THREADS = 8;
    private static final int STAGES = 10;
    private static final long MOST_GROWTH = 4 << 20;

    private static final String SCRIPT = """
            let order = $input.order
            {id: `${order.id}`, total: sum(map(order.line, (l) -> l.price / l.parts)), by: $headers.sender}""";

    /** A message, and either its result or the kind of its error and what that must say. */
    private record Sample(String body, String expected, Class<? extends UtlxException> failure) {}

    @Test
    void eachMessageGetsItsOwnAnswerAndTheHeapStaysFlat() throws Exception {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try (CamelContext context = new DefaultCamelContext()) {
            context.getRegistry().bind("script", SCRIPT);
            RouteBuilder.addRoutes(context, route -> {
                route.errorHandler(route.noErrorHandler());
                route.from("direct:in").to("utlx:ref:script?pretty=false&maxDepth=20");
            });
            context.start();
            ProducerTemplate template = context.createProducerTemplate();
            List<Long> heap = new ArrayList<>();
            for (int stage = 0; stage < STAGES; stage++) {
                for (Future<Void> sent : threads.invokeAll(senders(template, stage * (MESSAGES / STAGES)))) {
                    sent.get();
                }
                System.gc();
                heap.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }
            System.out.println("Heap in KB after each tenth: "
                    + heap.stream().map(used -> used >> 10).toList());
            assertThat(Collections.max(heap) - heap.get(0)).isLessThan(MOST_GROWTH);
        } finally {
            threads.shutdownNow();
        }
    }

    private static List<Callable<Void>> senders(ProducerTemplate template, int first) {
        return IntStream.range(0, THREADS)
                .<Callable<Void>>mapToObj(thread -> () -> {
                    for (int n = first + thread; n < first + MESSAGES / STAGES; n += THREADS) {
                        send(template, n);
                    }
                    return null;
                })
                .toList();
    }

    private static void send(ProducerTemplate template, int n) {
        // Seven kinds on eight threads, so that every thread meets every kind.
        Sample sample = sample(n % 7, n);
        Object body = n % 3 == 0 ? sample.body : sample.body.getBytes(StandardCharsets.UTF_8);
        Exchange exchange = template.send("direct:in", sent -> {
            sent.getMessage().setBody(body);
            sent.getMessage().setHeader("sender", "s" + n);
        });
        if (sample.failure == null) {
            assertThat(exchange.getException()).isNull();
            assertThat(exchange.getMessage().getBody()).isEqualTo(sample.expected);
        } else {
            assertThat(exchange.getException()).isInstanceOf(sample.failure).hasMessageContaining(sample.expected);
            assertThat(exchange.getMessage().getBody()).isSameAs(body);
        }
    }

    /** Most have a key, element or namespace that no other message has, which an unbounded cache would keep. */
    private static Sample sample(int kind, int n) {
        String result = "{\"id\":\"" + n + "\",\"total\":" + (n + 1) + ",\"by\":\"s" + n + "\"}";
        String lines = "\"line\":[{\"price\":" + 2L * n + ",\"parts\":2},{\"price\":1,\"parts\":1}]";
        String xml = "<order xmlns='urn:%1$d'><id>%1$d</id><e%1$d/>"
                + "<line><price>%2$s</price><parts>1</parts></line></order>";
        return switch (kind) {
            case 0 -> new Sample("{\"order\":{\"id\":" + n + "," + lines + "}}", result, null);
            case 1 -> new Sample("{\"order\":{\"k" + n + "\":0," + lines + ",\"id\":" + n + "}}", result, null);
            case 2 -> new Sample(String.format(Locale.ROOT, xml, n, n + 1), result, null);
            case 3 ->
                new Sample(
                        "order:\n  id: " + n + "\n  k" + n + ": 0\n  line: [{price: " + (n + 1) + ", parts: 1}]",
                        result,
                        null);
            case 4 ->
                new Sample(String.format(Locale.ROOT, xml, n, "p" + n), "\"p" + n + "\"", EvaluationException.class);
            case 5 -> new Sample("{\"order\":{\"id\":bad" + n + "}}", "'bad" + n + "'", InputException.class);
            default -> new Sample("{\"k" + n + "\":" + "[".repeat(30), "maxDepth", LimitException.class);
        };
    }
}
