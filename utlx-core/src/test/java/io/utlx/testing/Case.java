package io.utlx.testing;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A script with its inputs and its right result; the README beside the case files has their format. */
public record Case(String file, JsonNode fields) {
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final String PAST_STREAMING_THRESHOLD = "\n".repeat(300_000);
    private static final Path FOLDER = Path.of("src/test/resources/cases");

    public static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                for (String line : Files.readAllLines(file)) {
                    cases.add(new Case(FOLDER.relativize(file).toString(), JSON.readTree(line)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cases;
    }

    public String name() {
        return file + " " + fields.get("id").asText();
    }

    public String script() {
        return fields.has("script")
                ? fields.get("script").asText()
                : Scripts.script(
                        text("from", "json"),
                        text("to", "json"),
                        fields.get("expr").asText());
    }

    public Utlx.Builder engine() {
        Utlx.Builder engine = Utlx.builder();
        for (Dialect dialect : Dialect.values()) {
            if (texts("flags").contains(dialect.name().toLowerCase(Locale.ROOT))) {
                engine.dialect(dialect);
            }
        }
        return engine;
    }

    public Map<String, Input> inputs() {
        Map<String, Input> inputs = new LinkedHashMap<>();
        fields.path("inputs")
                .properties()
                .forEach(input ->
                        inputs.put(input.getKey(), input(input.getValue().asText())));
        return fields.has("inputs") ? inputs : Map.of("input", input(text("input", "{}")));
    }

    boolean isStreamed() {
        return texts("flags").contains("streamed");
    }

    private Input input(String written) {
        String text = isStreamed() ? written + PAST_STREAMING_THRESHOLD : written;
        Charset charset = switch (text("charset", "utf-8")) {
            case "utf-16-le" -> StandardCharsets.UTF_16LE;
            case "latin-1" -> StandardCharsets.ISO_8859_1;
            default -> Charset.forName(text("charset", "utf-8"));
        };
        return texts("flags").contains("decoded") ? Input.of(text) : Input.of(text.getBytes(charset));
    }

    String text(String field, String otherwise) {
        return fields.path(field).asText(otherwise);
    }

    List<String> texts(String field) {
        List<String> texts = new ArrayList<>();
        fields.path(field).forEach(text -> texts.add(text.asText()));
        return texts;
    }
}
