package io.utlx.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.ContentType;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.xmlunit.assertj3.XmlAssert;

/** Compares what a case gives with what it expects, through parsers that are not ours. */
public final class CaseAssertions {
    private static final Map<String, String> PLACEHOLDERS = Map.of(
            "STRING", "",
            "TIMESTAMP", "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)?$",
            "UUID", "(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$");

    private CaseAssertions() {}

    public static void check(Case sample, Utlx.Builder engine) throws IOException {
        Supplier<String> run = () -> output(engine.build().compile(sample.script()), sample);
        if (sample.fields().has("error")) {
            UtlxException failure = catchThrowableOfType(UtlxException.class, run::get);
            assertThat(failure).as("the error").isNotNull();
            sample.texts("error")
                    .forEach(word -> assertThat(failure.getMessage()).containsIgnoringCase(word));
            if (sample.fields().has("message")) {
                assertThat(failure).hasMessage(sample.text("message", ""));
            }
            return;
        }
        String output;
        try {
            output = run.get();
        } catch (UtlxException failure) {
            if (!sample.fields().has("orError")) {
                throw failure;
            }
            sample.texts("orError")
                    .forEach(word -> assertThat(failure.getMessage()).containsIgnoringCase(word));
            return;
        }
        sample.texts("has").forEach(part -> assertThat(output).contains(part));
        sample.texts("lacks").forEach(part -> assertThat(output).doesNotContain(part));
        if (sample.fields().has("is")) {
            assertMatches(sample.fields().get("is"), Case.JSON.readTree(output), "$");
        } else if (sample.fields().has("output") || sample.fields().has("unchanged")) {
            String format = sample.text("as", sample.text("to", "json").split(" ")[0]);
            assertSameText(format, sample.text("output", sample.text("input", "")), output);
        } else {
            assertThat(sample.texts("has")).as("what the case expects").isNotEmpty();
        }
    }

    private static String output(Transformation mapping, Case sample) {
        if (!sample.isStreamed()) {
            return mapping.transform(sample.inputs()).asString();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ContentType type = mapping.transformTo(sample.inputs(), out);
        return out.toString(type.charset());
    }

    private static void assertSameText(String format, String expected, String actual) throws IOException {
        switch (format) {
            case "json" -> assertMatches(Case.JSON.readTree(expected), Case.JSON.readTree(actual), "$");
            case "xml" ->
                XmlAssert.assertThat(actual).and(expected).ignoreWhitespace().areSimilar();
            case "yaml" -> assertThat(documents(actual)).isEqualTo(documents(expected));
            default -> assertThat(actual.strip()).isEqualTo(expected.strip());
        }
    }

    private static List<Object> documents(String yaml) {
        List<Object> documents = new ArrayList<>();
        new Load(LoadSettings.builder().build()).loadAllFromString(yaml).forEach(documents::add);
        return documents;
    }

    private static void assertMatches(JsonNode expected, JsonNode actual, String path) {
        if (fitsPlaceholder(expected.asText(), actual)) {
            return;
        }
        if (expected.isNumber() && actual.isNumber()) {
            BigDecimal allowed = expected.isIntegralNumber()
                    ? BigDecimal.ZERO
                    : expected.decimalValue().abs().movePointLeft(12);
            assertThat(actual.decimalValue().subtract(expected.decimalValue()).abs())
                    .as("%s: %s against %s", path, actual, expected)
                    .isLessThanOrEqualTo(allowed);
        } else if (expected.isObject() && actual.isObject()) {
            assertThat(keys(actual)).as(path).isEqualTo(keys(expected));
            keys(expected).forEach(key -> assertMatches(expected.get(key), actual.get(key), path + "." + key));
        } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
            for (int i = 0; i < expected.size(); i++) {
                assertMatches(expected.get(i), actual.get(i), path + "[" + i + "]");
            }
        } else {
            assertThat((Object) actual).as(path).isEqualTo(expected);
        }
    }

    private static Set<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    private static boolean fitsPlaceholder(String expected, JsonNode actual) {
        if (!expected.startsWith("{{") || !expected.endsWith("}}")) {
            return false;
        }
        String name = expected.substring(2, expected.length() - 2);
        String pattern = name.startsWith("REGEX:") ? name.substring("REGEX:".length()) : PLACEHOLDERS.get(name);
        return name.equals("ANY")
                || (name.equals("NUMBER") && actual.isNumber())
                || (pattern != null
                        && actual.isTextual()
                        && Pattern.compile(pattern).matcher(actual.asText()).lookingAt());
    }
}
