package io.utlx.examples.kafka;

import static io.utlx.examples.kafka.Deployment.header;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A record made from its number: JSON in UTF-8 or XML in ISO-8859-1, by turns within each partition. */
record Payment(int number) {
    private record Run(List<String> ids, BigDecimal total) {}

    private static final String PREFIX = "Zoë-";
    private static final int CUT_OFF = 5;
    private static final int NO_AMOUNT = 9;
    private static final int NO_BODY = 13;
    private static final Map<Integer, String> REASONS =
            Map.of(CUT_OFF, "line 1", NO_AMOUNT, "Zoë-9 has no amount", NO_BODY, "the body is null");

    /** The payments of a run, whose total and header must be right for them. */
    static List<Payment> verifyRun(ConsumerRecord<String, byte[]> written) throws IOException {
        Run run = new ObjectMapper().readValue(written.value(), Run.class);
        assertThat(run.ids()).allMatch(id -> id.startsWith(PREFIX));
        List<Payment> payments = run.ids().stream()
                .map(id -> new Payment(Integer.parseInt(id.substring(PREFIX.length()))))
                .toList();
        assertThat(run.total())
                .isEqualByComparingTo(payments.stream().map(Payment::amount).reduce(BigDecimal.ZERO, BigDecimal::add));
        assertThat(header(written, "payments")).isEqualTo(Integer.toString(payments.size()));
        return payments;
    }

    static Payment verifyDeadLetter(ConsumerRecord<String, byte[]> written) {
        Payment payment = new Payment(Integer.parseInt(written.key()));
        assertThat(written.value()).isEqualTo(payment.body());
        assertThat(header(written, "reason")).contains(REASONS.getOrDefault(payment.number, "no reason"));
        return payment;
    }

    boolean isBad() {
        return REASONS.containsKey(number);
    }

    ProducerRecord<String, byte[]> toRecord(String topic) {
        var record = new ProducerRecord<>(topic, number % Deployment.PARTITIONS, Integer.toString(number), body());
        String type = isXml() ? "text/xml; charset=ISO-8859-1" : "application/json";
        record.headers().add("Content-Type", type.getBytes(UTF_8));
        return record;
    }

    private boolean isXml() {
        return !isBad() && number / Deployment.PARTITIONS % 2 == 0;
    }

    private byte @Nullable [] body() {
        String id = PREFIX + number;
        if (isXml()) {
            return ("<payment><id>" + id + "</id><amount>" + amount() + "</amount></payment>").getBytes(ISO_8859_1);
        }
        String start = "{\"payment\": {\"id\": \"" + id + "\"";
        return switch (number) {
            case CUT_OFF -> start.getBytes(UTF_8);
            case NO_AMOUNT -> (start + "}}").getBytes(UTF_8);
            case NO_BODY -> null;
            default -> (start + ", \"amount\": " + amount() + "}}").getBytes(UTF_8);
        };
    }

    private BigDecimal amount() {
        return BigDecimal.valueOf(10 + number, 2);
    }
}
