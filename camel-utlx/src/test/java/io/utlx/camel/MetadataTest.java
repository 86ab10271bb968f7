package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.camel.component.UtlxEndpoint;
import io.utlx.camel.dataformat.UtlxDataFormat;
import io.utlx.camel.internal.input.ExchangePart;
import io.utlx.camel.language.UtlxLanguage;
import io.utlx.internal.limit.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.camel.spi.PropertyConfigurerGetter;
import org.junit.jupiter.api.Test;

/** The catalog that tooling reads, and the manual, which must agree with it. */
class MetadataTest extends RouteTestSupport {
    private static final Path CLASSES = Path.of("target/classes");
    private static final Pattern OPTION_ROW =
            Pattern.compile("(?m)^\\| `([\\w.]+)` \\| ([cel ]+) \\| (?:`(\\w+)` )?\\|");
    private static final Pattern LIMIT_ROW = Pattern.compile("(?m)^\\| `(max\\w+|timeout)` \\| (\\d[^|]*)?");

    private final String limits = Files.readString(Path.of("../src-docs/limits.md"));
    private final String manual = Files.readString(Path.of("../src-docs/camel.md"));
    private final JsonNode component = json("META-INF/io/utlx/camel/component/utlx.json");

    MetadataTest() throws IOException {}

    private static JsonNode json(String resource) throws IOException {
        return new ObjectMapper().readTree(CLASSES.resolve(resource).toFile());
    }

    /** By the name of each option that this owner has, its default or nothing. */
    private Map<String, String> documented(String owner) {
        Map<String, String> defaults = new HashMap<>();
        OPTION_ROW
                .matcher(manual)
                .results()
                .filter(row -> row.group(2).contains(owner))
                .forEach(row -> defaults.put(row.group(1), Objects.toString(row.group(3), "")));
        // The Camel page names the limits, and their own page has the defaults.
        LIMIT_ROW
                .matcher(limits)
                .results()
                .filter(row -> manual.contains("`" + row.group(1) + "`"))
                .forEach(row -> defaults.put(
                        row.group(1), Objects.toString(row.group(2), "").replaceAll("[, ]", "")));
        return defaults;
    }

    private Map<String, String> generated(String section) {
        Map<String, String> defaults = new HashMap<>();
        component.get(section).properties().forEach(option -> {
            JsonNode facts = option.getValue();
            // The generator gives false as the default of a Boolean that is not set.
            String value = facts.get("javaType").asText().equals("java.lang.Boolean")
                    ? ""
                    : facts.path("defaultValue").asText();
            if (!facts.get("kind").asText().equals("path")) {
                defaults.put(facts.has("prefix") ? facts.get("prefix").asText() + "NAME" : option.getKey(), value);
            }
        });
        return defaults;
    }

    @Test
    void theManualHasEveryOptionWithItsDefault() {
        assertThat(documented("c")).isEqualTo(generated("componentProperties"));
        assertThat(documented("e")).isEqualTo(generated("properties"));
    }

    @Test
    void theManualHasEveryOptionOfTheLanguage() {
        Set<String> options = new HashSet<>(Set.of("importLocation"));
        Arrays.stream(UtlxOptions.class.getDeclaredFields()).forEach(field -> options.add(field.getName()));
        assertThat(documented("l").keySet()).isEqualTo(options);
    }

    @Test
    void theManualHasEveryHeaderAndVariable() {
        assertThat(component.get("headers").properties())
                .hasSize(2)
                .allMatch(header -> manual.contains("| `" + header.getKey() + "` |"));
        assertThat(ExchangePart.values()).allMatch(part -> manual.contains("| `$" + part.inputName() + "` |"));
    }

    @Test
    void theScriptsOfTheManualCompile() {
        List<String> scripts = Pattern.compile("(?s)```utlx\\R(.*?)```")
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(scripts)
                .isNotEmpty()
                .allSatisfy(script -> context.resolveLanguage("utlx").createExpression(script));
    }

    @Test
    void theDefaultsOfTheCatalogAreThoseAtRunTime() {
        UtlxEndpoint endpoint = context.getEndpoint("utlx:maps/order.utlx", UtlxEndpoint.class);
        PropertyConfigurerGetter options =
                (PropertyConfigurerGetter) endpoint.getComponent().getEndpointPropertyConfigurer();
        generated("properties").forEach((name, value) -> {
            if (!value.isEmpty()) {
                assertThat(options.getOptionValue(endpoint, name, false))
                        .as(name)
                        .isEqualTo(context.getTypeConverter().convertTo(options.getOptionType(name, false), value));
            }
        });
    }

    @Test
    void everyLimitIsAnOption() {
        assertThat(Limit.values()).allMatch(limit -> generated("properties").containsKey(limit.option()));
    }

    @Test
    void quarkusFindsAnIndexAndTheLanguageApartFromTheComponent() throws IOException {
        assertThat(CLASSES.resolve("META-INF/jandex.idx")).isNotEmptyFile();
        JsonNode language = json("META-INF/"
                        + UtlxLanguage.class.getPackageName().replace('.', '/') + "/utlx.json")
                .get("language");
        assertThat(language.get("javaType").asText()).isEqualTo(UtlxLanguage.class.getName());
        assertThat(language.get("version")).isEqualTo(component.get("component").get("version"));
    }

    @Test
    void theDataFormatHasItsOwnPackageAndItsOptionsAreInTheManual() throws IOException {
        JsonNode catalog =
                json("META-INF/" + UtlxDataFormat.class.getPackageName().replace('.', '/') + "/utlx.json");
        assertThat(catalog.at("/dataformat/javaType").asText())
                .isEqualTo(context.createDataFormat("utlx").getClass().getName());
        assertThat(catalog.at("/properties/format/required").asBoolean()).isTrue();
        String section = manual.substring(manual.indexOf("## The data format"));
        assertThat(catalog.get("properties").properties())
                .extracting(option -> option.getKey().replaceAll("putOptions$", "putOption.NAME"))
                .filteredOn(name -> !name.equals("id"))
                .allMatch(name -> section.contains("`" + name + "`"));
    }

    @Test
    void aNativeImageKeepsEveryService() throws IOException {
        List<String> kept = json("META-INF/native-image/io.utlx/camel-utlx/reflect-config.json")
                .findValuesAsText("name");
        try (Stream<Path> files = Files.walk(CLASSES.resolve("META-INF/services"))) {
            for (Path service : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readAllLines(service))
                        .filteredOn(line -> !line.startsWith("#"))
                        .map(line -> line.replace("class=", ""))
                        .isSubsetOf(kept);
            }
        }
    }
}
