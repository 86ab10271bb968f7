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
    private final Binder binder;
    private final Map<String, String> values = new LinkedHashMap<>();

    private OptionProperties(Environment environment, String prefix, List<String> options) {
        this.prefix = prefix;
        this.binder = Binder.get(environment);
        for (String option : options) {
            binder.bind(key(option), String.class).ifBound(value -> values.put(option, value));
        }
    }

    /** The options are {@code first}, followed by whatever can be set on {@code holder}. Any other name is an error. */
    static OptionProperties closed(Environment environment, String prefix, Class<?> holder, String... first) {
        List<String> options =
                Stream.concat(Arrays.stream(first), settable(holder)).toList();
        OptionProperties properties = new OptionProperties(environment, prefix, options);
        // A misspelt limit or number mode must not pass for one that is in force.
        String name = properties.others().keySet().stream().findFirst().orElse(null);
        if (name != null) {
            throw new IllegalArgumentException(prefix + "." + name + " is not an option. The options are "
                    + options.stream()
                            .map(StringHelper::camelCaseToDash)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        return properties;
    }

    /** These options, and any other names as they are written, for a target that checks them itself. */
    static OptionProperties open(Environment environment, String prefix, List<String> options) {
        OptionProperties properties = new OptionProperties(environment, prefix, options);
        properties.values.putAll(properties.others());
        return properties;
    }

    void applyTo(CamelContextAware target, String configurerName) {
        CamelContext context = target.getCamelContext();
        PropertyConfigurer configurer =
                PluginHelper.getConfigurerResolver(context).resolvePropertyConfigurer(configurerName, context);
        values.forEach((option, value) -> {
            try {
                PropertyBindingSupport.build()
                        .withConfigurer(configurer)
                        // Camel would refuse a name with two dots, as in options.namespaces.p.
                        .withMandatory(!option.contains("."))
                        .withProperty(option, value)
                        .withCamelContext(context)
                        .withTarget(target)
                        .bind();
            } catch (PropertyBindingException e) {
                throw new IllegalArgumentException(key(option) + " cannot be '" + value + "'", e);
            }
        });
    }

    /** The properties that are none of the options. */
    private Map<String, String> others() {
        // Compared by letters alone, since Spring lists CAMEL_COMPONENT_UTLX_MAX_DEPTH as max.depth.
        List<String> used = Stream.concat(values.keySet().stream(), Stream.of(ENABLED))
                .map(OptionProperties::letters)
                .toList();
        Map<String, String> others = new LinkedHashMap<>(
                binder.bind(prefix, Bindable.mapOf(String.class, String.class)).orElseGet(Map::of));
        others.keySet().removeIf(name -> used.contains(letters(name)));
        return others;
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
