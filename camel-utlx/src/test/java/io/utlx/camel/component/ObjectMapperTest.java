package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.utlx.camel.RouteTestSupport;
import io.utlx.camel.language.UtlxLanguage;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.camel.support.DefaultExchange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectMapperTest extends RouteTestSupport {
    public record Line(String itemCode, BigDecimal unitPrice) {}

    public record Holder(Object held) {}

    private static final Line LINE = new Line("a", new BigDecimal("10.50"));
    private static final String SNAKE_CASE = "{\"item_code\":\"a\",\"unit_price\":10.50}";

    @BeforeEach
    void bindMappers() {
        context.getRegistry()
                .bind("jackson2", new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#jackson2", "#bean:jackson2", "jackson2"})
    void itReadsBeansWhereverTheyAreAndBindsResults(String mapper) {
        String option = "objectMapper=" + mapper;
        assertThat(body(send(utlx("$input", option), LINE))).isEqualTo(SNAKE_CASE);
        assertThat(body(send(utlx("$input.lines[0]", option), Map.of("lines", List.of(LINE)))))
                .isEqualTo(SNAKE_CASE);
        assertThat(body(send(utlx("$input[0]", option, "batch=true"), List.of(LINE))))
                .isEqualTo(SNAKE_CASE);
        assertThat(body(send(utlx("$headers.line", option), "", Map.of("line", LINE))))
                .isEqualTo(SNAKE_CASE);
        String binding = utlx("$input", option, "resultType=" + Line.class.getName());
        assertThat(body(send(binding, SNAKE_CASE))).isEqualTo(LINE);
        assertThat(send(binding, "{\"unit_price\": \"x\"}").getException())
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("unit_price");
    }

    @Test
    void itDoesNotWalkCamelsOwnObjects() {
        assertThat(send(utlx("$input", "objectMapper=#jackson2"), new Holder(new DefaultExchange(context)))
                        .getException())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("held", "Camel's own");
    }

    @Test
    void aMapperInTheRegistryIsNotTakenUnasked() {
        assertThat(body(send(utlx("$input.itemCode"), LINE))).isEqualTo("\"a\"");
    }

    @Test
    void aTreeKeepsItsDecimalsWhateverTheMapper() {
        assertThat(body(send(utlx("$input", "objectMapper=#jackson2", "resultType=JsonNode"), SNAKE_CASE)))
                .hasToString(SNAKE_CASE);
    }

    @Test
    void theComponentAndTheLanguageHaveTheOption() throws Exception {
        context.getComponent("utlx", UtlxComponent.class).getConfiguration().setObjectMapper("jackson2");
        ((UtlxLanguage) context.resolveLanguage("utlx")).getOptions().setObjectMapper("jackson2");
        String uri = utlx("[$headers.code, $input.unit_price]");
        route(from ->
                from.setHeader("code").language("utlx", "$input.item_code").to(uri));
        assertThat(body(send("direct:in", LINE))).isEqualTo("[\"a\",10.50]");
    }

    @Test
    void whatIsNoMapperStopsTheRoute() {
        context.getRegistry().bind("number", 1);
        assertThat(failureToStart(utlx("1", "objectMapper=#number")))
                .hasMessage("The option objectMapper takes an ObjectMapper of Jackson 2 or 3, not a java.lang.Integer");
        assertThat(failureToStart(utlx("1", "objectMapper=absent"))).hasMessageContaining("no such bean");
    }
}
