package io.utlx.camel.internal.script;

import io.utlx.Utlx;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Wording;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.camel.CamelContext;
import org.apache.camel.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** The options of formats that a route sets. Their text stays untyped, so that each option reads it as its type. */
public record FormatOptions(Map<String, Value> input, Map<String, Value> output) {
    public static final FormatOptions NONE = new FormatOptions(Map.of(), Map.of());

    /** One entry of an option that is a map: {@code namespaces.p} or {@code namespaces[p]}. */
    private static final Pattern ENTRY = Pattern.compile("([^.\\[]+)(?:\\.(.+)|\\[(.+)])");

    private static final Pattern LITERAL = Pattern.compile("(?s)\\[.*]|\\{.*}|\".*\"");
    private static final Pattern ESCAPES = Pattern.compile("(?:\\\\[trn])++");
    private static final Pattern REFERENCE = Pattern.compile("#(?:bean:)?(.+)");

    /** The values of the parameters that had this prefix. */
    public static Map<String, Value> read(String prefix, Map<String, ?> parameters, CamelContext context) {
        Map<String, Value> options = new LinkedHashMap<>();
        Map<String, Map<String, @Nullable Object>> maps = new LinkedHashMap<>();
        parameters.forEach((key, given) -> {
            Matcher entry = ENTRY.matcher(key);
            if (entry.matches()) {
                maps.computeIfAbsent(entry.group(1), name -> new LinkedHashMap<>())
                        .put(entry.group(entry.group(2) != null ? 2 : 3), given);
            } else {
                put(options, prefix, key, value(prefix + key, given, context));
            }
        });
        maps.forEach((name, entries) -> put(options, prefix, name, data(entries)));
        return options;
    }

    void applyTo(Utlx.Builder builder) {
        input.forEach(builder::inputOption);
        output.forEach(builder::outputOption);
    }

    private static void put(Map<String, Value> options, String prefix, String name, Value value) {
        if (options.put(StringHelper.dashToCamelCase(name), value) != null) {
            throw new ScriptException("The option " + prefix + name + " is set twice", null);
        }
    }

    private static Value value(String option, @Nullable Object given, CamelContext context) {
        if (!(given instanceof String text)) {
            return data(given);
        }
        Matcher reference = REFERENCE.matcher(text);
        Object bean = reference.matches() ? context.getRegistry().lookupByName(reference.group(1)) : null;
        if (bean != null) {
            return data(bean);
        }
        if (ESCAPES.matcher(text).matches()) {
            return StringValue.of(text.translateEscapes());
        }
        return LITERAL.matcher(text).matches() ? literal(option, text) : StringInternals.untyped(text);
    }

    private static Value data(@Nullable Object given) {
        if (given instanceof Map<?, ?> map) {
            ObjectValue.Builder members = ObjectValue.builder();
            map.forEach((key, member) -> members.put(String.valueOf(key), data(member)));
            return members.build();
        }
        if (given instanceof Collection<?> elements) {
            return ArrayValue.copyOf(elements.stream().map(FormatOptions::data).toList());
        }
        if (given instanceof Object[] elements) {
            return data(Arrays.asList(elements));
        }
        return given == null ? Value.NULL : StringInternals.untyped(given.toString());
    }

    private static Value literal(String option, String text) {
        try {
            return Utlx.builder().build().compile(text).transform(Map.of()).value();
        } catch (UtlxException e) {
            throw new ScriptException(
                    "The option " + option + " cannot be " + Wording.quote(text) + ". Write a list as a,b or "
                            + "[\"a\", \"b\"], and a map as a=x,b=y or {a: \"x\", b: \"y\"}",
                    null);
        }
    }
}
