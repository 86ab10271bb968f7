package io.utlx.internal.cli;

import io.utlx.Utlx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command itself: an expression, a conversion, or one of the subcommands. */
@Command(
        name = "utlx",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = UtlxCommand.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = "Maps JSON, XML, CSV and YAML with UTL-X. Without a command it evaluates -e, or else converts.",
        subcommands = {
            TransformCommand.class,
            ConvertCommand.class,
            ValidateCommand.class,
            TestCommand.class,
            InferCommand.class,
            FmtCommand.class,
            ScaffoldCommand.class,
            FunctionsCommand.class,
            ReplCommand.class,
            PlaygroundCommand.class,
            LspCommand.class,
            UtlxCommand.Completion.class,
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a test failed, or a script is not formatted",
            "2:wrong usage",
            "3:the script has errors",
            "4:the data cannot be read, mapped or written",
            "5:a limit was exceeded"
        })
final class UtlxCommand extends Subcommand {
    @Option(
            names = {"-e", "--expression"},
            paramLabel = "EXPRESSION",
            description = "An expression, in which a leading dot is the input: '.name', 'count(.)'.")
    @Nullable
    String expression;

    @Parameters(paramLabel = "INPUT", description = "The input file. Default: standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    Mapping mapping = new Mapping();

    @Override
    public Integer call() throws IOException {
        if (expression != null) {
            return mapping.expression(expression, files);
        }
        if (!files.isEmpty() && files.get(0).endsWith(".utlx")) {
            return mapping.script(Path.of(files.get(0)), files.subList(1, files.size()), err());
        }
        if (!files.isEmpty() && files.get(0).matches("[a-z]+") && !Files.exists(Path.of(files.get(0)))) {
            throw new UsageException("'" + files.get(0) + "' is neither a file nor a command; the commands are "
                    + String.join(", ", commandLine().getSubcommands().keySet()));
        }
        if (files.isEmpty() && mapping.inputs.isEmpty() && Terminal.givesInput()) {
            commandLine().usage(err());
            return ExitCode.USAGE;
        }
        return mapping.conversion(files, err());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"utlx " + Utlx.version()};
        }
    }

    @Command(
            name = "completion",
            description = "Prints a completion script for bash and zsh: source <(utlx completion)")
    static final class Completion extends Subcommand {
        @Override
        public Integer call() {
            out().print(AutoComplete.bash("utlx", commandLine().getParent()));
            return ExitCode.OK;
        }
    }
}
