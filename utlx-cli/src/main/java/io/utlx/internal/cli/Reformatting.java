package io.utlx.internal.cli;

import io.utlx.internal.editor.formatter.Formatter;
import io.utlx.internal.editor.result.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Formats one script. It is apart from its command so that the other commands load nothing of the editor module. */
record Reformatting(Path script, boolean checkOnly, PrintWriter out, PrintWriter err) {
    private static final Path STANDARD_INPUT = Path.of("-");

    /** Gives the exit code. */
    int run() throws IOException {
        boolean piped = script.equals(STANDARD_INPUT);
        String text;
        String formatted;
        try {
            byte[] bytes = piped ? System.in.readAllBytes() : Files.readAllBytes(script);
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            formatted = Formatter.format(script.toString(), text);
        } catch (IOException e) {
            err.println("Cannot read the script " + script + ": " + Failures.describe(e));
            return ExitCode.SCRIPT;
        } catch (Refusal e) {
            err.println(e.getMessage() + "\n\n" + script + ": left as it is");
            return ExitCode.SCRIPT;
        }
        if (piped && !checkOnly) {
            out.print(formatted);
        } else if (!formatted.equals(text)) {
            if (checkOnly) {
                out.println(script + ": not formatted");
                return ExitCode.TESTS_FAILED;
            }
            try (OutputFile file = new OutputFile(script)) {
                file.stream().write(formatted.getBytes(StandardCharsets.UTF_8));
                file.commit();
            }
            out.println(script + ": formatted");
        }
        return ExitCode.OK;
    }
}
