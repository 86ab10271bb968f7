package io.utlx.robustness;

import io.utlx.internal.format.json.QuickReaderFuzzer;
import io.utlx.testing.Case;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer on one target after another, starting from the test cases. The Maven profile {@code fuzz} calls it. */
public final class Fuzzing {
    private static final Path FOLDER = Path.of("target", "fuzz");
    private static final String INSTRUMENTED = String.join(File.pathSeparator, "io.utlx.**", "org.snakeyaml.**");

    /** Scripts may bring patterns and XPath, and no input is steered to name a host. Connecting is still a finding. */
    private static final String DISABLED_HOOKS = Stream.of("RegexInjection", "XPathInjection", "XmlParserSsrfGuidance")
            .map(hook -> "com.code_intelligence.jazzer.sanitizers." + hook)
            .collect(Collectors.joining(File.pathSeparator));

    private Fuzzing() {}

    /** Takes the seconds for each target, and the targets with commas between: script, quick-json, or a format. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> failed = new ArrayList<>();
        for (String target : arguments[1].split(",")) {
            if (fuzz(target, arguments[0]) != 0) {
                failed.add(target);
            }
        }
        if (!failed.isEmpty()) {
            throw new AssertionError("Fuzzing failed for " + failed + "; the inputs are in " + FOLDER);
        }
    }

    private static int fuzz(String target, String seconds) throws IOException, InterruptedException {
        Class<?> fuzzer = switch (target) {
            case "script" -> ScriptFuzzer.class;
            case "quick-json" -> QuickReaderFuzzer.class;
            default -> ReaderFuzzer.class;
        };
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-D" + ReaderFuzzer.FORMAT_PROPERTY + "=" + target,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + fuzzer.getName(),
                        "--instrumentation_includes=" + INSTRUMENTED,
                        "--custom_hook_includes=" + INSTRUMENTED,
                        "--disabled_hooks=" + DISABLED_HOOKS,
                        "--reproducer_path=" + FOLDER,
                        "-artifact_prefix=" + FOLDER.resolve(target) + "-",
                        "-max_total_time=" + seconds,
                        "-max_len=2048",
                        "-timeout=20",
                        seed(target).toString())
                .inheritIO()
                .start()
                .waitFor();
    }

    private static Path seed(String target) throws IOException {
        Path corpus = Files.createDirectories(FOLDER.resolve(target));
        for (Case each : Case.all()) {
            String format = each.fields().path("from").asText("json").split("[ {]")[0];
            String input = each.fields().path("input").asText();
            if (target.equals("script")
                    || target.equals("auto")
                    || target.replace("quick-", "").equals(format)) {
                String seed = target.equals("script") ? each.script() : input;
                Files.write(corpus.resolve("case" + seed.hashCode()), seed.getBytes(StandardCharsets.UTF_8));
            }
        }
        return corpus;
    }
}
