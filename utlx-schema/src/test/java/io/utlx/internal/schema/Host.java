package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.error.InvalidInputException;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.error.Violation;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A host whose files are in memory, under {@code maps/}. JSON may be written with single quotes. */
final class Host {
    final Map<String, String> files = new HashMap<>();
    final List<String> asked = new ArrayList<>();
    final Utlx.Builder engine = Utlx.builder().dialect(Dialect.STRICT).modules(location -> {
        asked.add(location);
        String text = files.get(location);
        if (text == null) {
            throw new NoSuchFileException(location);
        }
        return text;
    });

    Host with(String path, String text) {
        files.put("maps/" + path, text.replace('\'', '"'));
        return this;
    }

    static String script(String input, String output, String body) {
        return ("%utlx 1.0\ninput " + input + "\noutput " + output + "\n---\n" + body).replace('\'', '"');
    }

    Transformation compile(String input, String output, String body) {
        return engine.build().compile("maps/m.utlx", script(input, output, body));
    }

    String run(String input, String body, String message) {
        return compile(input, "json {pretty: false}", body)
                .transform(text(message))
                .asString()
                .strip()
                .replace('"', '\'');
    }

    static Input text(String message) {
        return Input.of(message.replace('\'', '"'));
    }

    /** The violations of a message, one to a line; nothing for a valid one. */
    String violations(String input, String message) {
        try {
            run(input, "1", message);
            return "";
        } catch (InvalidInputException e) {
            return lines(e.violations());
        }
    }

    static String lines(List<Violation> violations) {
        return violations.stream()
                .map(Violation::toString)
                .collect(Collectors.joining("\n"))
                .replace('"', '\'');
    }

    /** The messages and hints of the errors that the header of a script with this input has. */
    String refusal(String input) {
        ScriptException error = catchThrowableOfType(ScriptException.class, () -> compile(input, "json", "1"));
        assertThat(error).as("the error").isNotNull();
        return told(error.problems());
    }

    static String told(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.message() + (problem.hint() == null ? "" : "\nhint: " + problem.hint()))
                .collect(Collectors.joining("\n"))
                .replace('"', '\'');
    }

    /** What is logged while the work runs, less each line's start. */
    static List<String> logOf(Runnable work) {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            work.run();
        } finally {
            System.setErr(original);
        }
        return log.toString(StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst(".*? - ", "").replace('"', '\''))
                .toList();
    }
}
