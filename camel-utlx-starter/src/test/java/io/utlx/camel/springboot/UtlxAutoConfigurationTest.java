package io.utlx.camel.springboot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.utlx.camel.component.UtlxComponent;
import io.utlx.camel.component.UtlxConfiguration;
import io.utlx.camel.language.UtlxLanguage;
import io.utlx.camel.springboot.Options.Option;
import io.utlx.config.NumberMode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class UtlxAutoConfigurationTest {
    private final ApplicationContextRunner application =
            new ApplicationContextRunner().withUserConfiguration(Application.class);

    @EnableAutoConfiguration
    static class Application {}

    static class Sums extends RouteBuilder {
        @Override
        public void configure() {
            from("direct:component").to("utlx:ref:sum");
            from("direct:endpoint").to("utlx:ref:sum?numbers=double");
            from("direct:language").transform().language("utlx", "$input.a + $input.b");
        }
    }

    /** A value other than the default: as it is written, and as it is then held. */
    private record Setting(String text, Object value) {
        static Setting of(Object value) {
            return new Setting(value.toString(), value);
        }

        static Setting unusual(Option option) throws ClassNotFoundException {
            String type = option.entry().get("javaType").asText();
            return switch (type) {
                case "boolean", "java.lang.Boolean" ->
                    of(!option.entry().path("defaultValue").asBoolean());
                case "int" -> of(77);
                case "long", "java.lang.Long" -> of(5_000_000_000L);
                case "java.lang.String", "java.lang.Object" -> of("header:text");
                case "java.time.Duration" -> new Setting("1500ms", Duration.ofMillis(1500));
                default -> {
                    Object[] choices = Class.forName(type).getEnumConstants();
                    yield of(choices[choices.length - 1]);
                }
            };
        }
    }

    @Test
    void everyOptionTakesEffect() throws IOException, ClassNotFoundException {
        List<Option> options = Options.all().stream()
                .filter(option -> !option.name().equals("configuration"))
                .toList();
        ApplicationContextRunner configured = application;
        for (Option option : options) {
            configured = configured.withPropertyValues(
                    option.key() + "=" + Setting.unusual(option).text());
        }
        configured.run(spring -> assertThat(options)
                .isNotEmpty()
                .allSatisfy(option -> assertThat(valueOf(option, spring))
                        .as(option.key())
                        .isEqualTo(Setting.unusual(option).value())));
    }

    @Test
    void withoutPropertiesTheDefaultsStay() {
        application.run(spring ->
                assertThat(configuration(spring)).usingRecursiveComparison().isEqualTo(new UtlxConfiguration()));
    }

    @ParameterizedTest
    @CsvSource({"component, language", "language, component"})
    void routesUseThePropertiesOfWhatTheyCall(String configured, String other) {
        application
                .withBean(Sums.class)
                .withBean("sum", String.class, () -> "%utlx 1.0\ninput json\noutput json\n---\n$input.a + $input.b")
                .withPropertyValues("camel." + configured + ".utlx.numbers=decimal")
                .run(spring -> {
                    assertThat(sum(spring, configured)).isEqualTo("0.3");
                    assertThat(sum(spring, other)).isEqualTo("0.30000000000000004");
                    assertThat(sum(spring, "endpoint")).isEqualTo("0.30000000000000004");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-depth=7", "maxDepth=7", "max_depth=7", "max-depth=${depth:7}"})
    void takesSpringsSpellings(String property) {
        application
                .withPropertyValues("camel.component.utlx." + property)
                .run(spring -> assertThat(configuration(spring).getMaxDepth()).isEqualTo(7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CAMEL_COMPONENT_UTLX_MAXDEPTH", "CAMEL_COMPONENT_UTLX_MAX_DEPTH"})
    void anEnvironmentVariableOverridesAProperty(String variable) {
        application
                .withPropertyValues("camel.component.utlx.maxDepth=9")
                .withInitializer(spring -> spring.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource("test-systemEnvironment", Map.of(variable, "7"))))
                .run(spring -> assertThat(configuration(spring).getMaxDepth()).isEqualTo(7));
    }

    @Test
    void otherPropertiesAddToAConfigurationBean() {
        UtlxConfiguration money = new UtlxConfiguration();
        money.setNumbers(NumberMode.DECIMAL);
        application
                .withBean("money", UtlxConfiguration.class, () -> money)
                .withPropertyValues(
                        "camel.component.utlx.allow-host-access=true", "camel.component.utlx.configuration=#bean:money")
                .run(spring -> {
                    assertThat(configuration(spring).getNumbers()).isEqualTo(NumberMode.DECIMAL);
                    assertThat(configuration(spring).isAllowHostAccess()).isTrue();
                });
    }

    record Line(String itemCode) {}

    @Test
    void theObjectMapperIsABeanOfTheApplication() {
        application
                .withBean(
                        "mapper",
                        ObjectMapper.class,
                        () -> new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE))
                .withBean("code", String.class, () -> "$input.item_code")
                .withPropertyValues("camel.component.utlx.object-mapper=#mapper")
                .run(spring -> assertThat(spring.getBean(ProducerTemplate.class)
                                .requestBody("utlx:ref:code?outputFormat=text", new Line("a")))
                        .isEqualTo("a"));
    }

    @Test
    void theDataFormatTakesItsProperties() {
        application
                .withPropertyValues(
                        "camel.dataformat.utlx.format=xml",
                        "camel.dataformat.utlx.unmarshal-type=List",
                        "camel.dataformat.utlx.max-depth=3",
                        "camel.dataformat.utlx.options.namespaces.p=urn:a",
                        "camel.dataformat.utlx.input-options.infer-types=false")
                .run(spring -> {
                    ProducerTemplate template = spring.getBean(ProducerTemplate.class);
                    String unmarshal = "dataformat:utlx:unmarshal";
                    assertThat(template.requestBody(unmarshal, "<n xmlns='urn:a'>1</n>"))
                            .asInstanceOf(InstanceOfAssertFactories.LIST)
                            .singleElement()
                            .extracting("p:n")
                            .extracting("#text")
                            .isEqualTo("1");
                    assertThatThrownBy(() -> template.requestBody(unmarshal, "<a><a><a><a><a/></a></a></a></a>"))
                            .hasStackTraceContaining("maxDepth");
                });
    }

    @Test
    void canBeTurnedOff() {
        application
                .withPropertyValues("camel.component.utlx.enabled=false", "camel.component.utlx.numbers=decimal")
                .run(spring -> assertThat(configuration(spring).getNumbers()).isEqualTo(NumberMode.DOUBLE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"camel.component.utlx.number", "camel.component.utlx.max.depth", "camel.language.utlx.source"})
    void anUnknownPropertyStopsTheApplication(String key) {
        application
                .withPropertyValues(key + "=1")
                .run(spring -> assertThat(spring)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(key + " is not an option", "max-depth", "numbers"));
    }

    @ParameterizedTest
    @CsvSource({"numbers, exact", "max-depth, deep", "timeout, soon", "pretty, maybe", "content-cache, maybe"})
    void aBadValueIsNamedWithItsProperty(String option, String value) {
        String key = "camel.component.utlx." + option;
        application
                .withPropertyValues(key + "=" + value)
                .run(spring -> assertThatThrownBy(() -> component(spring))
                        .hasStackTraceContaining(key + " cannot be '" + value + "'"));
    }

    private static String sum(ApplicationContext spring, String route) {
        return spring.getBean(ProducerTemplate.class)
                .requestBody("direct:" + route, "{\"a\": 0.1, \"b\": 0.2}", String.class)
                .strip();
    }

    private static Object valueOf(Option option, ApplicationContext spring) {
        UtlxLanguage language =
                (UtlxLanguage) spring.getBean(CamelContext.class).resolveLanguage("utlx");
        boolean ofComponent = option.owner().equals("component");
        BeanWrapper holder = new BeanWrapperImpl(ofComponent ? configuration(spring) : language.getOptions());
        BeanWrapper owner = new BeanWrapperImpl(ofComponent ? component(spring) : language);
        return (holder.isReadableProperty(option.name()) ? holder : owner).getPropertyValue(option.name());
    }

    private static UtlxConfiguration configuration(ApplicationContext spring) {
        return component(spring).getConfiguration();
    }

    private static UtlxComponent component(ApplicationContext spring) {
        return spring.getBean(CamelContext.class).getComponent("utlx", UtlxComponent.class);
    }
}
