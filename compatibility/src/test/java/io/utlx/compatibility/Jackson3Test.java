package io.utlx.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.OutputException;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The trees and mappers of Jackson 3, which Spring Boot 4 has and our jars do not depend on. */
class Jackson3Test extends RouteTestSupport {
    private static final String ORDER = "{\"id\":7,\"net\":10.50,\"tags\":[\"é\",true,null,12345678901]}";

    public record Envelope(JsonNode order) {}

    public record Line(String itemCode, BigDecimal unitPrice) {}

    private static ObjectNode order() {
        ObjectNode order = JsonNodeFactory.instance.objectNode().put("id", 7).put("net", new BigDecimal("10.50"));
        order.putArray("tags").add("é").add(true).addNull().add(12345678901L);
        return order;
    }

    @Test
    void aTreeIsDataWhereverItIs() {
        assertThat(body(send(utlx("$input"), order()))).isEqualTo(ORDER);
        assertThat(body(send(utlx("$input.order"), new Envelope(order())))).isEqualTo(ORDER);
        assertThat(body(send(utlx("$headers.order"), "", Map.of("order", order()))))
                .isEqualTo(ORDER);
        assertThat(context.getTypeConverter().convertTo(Value.class, order())).isNotNull();
    }

    @Test
    void aTreeIsAResultType() {
        String tree = "resultType=" + JsonNode.class.getName();
        assertThat(body(send(utlx("$input", tree), ORDER))).isEqualTo(order()).hasToString(ORDER);
        assertThat(body(send(utlx("null", tree), ORDER))).isEqualTo(JsonNodeFactory.instance.nullNode());
        assertThat(body(send(utlx("{order: $input}", "resultType=" + Envelope.class.getName()), ORDER)))
                .isEqualTo(new Envelope(order()));
        assertThat(send(utlx("[]", "resultType=" + ObjectNode.class.getName()), ORDER)
                        .getException())
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("ArrayNode");
    }

    @Test
    void aScriptsMapConvertsToOne() throws Exception {
        route(from -> from.setBody().language("utlx", "$input").convertBodyTo(JsonNode.class));
        assertThat(body(send("direct:in", ORDER))).isInstanceOf(JsonNode.class).hasToString(ORDER);
    }

    @Test
    void theApplicationsMapperReadsAndBindsBeans() {
        context.getRegistry()
                .bind(
                        "mapper",
                        JsonMapper.builder()
                                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                                .build());
        Line line = new Line("a", new BigDecimal("10.50"));
        String json = "{\"item_code\":\"a\",\"unit_price\":10.50}";
        assertThat(body(send(utlx("$input", "objectMapper=#mapper"), line))).isEqualTo(json);
        String binding = utlx("$input", "objectMapper=#mapper", "resultType=" + Line.class.getName());
        assertThat(body(send(binding, json))).isEqualTo(line);
        assertThat(send(binding, "{\"unit_price\": \"x\"}").getException())
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("unit_price");
    }
}
