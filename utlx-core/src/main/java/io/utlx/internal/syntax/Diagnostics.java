package io.utlx.internal.syntax;

import io.utlx.error.Position;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of one compilation. */
public final class Diagnostics {
    private static final int MOST_REPORTED = 25;

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    public void error(Span at, String message) {
        error(at, message, null);
    }

    public void error(Span at, String message, @Nullable String hint) {
        errors.add(at.problem(message, hint));
        if (errors.size() == MOST_REPORTED) {
            throw failure();
        }
    }

    public void warning(Span at, String message, @Nullable String hint) {
        if (warnings.size() < MOST_REPORTED) {
            warnings.add(at.problem(message, hint));
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public ScriptException failure() {
        return new ScriptException(inOrder(errors));
    }

    public List<Problem> warnings() {
        return inOrder(warnings);
    }

    private static List<Problem> inOrder(List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparing(
                        Problem::position,
                        Comparator.comparing(Position::script)
                                .thenComparingInt(Position::line)
                                .thenComparingInt(Position::column)))
                .toList();
    }
}
