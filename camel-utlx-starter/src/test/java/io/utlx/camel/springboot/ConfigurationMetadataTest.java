package io.utlx.camel.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.camel.springboot.Options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;

class ConfigurationMetadataTest {
    private static final Path SHIPPED = Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");
    private static final Path CURRENT = Path.of("target").resolve(SHIPPED.getFileName());

    @Test
    void describesEveryOptionAsTheComponentDoes() throws IOException {
        List<ObjectNode> properties = Stream.concat(
                        Stream.concat(Options.all().stream(), Options.ofDataFormat().stream())
                                .map(ConfigurationMetadataTest::describe),
                        Stream.of("component", "language", "dataformat").map(ConfigurationMetadataTest::enabled))
                .sorted(Comparator.comparing(property -> property.get("name").asText()))
                .toList();
        JsonNode current = Options.JSON.valueToTree(Map.of("properties", properties));
        Files.writeString(CURRENT, current.toPrettyString() + "\n");

        assertThat((Object) Options.JSON.readTree(SHIPPED.toFile()))
                .withFailMessage("The options have changed: copy %s to %s", CURRENT, SHIPPED)
                .isEqualTo(current);
    }

    private static ObjectNode describe(Option option) {
        String javaType = option.entry().get("javaType").asText();
        String description = option.entry().get("description").asText();
        if (javaType.startsWith(Map.class.getName())) {
            return property(option.key(), Map.class, description)
                    .put("type", "java.util.Map<java.lang.String,java.lang.String>");
        }
        // A property can only name an object.
        Class<?> type =
                javaType.equals(Object.class.getName()) ? String.class : ClassUtils.resolveClassName(javaType, null);
        ObjectNode property = option.name().equals("configuration")
                ? property(option.key(), String.class, description + " Name a UtlxConfiguration as #bean:NAME.")
                : property(option.key(), ClassUtils.resolvePrimitiveIfNecessary(type), description);
        JsonNode initial = option.entry().get("defaultValue");
        // The catalog says false for a Boolean that is in fact unset.
        return initial == null || type == Boolean.class ? property : property.set("defaultValue", initial);
    }

    private static ObjectNode enabled(String owner) {
        return property(
                        "camel." + owner + ".utlx.enabled",
                        Boolean.class,
                        "Whether these properties are applied to the " + owner + ".")
                .put("defaultValue", true);
    }

    private static ObjectNode property(String name, Class<?> type, String description) {
        return Options.JSON
                .createObjectNode()
                .put("name", name)
                .put("type", type.getName())
                .put("description", description);
    }
}
