package io.utlx.internal.editor.playground;

import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.format.registry.FileEndings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cases of a script, as {@code utlx test} reads them: the files {@code NAME.tests/CASE.ROLE.EXT}. */
final class TestCases {
    private static final Pattern FILE = Pattern.compile("(.+)\\.([^.]+)\\.[^.]+");
    private static final Pattern CASE_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]{0,99}");

    private final Folder folder;
    private final String path;

    TestCases(Folder folder, String script) {
        this.folder = folder;
        this.path = script.replaceFirst("\\.utlx$", "") + ".tests";
    }

    /**
     * What was written.
     *
     * @param repeatable false if a second run gave another result, so that the test will fail
     */
    record Saved(String folder, boolean repeatable) {}

    /** The inputs of the first case; none if there is no case. */
    List<Sample> firstSamples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (Map.Entry<String, String> file :
                cases().values().stream().findFirst().orElse(Map.of()).entrySet()) {
            if (!isResult(file.getValue())) {
                samples.add(new Sample(file.getValue(), "", folder.upload(path + "/" + file.getKey())));
            }
        }
        return samples;
    }

    /** Runs the script, and writes its samples and what it gave. */
    Saved save(Workbench bench, String name, boolean expectsError, boolean overwrite) throws IOException {
        if (!CASE_NAME.matcher(name).matches()) {
            throw new Rejection("Name the test with letters, digits, hyphens, underscores and spaces.");
        }
        Set<String> earlier = cases().getOrDefault(name, Map.of()).keySet();
        if (!earlier.isEmpty() && !overwrite) {
            throw new Rejection(Rejection.CONFLICT, path + " already has a test named " + name + ".");
        }
        Transformation mapping = bench.compile();
        Map<String, byte[]> results = results(bench, mapping, expectsError);
        Map<String, byte[]> again = results(bench, mapping, expectsError);
        boolean repeatable = results.keySet().stream().allMatch(key -> Arrays.equals(results.get(key), again.get(key)));

        Map<String, byte[]> files = new LinkedHashMap<>();
        bench.sampleFiles()
                .forEach((input, file) ->
                        files.put(name + "." + role(input, mapping) + "." + file.ending(), file.content()));
        results.forEach((roleAndEnding, content) -> files.put(name + "." + roleAndEnding, content));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            folder.write(path + "/" + file.getKey(), file.getValue());
        }
        for (String file : earlier) {
            if (!files.containsKey(file)) {
                folder.delete(path, file);
            }
        }
        return new Saved(path, repeatable);
    }

    private static Map<String, byte[]> results(Workbench bench, Transformation mapping, boolean expectsError) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            Map<String, Output> outputs = bench.run(mapping);
            outputs.forEach((name, output) -> {
                String role = outputs.size() == 1 ? "expected" : "expected-" + name;
                files.put(role + "." + FileEndings.of(output.contentType().format()), output.asBytes());
            });
        } catch (UtlxException e) {
            if (!expectsError || e instanceof LimitException) {
                throw e;
            }
            return Map.of("error.txt", (wordsOf(e) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    /** The error without the script's name and line, which change. */
    private static String wordsOf(UtlxException error) {
        if (error instanceof EvaluationException failed) {
            return failed.problem().message();
        }
        return error instanceof InputException unread ? unread.reason() : String.valueOf(error.getMessage());
    }

    private static String role(String input, Transformation mapping) {
        List<String> declared = mapping.inputNames();
        String role = input.equals(declared.get(0)) && !declared.contains("input") ? "input" : input;
        if (isResult(role)) {
            throw new Rejection("A test cannot hold an input named " + input + ", since that names its result.");
        }
        return role;
    }

    private static boolean isResult(String role) {
        return role.equals("error") || role.equals("expected") || role.startsWith("expected-");
    }

    /** For each case, the roles of its files by their names. */
    private Map<String, Map<String, String>> cases() throws IOException {
        Map<String, Map<String, String>> cases = new TreeMap<>();
        for (String file : folder.names(path)) {
            Matcher parts = FILE.matcher(file);
            if (parts.matches()) {
                cases.computeIfAbsent(parts.group(1), name -> new TreeMap<>()).put(file, parts.group(2));
            }
        }
        return cases;
    }
}
