package io.utlx.guard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Options, headers and service names, from the catalogs that the other modules' tests hold true to the code. */
final class CamelOptions {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ClassLoader LOADER = CamelOptions.class.getClassLoader();

    private CamelOptions() {}

    static Surface current() throws IOException {
        Surface surface = new Surface();
        for (JsonNode component : catalogs("META-INF/io/utlx/camel/component/utlx.json")) {
            describe(surface, "component", component.path("componentProperties"));
            describe(surface, "endpoint", component.path("properties"));
            describe(surface, "message header", component.path("headers"));
        }
        for (JsonNode language : catalogs("META-INF/io/utlx/camel/language/utlx.json")) {
            describe(surface, "expression", language.path("properties"));
        }
        // Only this catalog has the options of the language.
        for (JsonNode boot : catalogs("META-INF/spring-configuration-metadata.json")) {
            for (JsonNode property : boot.path("properties")) {
                String name = property.path("name").asText();
                if (name.contains(".utlx.")) {
                    surface.promise("property " + name, "takes " + boxed(property.path("type")));
                }
            }
        }
        for (String kind : List.of("component", "language", "transformer")) {
            String pattern = "classpath*:META-INF/services/org/apache/camel/" + kind + "/utlx*";
            for (Resource service : new PathMatchingResourcePatternResolver().getResources(pattern)) {
                surface.promise(kind, "is named " + service.getFilename());
            }
        }
        return surface;
    }

    static void describe(Surface surface, String owner, JsonNode options) {
        for (Map.Entry<String, JsonNode> entry : options.properties()) {
            JsonNode option = entry.getValue();
            String subject = owner + " " + entry.getKey();
            surface.promise(owner, "has settings");
            surface.promise(subject, "takes " + boxed(option.path("javaType")));
            option.path("enum").forEach(value -> surface.promise(subject, "takes the value " + value.asText()));
            if (option.has("prefix")) {
                surface.promise(
                        subject, "has the prefix " + option.get("prefix").asText());
            }
            if (option.path("required").asBoolean()) {
                surface.demand(owner, entry.getKey());
            }
        }
    }

    /** A route cannot tell a boolean from a Boolean. */
    private static String boxed(JsonNode type) {
        Class<?> primitive = ClassUtils.resolvePrimitiveClassName(type.asText());
        return primitive == null
                ? type.asText()
                : ClassUtils.resolvePrimitiveIfNecessary(primitive).getName();
    }

    private static List<JsonNode> catalogs(String resource) throws IOException {
        List<JsonNode> catalogs = new ArrayList<>();
        for (URL url : Collections.list(LOADER.getResources(resource))) {
            try (InputStream json = url.openStream()) {
                catalogs.add(JSON.readTree(json));
            }
        }
        return catalogs;
    }
}
