package io.utlx.examples.kafka;

import static java.util.Objects.requireNonNull;

import io.utlx.error.UtlxException;
import java.nio.charset.StandardCharsets;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.apache.camel.spi.UnitOfWork;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** Writes an invoice or a dead letter for each order, and only then commits. application.properties has the rest. */
final class InvoiceRoute extends RouteBuilder {
    @Override
    @SuppressWarnings("unchecked") // The parameter of doCatch is a generic array.
    public void configure() {
        getContext().setAllowUseOriginalMessage(true);

        // Only faults of the order are caught. Any other skips the commit, and the order is read again.
        from("kafka:{{topic.orders}}")
                .routeId("invoices")
                .doTry()
                .to("utlx:invoice.utlx?resultType=bytes")
                .process(InvoiceRoute::label)
                .to("kafka:{{topic.invoices}}")
                .doCatch(UtlxException.class, RecordTooLargeException.class)
                .process(InvoiceRoute::toDeadLetter)
                .to("kafka:{{topic.rejected}}")
                .end()
                .filter(header(KafkaConstants.LAST_RECORD_BEFORE_COMMIT))
                .process(InvoiceRoute::commit);
    }

    /** Puts back the order as it came, since a result that was too large has already replaced it. */
    private static void toDeadLetter(Exchange exchange) {
        Message message = exchange.getMessage();
        UnitOfWork work = requireNonNull(exchange.getUnitOfWork());
        message.copyFrom(requireNonNull(work.getOriginalInMessage()));
        String reason = String.valueOf(exchange.getProperty(Exchange.EXCEPTION_CAUGHT));
        message.setHeader("reason", reason.getBytes(StandardCharsets.UTF_8));
        label(exchange);
    }

    /** Says who wrote this and from which record. A repeat has the same origin, by which readers can drop it. */
    private static void label(Exchange exchange) {
        Message message = exchange.getMessage();
        message.setHeader("worker", exchange.getContext().resolvePropertyPlaceholders("{{worker.name}}"));
        message.setHeader(
                "origin",
                message.getHeader(KafkaConstants.TOPIC) + "/" + message.getHeader(KafkaConstants.PARTITION) + "/"
                        + message.getHeader(KafkaConstants.OFFSET));
    }

    private static void commit(Exchange exchange) {
        Message message = exchange.getMessage();
        KafkaManualCommit offset = message.getHeader(KafkaConstants.MANUAL_COMMIT, KafkaManualCommit.class);
        requireNonNull(offset, "allowManualCommit is off").commit();
    }
}
