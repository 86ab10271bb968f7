package io.utlx.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx fmt}. */
@Command(name = "fmt", description = "Lays scripts out anew, and keeps their comments and meaning.")
final class FmtCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            description = "Scripts, or folders to search at any depth; - is standard input and output. Default: here.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; list the scripts that would change, and end with 1.")
    boolean check;

    @Override
    public Integer call() throws IOException {
        int code = ExitCode.OK;
        for (Path script : scripts()) {
            code = Math.max(code, new Reformatting(script, check, out(), err()).run());
        }
        return code;
    }

    private List<Path> scripts() throws IOException {
        List<Path> scripts = new ArrayList<>();
        for (Path path : paths.isEmpty() ? List.of(Path.of("")) : paths) {
            if (!Files.isDirectory(path)) {
                scripts.add(path);
                continue;
            }
            try (Stream<Path> files = Files.walk(path)) {
                files.filter(file -> TestCommand.isScript(path, file) && Files.isRegularFile(file))
                        .sorted()
                        .forEach(scripts::add);
            }
        }
        if (scripts.isEmpty()) {
            throw new UsageException("there is no .utlx file to format");
        }
        return scripts;
    }
}
