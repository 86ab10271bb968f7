package io.utlx.internal.editor;

import io.utlx.error.LimitException;
import io.utlx.error.Position;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The errors and warnings of a script, as {@code utlx validate} gives them, with their quick fixes. */
final class Findings {
    private Findings() {}

    static List<Finding> of(Analysis analysis) {
        if (!isModule(analysis)) {
            return ofScript(analysis);
        }
        // A module needs no result, and its lets are there for others to use.
        Set<Range> members = analysis.tree().body().definitions().stream()
                .map(definition -> analysis.range(definition.name().span()))
                .collect(Collectors.toSet());
        return ofScript(analysis.with(analysis.text() + "\nnull")).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR
                        || !members.contains(finding.location().range()))
                .toList();
    }

    private static boolean isModule(Analysis analysis) {
        Body body = analysis.tree().body();
        return body.result() == null
                && !body.definitions().isEmpty()
                && !analysis.script().diagnostics().isBroken()
                && analysis.tree().header().inputs().isEmpty()
                && Trees.all(body.asBlock()).stream().noneMatch(Expr.InputName.class::isInstance);
    }

    private static List<Finding> ofScript(Analysis analysis) {
        Diagnostics diagnostics = analysis.script().diagnostics();
        if (!diagnostics.isBroken()) {
            analysis.typing();
        }
        List<Problem> errors = List.of();
        List<Problem> warnings = diagnostics.warnings();
        try {
            warnings = analysis.engine().compileResolved(analysis.script()).warnings();
        } catch (ScriptException e) {
            errors = e.problems();
        } catch (LimitException e) {
            errors = diagnostics.hasErrors()
                    ? diagnostics.errors()
                    : List.of(analysis.tree().body().end().problem(String.valueOf(e.getMessage()), null));
        }
        return Stream.concat(
                        errors.stream().map(error -> finding(Finding.Severity.ERROR, error)),
                        warnings.stream().map(warning -> finding(Finding.Severity.WARNING, warning)))
                .toList();
    }

    private static Finding finding(Finding.Severity severity, Problem problem) {
        Position at = problem.position();
        int line = at.line() - 1;
        int end = Math.min(at.column() - 1 + at.length(), at.lineText().length());
        Location location =
                new Location(at.script(), new Range(new Place(line, at.column() - 1), new Place(line, end)));
        String written = at.lineText().substring(Math.min(at.column() - 1, end), end);
        List<Finding.Fix> fixes = QuickFixes.replacement(problem, written).stream()
                .map(name -> new Finding.Fix("Change to " + name, new Edit(location, name)))
                .toList();
        return new Finding(severity, location, problem.message(), problem.hint(), fixes);
    }
}
