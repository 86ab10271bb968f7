package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.error.UtlxException;
import io.utlx.internal.format.registry.FileEndings;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One case of {@code utlx test}: the files {@code CASE.ROLE.EXT} of a folder.
 *
 * @param files by role: {@code input}, an input's name, {@code expected}, {@code expected-OUTPUT} or {@code error}
 */
record Sample(Path folder, String name, Map<String, Path> files, Transformation mapping, EngineOptions engine) {
    static List<Sample> in(Path folder, Transformation mapping, EngineOptions engine) throws IOException {
        return SampleFolder.cases(folder).entrySet().stream()
                .map(each -> new Sample(folder, each.getKey(), each.getValue(), mapping, engine))
                .toList();
    }

    /** How the outcome differs from what is expected; empty if it does not. */
    List<String> check() throws IOException {
        Path error = files.get("error");
        String words = error == null ? null : Files.readString(error).strip();
        List<String> differences = new ArrayList<>();
        try {
            for (Map.Entry<String, Output> output : run().entrySet()) {
                byte[] actual = output.getValue().asBytes();
                Path expected = expectedFile(output.getKey(), output.getValue());
                if (Files.exists(expected)) {
                    differences.addAll(Differences.between(
                            Files.readAllBytes(expected),
                            actual,
                            output.getValue().contentType()));
                } else {
                    differences.add("there is no " + expected.getFileName() + "; --update writes it");
                }
            }
        } catch (UtlxException e) {
            String message = String.valueOf(e.getMessage());
            return words != null && message.contains(words) ? List.of() : List.of(message);
        }
        return words == null ? differences : List.of("expected an error that says: " + words);
    }

    /** Writes the expected files, and says whether there was a result to write. */
    boolean update() throws IOException {
        if (files.containsKey("error")) {
            return false;
        }
        try {
            for (Map.Entry<String, Output> output : run().entrySet()) {
                Files.write(
                        expectedFile(output.getKey(), output.getValue()),
                        output.getValue().asBytes());
            }
            return true;
        } catch (UtlxException e) {
            return false;
        }
    }

    private Map<String, Output> run() {
        Map<String, Input> inputs = EngineOptions.emptyExchange(mapping);
        files.forEach((role, file) -> {
            Input input = Formats.hinted(Input.of(file), file);
            if (role.equals("input") || mapping.inputNames().contains(role)) {
                inputs.put(role, input);
            } else if (SampleFolder.FROM_CAMEL.contains(role)) {
                inputs.put(role, engine.parsed(input));
            }
        });
        return mapping.transform(inputs).byName();
    }

    private Path expectedFile(String outputName, Output output) {
        String role = mapping.outputFormats().size() == 1 ? "expected" : "expected-" + outputName;
        return files.getOrDefault(
                role,
                folder.resolve(name + "." + role + "."
                        + FileEndings.of(output.contentType().format())));
    }
}
