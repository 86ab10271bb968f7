package io.utlx.internal.cli;

import io.utlx.config.Format;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.CommandLine;

/** Starts the command, and turns every failure into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // UTF-8 whatever the machine's charset is, like the data that the commands print.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        CommandLine command = new CommandLine(new UtlxCommand())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Format.class, Formats::named)
                .setParameterExceptionHandler(Main::reportUsage)
                .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, err));
        int code;
        try {
            code = command.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("utlx: out of memory; give Java more, as in UTLX_JAVA_OPTS=-Xmx4g");
            code = ExitCode.LIMIT;
        }
        out.flush();
        System.exit(code);
    }

    private static int reportUsage(CommandLine.ParameterException e, String[] args) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("utlx: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    static int report(Exception failure, PrintWriter err) {
        err.println(failure instanceof UtlxException ? failure.getMessage() : "utlx: " + Failures.describe(failure));
        if (failure instanceof LimitException limit && !Thread.currentThread().isInterrupted()) {
            err.println("hint: here that option is --"
                    + limit.option().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
        }
        return ExitCode.of(failure);
    }
}
