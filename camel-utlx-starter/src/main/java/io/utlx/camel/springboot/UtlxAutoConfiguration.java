package io.utlx.camel.springboot;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.component.UtlxComponent;
import io.utlx.camel.component.UtlxConfiguration;
import io.utlx.camel.dataformat.UtlxDataFormat;
import io.utlx.camel.internal.configurer.DataFormatConfigurer;
import io.utlx.camel.language.UtlxLanguage;
import java.util.List;
import java.util.stream.Stream;
import org.apache.camel.spi.ComponentCustomizer;
import org.apache.camel.spi.DataFormatCustomizer;
import org.apache.camel.spi.LanguageCustomizer;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/**
 * Applies the properties {@code camel.component.utlx.*}, {@code camel.language.utlx.*} and
 * {@code camel.dataformat.utlx.*}. One that names no option stops the application from starting.
 */
@AutoConfiguration
@ConditionalOnClass(ComponentCustomizer.class)
public final class UtlxAutoConfiguration {
    private static final String COMPONENT = "camel.component.utlx";
    private static final String LANGUAGE = "camel.language.utlx";
    private static final String DATA_FORMAT = "camel.dataformat.utlx";

    UtlxAutoConfiguration() {}

    @Bean
    @ConditionalOnProperty(prefix = COMPONENT, name = OptionProperties.ENABLED, matchIfMissing = true)
    ComponentCustomizer utlxComponentCustomizer(Environment environment) {
        // "configuration" comes first, since it replaces the object that holds most of the others.
        OptionProperties properties = OptionProperties.closed(
                environment,
                COMPONENT,
                UtlxConfiguration.class,
                "configuration",
                "contentCache",
                "lazyStartProducer",
                "autowiredEnabled");
        return ComponentCustomizer.forType(
                UtlxComponent.class, component -> properties.applyTo(component, "utlx-component"));
    }

    @Bean
    @ConditionalOnProperty(prefix = LANGUAGE, name = OptionProperties.ENABLED, matchIfMissing = true)
    LanguageCustomizer utlxLanguageCustomizer(Environment environment) {
        OptionProperties properties =
                OptionProperties.closed(environment, LANGUAGE, UtlxOptions.class, "importLocation");
        return LanguageCustomizer.forType(
                UtlxLanguage.class, language -> properties.applyTo(language, UtlxLanguage.class.getName()));
    }

    @Bean
    @ConditionalOnProperty(prefix = DATA_FORMAT, name = OptionProperties.ENABLED, matchIfMissing = true)
    DataFormatCustomizer utlxDataFormatCustomizer(Environment environment) {
        List<String> options = Stream.concat(Stream.of("format", "unmarshalType"), DataFormatConfigurer.SHARED.stream())
                .toList();
        OptionProperties properties = OptionProperties.open(environment, DATA_FORMAT, options);
        return DataFormatCustomizer.forType(
                UtlxDataFormat.class, format -> properties.applyTo(format, "utlx-dataformat"));
    }
}
