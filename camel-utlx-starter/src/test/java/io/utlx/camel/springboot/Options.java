package io.utlx.camel.springboot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.camel.UtlxOptions;
import io.utlx.camel.component.UtlxComponent;
import io.utlx.camel.language.UtlxLanguage;
import io.utlx.internal.limit.Limit;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.camel.util.StringHelper;
import org.springframework.beans.BeanUtils;

/** The options that the component and the language really have, found without the starter's help. */
final class Options {
    static final ObjectMapper JSON = new ObjectMapper();

    /** An option of the "component", "language" or "dataformat", with its entry in the form of the catalog. */
    record Option(String owner, String name, JsonNode entry) {
        String key() {
            return "camel." + owner + ".utlx." + StringHelper.camelCaseToDash(name);
        }

        @Override
        public String toString() {
            return key();
        }
    }

    private Options() {}

    static List<Option> all() throws IOException {
        ObjectNode catalog = catalog("component", "componentProperties");
        List<Option> options = new ArrayList<>();
        catalog.properties().forEach(entry -> options.add(new Option("component", entry.getKey(), entry.getValue())));

        // Camel's catalog has no place for the options of a language. All but one are also the component's.
        catalog.putObject("importLocation")
                .put("javaType", "java.lang.String")
                .put("description", "The folder, such as classpath:maps, that expressions import from.");
        Stream.of(UtlxOptions.class, UtlxLanguage.class)
                .flatMap(type -> Arrays.stream(BeanUtils.getPropertyDescriptors(type))
                        .filter(property -> property.getWriteMethod() != null
                                && property.getWriteMethod().getDeclaringClass() == type
                                && property.getPropertyType() != UtlxOptions.class))
                .map(PropertyDescriptor::getName)
                .forEach(name -> options.add(new Option("language", name, catalog.required(name))));
        return options;
    }

    /** Those of its own catalog, and the limits, which are the component's. */
    static List<Option> ofDataFormat() throws IOException {
        ObjectNode catalog = catalog("dataformat", "properties").without("id");
        ObjectNode component = catalog("component", "componentProperties");
        Arrays.stream(Limit.values()).forEach(limit -> catalog.set(limit.option(), component.required(limit.option())));
        return catalog.properties().stream()
                .map(entry -> new Option("dataformat", entry.getKey(), entry.getValue()))
                .toList();
    }

    private static ObjectNode catalog(String kind, String section) throws IOException {
        try (InputStream json =
                UtlxComponent.class.getResourceAsStream("/META-INF/io/utlx/camel/" + kind + "/utlx.json")) {
            return (ObjectNode) JSON.readTree(json).required(section);
        }
    }
}
