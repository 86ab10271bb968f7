package io.utlx.internal.editor;

import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.UtlxFunction;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the values at one place of a script, by running a copy in which a function of ours stands around that place. So
 * the evaluator needs no hook, and what is shown is what a run computes.
 */
final class Probe {
    /** Notes its one argument and passes it on; of two it only passes on the second. */
    private static final String FUNCTION = "valueUnderTheCursor";

    private static final String CALL = FUNCTION + "(";

    private static final int MOST_SHOWN = 5;
    private static final int MOST_REPAIRS = 12;

    /** The first few values, and what else there is to say. */
    record Seen(List<String> values, String note) {
        static final Seen NOTHING = new Seen(List.of(), "");
    }

    private final Analysis analysis;
    private final Utlx engine;
    private final List<String> values = new ArrayList<>();
    private long count;
    private boolean repaired;

    Probe(Analysis analysis) {
        this.analysis = analysis;
        this.engine = analysis.settings()
                .function(UtlxFunction.of(FUNCTION, 1, 2, this::note))
                .build();
    }

    private Value note(List<Value> arguments) {
        if (arguments.size() == 1 && count++ < MOST_SHOWN) {
            values.add(ValueText.of(arguments.get(0)));
        }
        return arguments.get(arguments.size() - 1);
    }

    Seen of(Expr expr) {
        // A step after a ?. is skipped with it, which the call would otherwise end.
        String rest = analysis.text().substring(expr.span().end());
        boolean stepFollows = rest.startsWith("[") || (rest.startsWith(".") && !rest.startsWith(".."));
        String skip = stepFollows && mayBeSkipped(expr) ? "?" : "";
        // Just after a pipe, our call would get what is piped.
        boolean piped = Cursor.at(analysis, expr.span().start()).follows("|>");
        return piped ? run(expr.span(), "(" + CALL, "))" + skip) : run(expr.span(), CALL, ")" + skip);
    }

    private static boolean mayBeSkipped(Expr expr) {
        Expr link = expr;
        while (link instanceof Expr.Navigate step && !step.safe()) {
            link = step.target();
        }
        return link instanceof Expr.Navigate;
    }

    Seen ofParameter(Name name, Expr.Lambda lambda) {
        String equals = lambda.form() == Expr.Lambda.Form.BRACES ? "= " : "";
        return run(lambda.body().span(), equals + CALL + CALL + name.text() + "), ", ")");
    }

    private Seen run(Span span, String before, String after) {
        if (analysis.samples().cases().isEmpty()) {
            return Seen.NOTHING;
        }
        String text = analysis.text();
        // The blank parts it from a keyword before.
        return compile(text.substring(0, span.start()) + " " + before + span.text() + after
                        + text.substring(span.end()))
                .map(this::onSamples)
                .orElse(new Seen(List.of(), "No value until the errors of the script are put right."));
    }

    /** Compiles the text, with null for each part that has an error, since a script is rarely finished. */
    private Optional<Transformation> compile(String probed) {
        String text = probed;
        for (int repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
            ResolvedScript script = engine.resolve(analysis.source().name(), text);
            try {
                return Optional.of(engine.compileResolved(script));
            } catch (ScriptException e) {
                Optional<String> better = new Repairs(script.tree(), FUNCTION)
                        .without(e.problems().get(0).position());
                if (better.isEmpty()) {
                    break;
                }
                text = better.get();
                repaired = true;
            } catch (LimitException e) {
                break;
            }
        }
        return Optional.empty();
    }

    private Seen onSamples(Transformation mapping) {
        String firstFailure = "";
        for (Samples.Case sample : analysis.samples().cases()) {
            String on = sample.name().isEmpty() ? "the sample" : sample.name();
            String failure = "";
            boolean stopped = false;
            try {
                mapping.transform(sample.inputs());
            } catch (UtlxException e) {
                stopped = e instanceof LimitException;
                failure = reason(e);
            }
            if (count > 0) {
                return new Seen(List.copyOf(values), note(on, failure));
            }
            if (firstFailure.isEmpty() && !failure.isEmpty()) {
                firstFailure = "No value on " + on + ": " + failure;
            }
            if (stopped) {
                break;
            }
        }
        return new Seen(List.of(), firstFailure.isEmpty() ? "No sample gets here." : firstFailure);
    }

    private String note(String sample, String failure) {
        return (count > MOST_SHOWN ? "The first " + MOST_SHOWN + " of " + count + " on " : "On ")
                + sample
                + (repaired ? ", with null for the parts of the script that have errors." : ".")
                + (failure.isEmpty() || repaired ? "" : " The run then fails: " + failure);
    }

    /** Without its position and excerpt, which are those of the copy. */
    private String reason(UtlxException failure) {
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return failure instanceof EvaluationException error
                ? error.problem().message()
                : line.replaceFirst("^" + Pattern.quote(analysis.source().name()) + ":\\d+:\\d+: ", "");
    }
}
