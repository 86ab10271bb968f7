package io.utlx.internal.cli;

import io.utlx.Transformation;
import io.utlx.error.UtlxException;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx test}. */
@Command(
        name = "test",
        description = {
            "Runs each mapping on its samples, and compares with the expected files.",
            "Beside NAME.utlx, the folder NAME.tests holds CASE.input.EXT and CASE.expected.EXT."
        })
final class TestCommand extends Subcommand {
    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "Where to look, at any depth. Default: here.")
    Path folder = Path.of("");

    @Option(names = "--update", description = "Write the expected files that are missing or differ.")
    boolean update;

    @Mixin
    EngineOptions engine = new EngineOptions();

    private int passed;
    private int failed;

    @Override
    public Integer call() throws IOException {
        List<Path> scripts;
        try (Stream<Path> files = Files.walk(folder)) {
            scripts = files.filter(this::hasSamples).sorted().toList();
        }
        for (Path script : scripts) {
            test(script);
        }
        if (passed + failed == 0) {
            throw new UsageException(
                    "there are no samples under '" + folder + "': beside NAME.utlx, put NAME.tests/CASE.input.EXT");
        }
        out().println(passed + " passed, " + failed + " failed");
        return failed == 0 ? ExitCode.OK : ExitCode.TESTS_FAILED;
    }

    private boolean hasSamples(Path file) {
        return isScript(folder, file) && Files.isDirectory(SampleFolder.of(file));
    }

    /** A build's copies of the mappings are left out. */
    static boolean isScript(Path folder, Path file) {
        return file.toString().endsWith(".utlx")
                && StreamSupport.stream(folder.relativize(file).spliterator(), false)
                        .noneMatch(Path.of("target")::equals);
    }

    private void test(Path script) throws IOException {
        Transformation mapping;
        try {
            mapping = CheckedScript.of(engine.builder(), script, List.of()).compile();
        } catch (UtlxException e) {
            report(script.toString(), List.of(String.valueOf(e.getMessage())));
            return;
        }
        mapping.warnings().forEach(warning -> err().println(ValidateCommand.render("warning", warning)));
        for (Sample sample : Sample.in(SampleFolder.of(script), mapping, engine)) {
            List<String> differences = sample.check();
            if (update && !differences.isEmpty() && sample.update()) {
                out().println("wrote " + script + ": " + sample.name());
                passed++;
            } else {
                report(script + ": " + sample.name(), differences);
            }
        }
    }

    private void report(String test, List<String> differences) {
        out().println((differences.isEmpty() ? "ok    " : "FAIL  ") + test);
        differences.forEach(difference -> out().print(difference.indent("FAIL  ".length())));
        passed += differences.isEmpty() ? 1 : 0;
        failed += differences.isEmpty() ? 0 : 1;
    }
}
