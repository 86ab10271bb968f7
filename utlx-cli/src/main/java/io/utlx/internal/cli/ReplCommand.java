package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.udm.Value;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx repl}. */
@Command(name = "repl", description = "Evaluates expressions as you type them, with an input loaded.")
final class ReplCommand extends Subcommand {
    private static final String HELP = """
            Type an expression; a leading dot stands for the input. A let or def stays for later lines.
              :load FILE        read another input
              :functions WORD   look up functions
              :quit             end, as Ctrl-D does""";
    private static final Pattern DEFINITION = Pattern.compile("\\s*(let|def|function)\\s");
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("([\"'`])(?:(?!\\1)[^\\\\]|\\\\.)*+\\1|//.*");

    @Parameters(paramLabel = "INPUT", arity = "0..1", description = "The input file.")
    @Nullable
    Path file;

    @Option(
            names = {"-i", "--input"},
            paramLabel = "FILE",
            description = "The same.")
    @Nullable
    Path inputFile;

    @Mixin
    FormatOptions formats = new FormatOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    private Value input = Value.NULL;
    private String definitions = "";

    @Override
    public Integer call() throws IOException {
        Optional.ofNullable(file).or(() -> Optional.ofNullable(inputFile)).ifPresent(this::load);
        if (Terminal.givesInput()) {
            out().println("utlx " + Utlx.version() + "; :help says more");
        }
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String entry; (entry = nextEntry(lines)) != null && !entry.strip().matches(":(q|quit|exit)"); ) {
            try {
                perform(entry.strip());
            } catch (UtlxException | UsageException e) {
                Main.report(e, err());
            }
        }
        return ExitCode.OK;
    }

    /** A line, and more of them while a bracket is open or a pipe leads nowhere. */
    private @Nullable String nextEntry(BufferedReader lines) throws IOException {
        StringBuilder entry = new StringBuilder();
        do {
            if (Terminal.givesInput()) {
                out().print(entry.isEmpty() ? "utlx> " : "  ... ");
                out().flush();
            }
            String line = lines.readLine();
            if (line == null) {
                return entry.isEmpty() ? null : entry.toString();
            }
            entry.append(line).append('\n');
        } while (isUnfinished(entry));
        return entry.toString();
    }

    private static boolean isUnfinished(CharSequence entry) {
        String code = STRING_OR_COMMENT.matcher(entry).replaceAll("");
        int open = code.chars()
                .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                .sum();
        return open > 0 || code.strip().endsWith("|>");
    }

    private void perform(String entry) {
        String[] words = entry.split("\\s+", 2);
        if (words[0].equals(":load") && words.length == 2) {
            load(Path.of(words[1]));
        } else if (words[0].equals(":functions") && words.length == 2) {
            out().print(FunctionsCommand.search(words[1]));
            out().flush();
        } else if (entry.startsWith(":")) {
            out().println(HELP);
        } else if (DEFINITION.matcher(entry).lookingAt() && !compiles(definitions + entry)) {
            // The semicolon keeps a leading dot on the next line from continuing this one.
            String extended = definitions + entry + (entry.endsWith(";") ? "\n" : "\n;");
            evaluate(extended + "null");
            definitions = extended;
        } else if (!entry.isEmpty()) {
            out().println(evaluate(definitions + entry).asString());
        }
    }

    /** Definitions alone have no result, and so do not compile, where {@code let x = 1 in x} does. */
    private boolean compiles(String text) {
        try {
            return compile(text) != null;
        } catch (ScriptException e) {
            return false;
        }
    }

    private void load(Path document) {
        input = compile(".")
                .transform(formats.decoded(Formats.hinted(Input.of(document), document)))
                .value();
    }

    private Output evaluate(String text) {
        Transformation mapping = compile(text);
        Map<String, Input> inputs = EngineOptions.emptyExchange(mapping);
        inputs.put("input", Input.ofObject(input));
        return mapping.transform(inputs);
    }

    private Transformation compile(String text) {
        return formats.applyTo(engine.builder()).build().compileExpression(text);
    }
}
