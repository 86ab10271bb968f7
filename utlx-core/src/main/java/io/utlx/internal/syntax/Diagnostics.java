package io.utlx.internal.syntax;

import io.utlx.error.LimitException;
import io.utlx.error.Position;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of one compilation. */
public final class Diagnostics {
    private static final int MOST_REPORTED = 25;

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private boolean broken;
    private @Nullable LimitException limit;

    public void error(Span at, String message) {
        error(at, message, null);
    }

    public void error(Span at, String message, @Nullable String hint) {
        if (!isFull()) {
            errors.add(at.problem(message, hint));
        }
    }

    /** An error after which the tree may not say what was meant. */
    void syntaxError(Span at, String message, @Nullable String hint) {
        broken = true;
        error(at, message, hint);
    }

    /** A limit that the text itself exceeds, which is then the one failure of the compilation. */
    public void exceeded(Span at, LimitException error) {
        broken = true;
        if (limit == null) {
            limit = at.exceeded(error, null);
        }
        error(at, String.valueOf(error.getMessage()));
    }

    /** Whether the text has an error of syntax, so that whatever else seems wrong may only follow from that. */
    public boolean isBroken() {
        return broken;
    }

    /** Whether further errors are dropped, and need no work on their hints. */
    public boolean isFull() {
        return errors.size() >= MOST_REPORTED;
    }

    public void warning(Span at, String message, @Nullable String hint) {
        if (warnings.size() < MOST_REPORTED) {
            warnings.add(at.problem(message, hint));
        }
    }

    public void addAll(Diagnostics others) {
        others.errors.stream().limit(MOST_REPORTED - errors.size()).forEach(errors::add);
        others.warnings.stream().limit(MOST_REPORTED - warnings.size()).forEach(warnings::add);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public UtlxException failure() {
        return limit != null ? limit : new ScriptException(errors());
    }

    public List<Problem> errors() {
        return inOrder(errors);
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
