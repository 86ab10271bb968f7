package io.utlx.examples.kafka;

import static java.util.Objects.requireNonNull;

import io.utlx.error.UtlxException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.LoggingLevel;
import org.apache.camel.Message;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.jspecify.annotations.Nullable;

/** Adds up each batch of payments to one payment run, and then commits the batch. */
final class PaymentRunRoute extends RouteBuilder {
    private static final String BATCH = "batch";
    private static final String FAULT = "fault";

    @Override
    public void configure() {
        from("kafka:{{topic.payments}}?groupId={{kafka.group}}-payments&clientId={{worker.name}}-payments"
                        + "&batching=true&maxPollRecords=100&pollTimeoutMs=1000&batchingIntervalMs=1000")
                .routeId("payments")
                .process(exchange ->
                        exchange.setProperty(BATCH, exchange.getMessage().getBody()))
                .to("direct:payment-run")
                .process(PaymentRunRoute::commit);

        // One bad record fails its batch, whose records are then mapped one by one. A failed write is tried again.
        from("direct:payment-run")
                .routeId("payment-runs")
                .errorHandler(defaultErrorHandler().maximumRedeliveries(-1).retryAttemptedLogLevel(LoggingLevel.WARN))
                .doTry()
                .to("utlx:payment-run.utlx?output.run=body&output.labels=headers&resultType=bytes")
                .doCatch(UtlxException.class)
                .setVariable(FAULT, exceptionMessage())
                .end()
                .choice()
                .when(variable(FAULT).isNull())
                .to("kafka:{{topic.runs}}")
                .when(exchange -> records(exchange.getMessage().getBody()).size() == 1)
                .process(PaymentRunRoute::toDeadLetter)
                .to("kafka:{{topic.rejectedPayments}}")
                .otherwise()
                .removeVariable(FAULT)
                .split(body())
                .setBody(
                        exchange -> List.of(requireNonNull(exchange.getMessage().getBody())))
                .to("direct:payment-run");
    }

    private static List<Message> records(@Nullable Object batch) {
        return ((List<?>) requireNonNull(batch))
                .stream().map(record -> ((Exchange) record).getMessage()).toList();
    }

    private static void toDeadLetter(Exchange exchange) {
        Message message = exchange.getMessage();
        message.copyFrom(records(message.getBody()).get(0));
        message.setHeader("reason", String.valueOf(exchange.getVariable(FAULT)).getBytes(StandardCharsets.UTF_8));
    }

    /** A batch can hold records of several partitions, and each has its own offset. */
    private static void commit(Exchange exchange) {
        Map<Object, KafkaManualCommit> last = new HashMap<>();
        for (Message record : records(exchange.getProperty(BATCH))) {
            KafkaManualCommit offset = record.getHeader(KafkaConstants.MANUAL_COMMIT, KafkaManualCommit.class);
            last.put(record.getHeader(KafkaConstants.PARTITION), requireNonNull(offset, "allowManualCommit is off"));
        }
        last.values().forEach(KafkaManualCommit::commit);
    }
}
