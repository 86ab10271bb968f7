package io.utlx.examples.kafka;

import static io.utlx.examples.kafka.Deployment.header;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A message made from its number, and what must become of it. Four in a hundred are bad, each in its own way. */
record Order(int id) {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final int CUT_OFF = 10;
    private static final int UNKNOWN_COUNTRY = 31;
    private static final int WRONG_CHARSET = 52;
    private static final int NO_BODY = 73;

    static Order of(ConsumerRecord<String, byte[]> written) {
        return new Order(Integer.parseInt(written.key()));
    }

    int partition() {
        return id % Deployment.PARTITIONS;
    }

    ProducerRecord<String, byte[]> toRecord(String topic) {
        var record = new ProducerRecord<>(topic, partition(), Integer.toString(id), body());
        record.headers().add("tenant", tenant().getBytes(UTF_8));
        return record;
    }

    void verify(ConsumerRecord<String, byte[]> written, Deployment deployment) throws IOException {
        assertThat(header(written, "origin"))
                .isEqualTo(deployment.orders + "/" + partition() + "/" + id / Deployment.PARTITIONS);
        assertThat(header(written, "tenant")).isEqualTo(tenant());
        String reason = reason();
        assertThat(written.topic())
                .as("%s", this)
                .isEqualTo(reason == null ? deployment.invoices : deployment.rejected);
        if (reason == null) {
            verifyInvoice(JSON.readTree(written.value()));
        } else {
            assertThat(written.value()).isEqualTo(body());
            assertThat(header(written, "reason")).containsPattern(reason);
        }
    }

    private void verifyInvoice(JsonNode invoice) {
        BigDecimal net = price().multiply(BigDecimal.valueOf(quantity())).add(new BigDecimal("0.10"));
        BigDecimal vat = net.multiply(new BigDecimal("0.21")).setScale(2, RoundingMode.HALF_UP);
        assertThat(invoice.get("invoice").textValue()).isEqualTo("INV-" + id);
        assertThat(invoice.get("tenant").textValue()).isEqualTo(tenant());
        assertThat(invoice.get("customer").textValue()).isEqualTo("Zoë " + id);
        assertThat(invoice.get("net").decimalValue()).isEqualByComparingTo(net);
        assertThat(invoice.get("vat").decimalValue()).isEqualByComparingTo(vat);
        assertThat(invoice.get("total").decimalValue()).isEqualByComparingTo(net.add(vat));
    }

    private byte @Nullable [] body() {
        return switch (id % 100) {
            case CUT_OFF -> Arrays.copyOf(xml("NL").getBytes(UTF_8), 60);
            case UNKNOWN_COUNTRY -> xml("Åland").getBytes(UTF_8);
            case WRONG_CHARSET -> xml("NL").getBytes(ISO_8859_1);
            case NO_BODY -> null;
            default -> xml("NL").getBytes(UTF_8);
        };
    }

    private @Nullable String reason() {
        return switch (id % 100) {
            case CUT_OFF -> "InputException: .*XML";
            case UNKNOWN_COUNTRY -> "EvaluationException: invoice.utlx:7:.*There is no VAT rate for Åland";
            case WRONG_CHARSET -> "InputException: .*UTF-8";
            case NO_BODY -> "InputException: .*body";
            default -> null;
        };
    }

    private String xml(String country) {
        return "<order id='" + id + "'><customer>Zoë " + id + "</customer><country>" + country + "</country>"
                + "<line quantity='" + quantity() + "' price='" + price() + "'/>"
                + "<line quantity='1' price='0.10'/></order>";
    }

    private String tenant() {
        return "tenant-" + id % 3;
    }

    private int quantity() {
        return 1 + id % 7;
    }

    private BigDecimal price() {
        return BigDecimal.valueOf(1 + id, 2);
    }
}
