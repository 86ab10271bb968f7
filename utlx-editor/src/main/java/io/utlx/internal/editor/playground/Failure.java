package io.utlx.internal.editor.playground;

import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.InvalidInputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.LimitException;
import io.utlx.error.Position;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.error.Violation;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Why a run failed.
 *
 * @param marks the places in the script or the inputs that are at fault; those of a script that does not compile come
 *     from the language services instead
 */
record Failure(Kind kind, String message, List<Mark> marks) {
    /** How every reader starts its reason. */
    private static final Pattern PLACE = Pattern.compile("line (\\d{1,9})(?:, column (\\d{1,9}))?: ");

    enum Kind {
        SCRIPT,
        INPUT,
        EVALUATION,
        OUTPUT,
        LIMIT
    }

    /**
     * A place, counted from 1, with 0 for what is not known.
     *
     * @param in the path of a script or module, an input's name after a dollar sign, or nothing for the result
     */
    record Mark(
            String in,
            int line,
            int column,
            int length,
            String message,
            @Nullable String hint) {}

    static Failure of(UtlxException error) {
        String message = String.valueOf(error.getMessage());
        if (error instanceof EvaluationException failed) {
            Problem problem = failed.problem();
            Position at = problem.position();
            Mark mark = new Mark(at.script(), at.line(), at.column(), at.length(), problem.message(), problem.hint());
            return new Failure(Kind.EVALUATION, message, List.of(mark));
        }
        if (error instanceof InvalidInputException invalid) {
            return new Failure(Kind.INPUT, message, marks("$" + invalid.inputName(), invalid.violations()));
        }
        if (error instanceof InvalidOutputException invalid) {
            return new Failure(Kind.OUTPUT, message, marks("", invalid.violations()));
        }
        if (error instanceof InputException unread) {
            return new Failure(Kind.INPUT, message, List.of(mark(unread)));
        }
        Kind kind = error instanceof ScriptException
                ? Kind.SCRIPT
                : error instanceof LimitException ? Kind.LIMIT : Kind.OUTPUT;
        return new Failure(kind, message, List.of());
    }

    private static List<Mark> marks(String in, List<Violation> violations) {
        return violations.stream()
                .map(each -> {
                    String words = new Violation(each.path(), 0, 0, each.rule(), each.value()).toString();
                    return new Mark(in, (int) each.line(), (int) each.column(), 0, words, null);
                })
                .toList();
    }

    private static Mark mark(InputException error) {
        String input = "$" + error.inputName();
        Matcher place = PLACE.matcher(error.reason());
        if (!place.lookingAt()) {
            return new Mark(input, 0, 0, 0, error.reason(), null);
        }
        int column = place.group(2) == null ? 0 : Integer.parseInt(place.group(2));
        return new Mark(
                input,
                Integer.parseInt(place.group(1)),
                column,
                0,
                error.reason().substring(place.end()),
                null);
    }
}
