package io.utlx.error;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A script does not compile. The message lists every problem that was found. */
public final class ScriptException extends UtlxException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    /** Reports the problems that the compiler found. */
    public ScriptException(List<Problem> problems) {
        super(problems.stream().map(Problem::render).collect(Collectors.joining("\n\n")), null);
        this.problems = List.copyOf(problems);
    }

    /** Reports a script that could not be obtained, and so has no position to point at. */
    public ScriptException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.problems = List.of();
    }

    /** The problems in the order of the script; empty when the script could not be obtained. */
    public List<Problem> problems() {
        return problems;
    }
}
