package io.utlx.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scripts that the project has: in the manual, in the examples and in the cases. */
public final class Corpus {
    private static final Pattern BLOCK =
            Pattern.compile("^```utlx[^\\n]*\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    /** A script, with the texts of its inputs. */
    public record Case(String script, Map<String, String> inputs) {}

    private Corpus() {}

    public static List<String> manual() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        pages.addAll(files(Path.of("../src-docs"), ".md"));
        List<String> scripts = new ArrayList<>();
        for (Path page : pages) {
            BLOCK.matcher(Files.readString(page)).results().forEach(block -> scripts.add(block.group(1)));
        }
        return scripts;
    }

    /** The cases and scripts under a folder. */
    public static List<Case> cases(Path folder) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path script : files(folder, ".utlx")) {
            cases.add(new Case(Files.readString(script), Map.of("input", "{}")));
        }
        ObjectMapper json = new ObjectMapper();
        for (Path file : files(folder, ".jsonl")) {
            for (String line : Files.readAllLines(file)) {
                JsonNode entry = json.readTree(line);
                String header = "%utlx 1.0\ninput " + entry.path("from").asText("json") + "\noutput "
                        + entry.path("to").asText("json") + "\n---\n";
                Map<String, String> inputs =
                        new HashMap<>(Map.of("input", entry.path("input").asText("{}")));
                entry.path("inputs")
                        .properties()
                        .forEach(input ->
                                inputs.put(input.getKey(), input.getValue().asText()));
                cases.add(new Case(
                        entry.path("script").asText(header + entry.path("expr").asText()), inputs));
            }
        }
        return cases;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
