package io.utlx.internal.editor;

import io.utlx.Utlx;
import io.utlx.error.LimitException;
import io.utlx.error.Position;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import java.util.List;
import java.util.stream.Stream;

/** The errors and warnings of a script, as the compiler gives them. */
final class Findings {
    private Findings() {}

    static List<Finding> of(Utlx engine, ResolvedScript script) {
        List<Problem> errors = List.of();
        List<Problem> warnings = script.diagnostics().warnings();
        try {
            warnings = engine.compileResolved(script).warnings();
        } catch (ScriptException e) {
            errors = e.problems();
        } catch (LimitException e) {
            errors = script.diagnostics().errors();
        }
        return Stream.concat(
                        errors.stream().map(error -> finding(Finding.Severity.ERROR, error)),
                        warnings.stream().map(warning -> finding(Finding.Severity.WARNING, warning)))
                .toList();
    }

    private static Finding finding(Finding.Severity severity, Problem problem) {
        Position at = problem.position();
        Place start = new Place(at.line() - 1, at.column() - 1);
        Place end = new Place(
                start.line(),
                Math.min(start.character() + at.length(), at.lineText().length()));
        Location location = new Location(at.script(), new Range(start, end));
        return new Finding(severity, location, problem.message(), problem.hint(), List.of());
    }
}
