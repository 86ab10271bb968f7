package io.utlx.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx transform}. */
@Command(name = "transform", description = "Runs a script.")
final class TransformCommand extends Subcommand {
    @Parameters(
            paramLabel = "SCRIPT [INPUT]",
            hideParamSyntax = true,
            description = "The script, and its inputs in the order of its header.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-e", "--expression"},
            paramLabel = "EXPRESSION",
            description = "An expression in place of the script.")
    @Nullable
    String expression;

    @Mixin
    Mapping mapping = new Mapping();

    @Override
    public Integer call() throws IOException {
        if (expression != null) {
            return mapping.expression(expression, files);
        }
        if (files.isEmpty()) {
            throw new UsageException("name a script, as in: utlx transform order.utlx order.xml");
        }
        return mapping.script(Path.of(files.get(0)), files.subList(1, files.size()), err());
    }
}
