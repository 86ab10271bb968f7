package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import java.util.Map;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.PropertyBindingSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictDialectTest extends RouteTestSupport {
    private static final String SUM = "`=${$input[0] + $input[1]}`";

    @ParameterizedTest
    @CsvSource({
        "component, , =0.3",
        "component, double, =0.30000000000000004",
        "endpoint, , =0.3",
        "endpoint, double, =0.30000000000000004",
        "language, , =0.3",
        "language, double, =0.30000000000000004"
    })
    void itsArithmeticIsDecimalUnlessNumbersIsSet(String owner, String numbers, String expected) throws Exception {
        Map<String, Object> options =
                numbers == null ? Map.of("dialect", "strict") : Map.of("dialect", "strict", "numbers", numbers);
        String endpoint = utlx(SUM, "outputFormat=text");
        switch (owner) {
            case "component" -> {
                configure(context.getComponent("utlx"), options);
                route(from -> from.to(endpoint));
            }
            case "endpoint" ->
                route(from -> from.to(endpoint + "&dialect=strict" + (numbers == null ? "" : "&numbers=" + numbers)));
            default -> {
                configure(context.resolveLanguage("utlx"), options);
                route(from -> from.transform().language("utlx", SUM));
            }
        }
        assertThat(body(send("direct:in", "[0.1, 0.2]"))).isEqualTo(expected);
    }

    private void configure(Object target, Map<String, Object> options) {
        PropertyBindingSupport.build()
                .withMandatory(true)
                .withRemoveParameters(false)
                .withConfigurer(PluginHelper.getConfigurerResolver(context)
                        .resolvePropertyConfigurer(
                                target instanceof UtlxComponent
                                        ? "utlx-component"
                                        : target.getClass().getName(),
                                context))
                .bind(context, target, options);
    }
}
