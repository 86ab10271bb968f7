package io.utlx.camel.springboot;

import java.beans.PropertyDescriptor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelContextAware;
import org.apache.camel.PropertyBindingException;
import org.apache.camel.spi.PropertyConfigurer;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.PropertyBindingSupport;
import org.apache.camel.util.StringHelper;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * The properties under one prefix. Spring finds them, in any of its spellings and by its order of precedence. Camel
 * converts and sets them, so a value means what it means in a URI or on any other runtime.
 */
final class OptionProperties {
    static final String ENABLED = "enabled";

    private final String prefix;
    private final Map<String, String> values = new LinkedHashMap<>();

    /** The options are {@code first}, followed by whatever can be set on {@code holder}. */
    OptionProperties(Environment environment, String prefix, Class<?> holder, String... first) {
        this.prefix = prefix;
        List<String> options =
                Stream.concat(Arrays.stream(first), settable(holder)).toList();
        Binder binder = Binder.get(environment);
        for (String option : options) {
            binder.bind(key(option), String.class).ifBound(value -> values.put(option, value));
        }
        rejectUnknown(binder, options);
    }

    void applyTo(CamelContextAware target, String configurerName) {
        CamelContext context = target.getCamelContext();
        PropertyConfigurer configurer =
                PluginHelper.getConfigurerResolver(context).resolvePropertyConfigurer(configurerName, context);
        values.forEach((option, value) -> {
            try {
                PropertyBindingSupport.build()
                        .withConfigurer(configurer)
                        .withMandatory(true)
                        .withProperty(option, value)
                        .withCamelContext(context)
                        .withTarget(target)
                        .bind();
            } catch (PropertyBindingException e) {
                throw new IllegalArgumentException(key(option) + " cannot be '" + value + "'", e);
            }
        });
    }

    /** A misspelt limit or number mode must not pass for one that is in force. */
    private void rejectUnknown(Binder binder, List<String> options) {
        // Compared by letters alone, since Spring lists CAMEL_COMPONENT_UTLX_MAX_DEPTH as max.depth.
        List<String> used = Stream.concat(values.keySet().stream(), Stream.of(ENABLED))
                .map(OptionProperties::letters)
                .toList();
        Map<String, String> given =
                binder.bind(prefix, Bindable.mapOf(String.class, String.class)).orElseGet(Map::of);
        for (String name : given.keySet()) {
            if (!used.contains(letters(name))) {
                throw new IllegalArgumentException(prefix + "." + name + " is not an option. The options are "
                        + options.stream()
                                .map(StringHelper::camelCaseToDash)
                                .sorted()
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    private String key(String option) {
        return prefix + "." + StringHelper.camelCaseToDash(option);
    }

    private static String letters(String name) {
        return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
    }

    private static Stream<String> settable(Class<?> holder) {
        return Arrays.stream(BeanUtils.getPropertyDescriptors(holder))
                .filter(property -> property.getWriteMethod() != null)
                .map(PropertyDescriptor::getName);
    }
}
