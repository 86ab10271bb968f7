package io.utlx.camel.internal.configurer;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.dataformat.UtlxDataFormat;
import io.utlx.camel.internal.output.ResultTypes;
import io.utlx.internal.limit.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.spi.PropertyConfigurer;
import org.apache.camel.spi.PropertyConfigurerGetter;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.component.PropertyConfigurerSupport;
import org.jspecify.annotations.Nullable;

/**
 * Sets the options of the data format. Any name that is not its own is an option of the format, to be checked at the
 * start: a {@code dataformat:} endpoint would drop in silence a parameter that nobody takes.
 */
public final class DataFormatConfigurer implements PropertyConfigurer, PropertyConfigurerGetter {
    /** The options that the data format has in common with the component. */
    public static final List<String> SHARED = Stream.concat(
                    Stream.of("dialect", "objectMapper"),
                    Arrays.stream(Limit.values()).map(Limit::option))
            .toList();

    @Override
    public boolean configure(CamelContext context, Object target, String name, Object value, boolean ignoreCase) {
        UtlxDataFormat format = (UtlxDataFormat) target;
        Map<String, Object> group = group(format, name);
        if (group != null) {
            Map<?, ?> entries = PropertyConfigurerSupport.property(context, Map.class, value);
            entries.forEach((key, entry) -> group.put(key.toString(), entry));
        } else if (name.equalsIgnoreCase("format")) {
            format.setFormat(value.toString());
        } else if (name.equalsIgnoreCase("unmarshalType")) {
            format.setUnmarshalType(value instanceof Class<?> type ? type : named(value.toString(), context));
        } else if (SHARED.stream().anyMatch(name::equalsIgnoreCase)) {
            return PluginHelper.getConfigurerResolver(context)
                    .resolvePropertyConfigurer(UtlxOptions.class.getName(), context)
                    .configure(context, format.getConfiguration(), name, value, true);
        } else {
            format.option(name, value);
        }
        return true;
    }

    /** Camel asks this of the part before a dot, as in {@code namespaces.p}, and then makes and fills the map. */
    @Override
    public Class<?> getOptionType(String name, boolean ignoreCase) {
        return Map.class;
    }

    @Override
    public @Nullable Object getOptionValue(Object target, String name, boolean ignoreCase) {
        UtlxDataFormat format = (UtlxDataFormat) target;
        Map<String, Object> group = group(format, name);
        return group != null ? group : format.getOptions().get(name);
    }

    private static @Nullable Map<String, Object> group(UtlxDataFormat format, String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "option", "options" -> format.getOptions();
            case "inputoption", "inputoptions" -> format.getInputOptions();
            case "outputoption", "outputoptions" -> format.getOutputOptions();
            default -> null;
        };
    }

    private static @Nullable Class<?> named(String name, CamelContext context) {
        try {
            return ResultTypes.named(name, context);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("The option unmarshalType is " + name
                    + ", which is neither Map, List, JsonNode or DOM nor the full name of a class");
        }
    }
}
