package io.utlx.camel.internal.script;

import io.utlx.Utlx;
import io.utlx.UtlxFunction;
import io.utlx.camel.UtlxOptions;
import io.utlx.config.Limits;
import io.utlx.error.ScriptException;
import io.utlx.internal.format.objects.BeanMapper;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.camel.CamelContext;

/** Turns Camel's options and beans into the settings of the compiler. */
final class Engines {
    private Engines() {}

    static Utlx.Builder builder(CamelContext context, UtlxOptions options) {
        Utlx.Builder builder = Utlx.builder()
                .dialect(options.getDialect())
                .allowHostAccess(options.isAllowHostAccess())
                .limits(limits(options));
        options.chosenNumbers().ifPresent(builder::numbers);
        Optional.ofNullable(options.getInputFormat()).ifPresent(builder::inputFormat);
        Optional.ofNullable(options.getOutputFormat()).ifPresent(builder::outputFormat);
        Optional.ofNullable(options.getPretty()).ifPresent(builder::pretty);
        Optional.ofNullable(options.getValidationPolicy()).ifPresent(builder::validationPolicy);
        functions(context).forEach(builder::function);
        return builder;
    }

    static Limits limits(UtlxOptions options) {
        Limits defaults = Limits.defaults();
        return defaults.withMaxInputBytes(
                        Objects.requireNonNullElse(options.getMaxInputBytes(), defaults.maxInputBytes()))
                .withMaxInputValues(Objects.requireNonNullElse(options.getMaxInputValues(), defaults.maxInputValues()))
                .withMaxBuiltBytes(Objects.requireNonNullElse(options.getMaxBuiltBytes(), defaults.maxBuiltBytes()))
                .withMaxSpoolBytes(options.getMaxSpoolBytes())
                .withMaxDepth(options.getMaxDepth())
                .withMaxNumberDigits(options.getMaxNumberDigits())
                .withMaxNumberExponent(options.getMaxNumberExponent())
                .withMaxEntityExpansions(options.getMaxEntityExpansions())
                .withMaxRecursion(options.getMaxRecursion())
                .withTimeout(options.getTimeout());
    }

    static BeanMapper beans(CamelContext context, UtlxOptions options) {
        Object option = options.getObjectMapper();
        if (option == null) {
            return BeanMapper.DEFAULT;
        }
        Object mapper = option instanceof String name ? context.getRegistry().lookupByName(name) : option;
        if (mapper == null) {
            throw new ScriptException(
                    "The option objectMapper is " + option + ", but the registry has no such bean", null);
        }
        BeanMapper beans = BeanMapper.of(mapper);
        if (beans == null) {
            throw new ScriptException(
                    "The option objectMapper takes an ObjectMapper of Jackson 2 or 3, not a "
                            + mapper.getClass().getName(),
                    null);
        }
        return beans;
    }

    private static Collection<UtlxFunction> functions(CamelContext context) {
        Map<String, UtlxFunction> byName = new HashMap<>();
        for (UtlxFunction function : context.getRegistry().findByType(UtlxFunction.class)) {
            if (byName.put(function.name(), function) != null) {
                throw new ScriptException("The registry has two functions named " + function.name(), null);
            }
        }
        return byName.values();
    }
}
