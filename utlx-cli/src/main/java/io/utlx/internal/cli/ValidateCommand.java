package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Wording;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx validate}. */
@Command(name = "validate", aliases = "lint", description = "Reports the errors and warnings of scripts.")
final class ValidateCommand extends Subcommand {
    enum Style {
        TEXT,
        JSON
    }

    /** What was found in one script; without a mapping it has errors, or could not be compiled for the given reason. */
    private record Verdict(
            Path script,
            @Nullable Transformation mapping,
            List<Problem> errors,
            List<Problem> warnings,
            String reason) {}

    @Parameters(paramLabel = "SCRIPT", arity = "1..*", description = "The scripts.")
    List<Path> scripts = new ArrayList<>();

    @Option(names = "--format", paramLabel = "STYLE", description = "text (default) or json.")
    Style style = Style.TEXT;

    @Option(names = "--explain", description = "Also show the input paths that a script reads, and whether it streams.")
    boolean explain;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Mixin
    SampleOptions samples = new SampleOptions();

    @Mixin
    HostFunctionOptions hostFunctions = new HostFunctionOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException {
        List<Verdict> verdicts = new ArrayList<>();
        for (Path script : scripts) {
            verdicts.add(check(script));
        }
        if (style == Style.JSON) {
            Value report = ArrayValue.copyOf(verdicts.stream().map(this::asJson).toList());
            out().println(Utlx.builder()
                    .build()
                    .compile("$input")
                    .transform(Input.ofObject(report))
                    .asString());
        } else {
            verdicts.forEach(this::print);
        }
        boolean failed =
                verdicts.stream().anyMatch(each -> each.mapping == null || (strict && !each.warnings.isEmpty()));
        return failed ? ExitCode.SCRIPT : ExitCode.OK;
    }

    private Verdict check(Path script) throws IOException {
        List<Problem> warnings = List.of();
        Utlx.Builder builder = hostFunctions.addTo(engine.builder());
        try {
            CheckedScript checked = CheckedScript.of(builder, script, samples.named());
            warnings = checked.script().diagnostics().warnings();
            Transformation mapping = checked.compile();
            return new Verdict(script, mapping, List.of(), mapping.warnings(), "");
        } catch (UtlxException e) {
            List<Problem> errors = e instanceof ScriptException faulty ? faulty.problems() : List.of();
            return new Verdict(script, null, errors, warnings, errors.isEmpty() ? String.valueOf(e.getMessage()) : "");
        }
    }

    static String render(String severity, Problem problem) {
        return new Problem(problem.position(), severity + ": " + problem.message(), problem.hint()).render();
    }

    private void print(Verdict verdict) {
        verdict.errors.forEach(error -> err().println(render("error", error) + "\n"));
        verdict.warnings.forEach(warning -> out().println(render("warning", warning) + "\n"));
        Transformation mapping = verdict.mapping;
        if (mapping == null) {
            err().println(verdict.script + ": "
                    + (verdict.errors.isEmpty() ? verdict.reason : Wording.count(verdict.errors.size(), "error")));
            return;
        }
        out().println(verdict.script + ": valid"
                + (verdict.warnings.isEmpty() ? "" : ", " + Wording.count(verdict.warnings.size(), "warning")));
        if (explain) {
            mapping.inputPaths().forEach(path -> out().println("  reads " + path));
            out().println((mapping.streams() ? "  streams: " : "  does not stream: ") + mapping.streamingExplanation());
        }
    }

    private Value asJson(Verdict verdict) {
        List<Value> errors = new ArrayList<>(
                verdict.errors.stream().map(ValidateCommand::asJson).toList());
        if (!verdict.reason.isEmpty()) {
            errors.add(ObjectValue.builder().put("message", verdict.reason).build());
        }
        Transformation mapping = verdict.mapping;
        ObjectValue.Builder json = ObjectValue.builder()
                .put("script", verdict.script.toString())
                .put("valid", BooleanValue.of(mapping != null))
                .put("errors", ArrayValue.copyOf(errors))
                .put(
                        "warnings",
                        ArrayValue.copyOf(verdict.warnings.stream()
                                .map(ValidateCommand::asJson)
                                .toList()));
        if (explain && mapping != null) {
            json.put(
                            "reads",
                            ArrayValue.copyOf(mapping.inputPaths().stream()
                                    .map(StringValue::of)
                                    .toList()))
                    .put("streams", BooleanValue.of(mapping.streams()))
                    .put("streaming", mapping.streamingExplanation());
        }
        return json.build();
    }

    private static Value asJson(Problem problem) {
        return ObjectValue.builder()
                .put("file", problem.position().script())
                .put("line", NumberValue.of(problem.position().line()))
                .put("column", NumberValue.of(problem.position().column()))
                .put("length", NumberValue.of(problem.position().length()))
                .put("message", problem.message())
                .put("hint", problem.hint() == null ? Value.NULL : StringValue.of(problem.hint()))
                .build();
    }
}
