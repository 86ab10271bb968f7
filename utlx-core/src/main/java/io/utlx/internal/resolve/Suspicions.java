package io.utlx.internal.resolve;

import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.udm.StringValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of what is valid, but very likely means something else than its writer thinks. */
final class Suspicions {
    /** As a template or DataWeave has it, with the name that its expression starts with. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\$[{(]\\s*+(\\$?)([\\p{L}_][\\p{L}\\p{N}_]*+)(\\(?)[^{}$]{0,200}[})]");

    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<(\\w+)>");

    private record Placeholder(Span string, String text) {}

    private final Diagnostics diagnostics;
    private final Functions functions;
    private final List<Placeholder> placeholders = new ArrayList<>();
    /** The placeholders that the script fills in itself, or that name a group of a regular expression. */
    private final Set<String> intended = new HashSet<>();

    Suspicions(Diagnostics diagnostics, Functions functions) {
        this.diagnostics = diagnostics;
        this.functions = functions;
    }

    /** Looks at the expression itself, and not at its children. */
    void inspect(Expr expr, Scope scope) {
        if (expr instanceof Expr.Navigate navigate && navigate.step() instanceof Step.Named) {
            subtraction(navigate.stepSpan(), scope);
        } else if (expr instanceof Expr.Binary binary && binary.operator() == Operator.OR) {
            fallback(binary);
        } else if (expr instanceof Expr.Literal literal && literal.value() instanceof StringValue string) {
            string(string.text(), literal.span(), scope);
        } else if (expr instanceof Expr.Call call && call.arguments().size() > 2) {
            mayBeSearchedFor(call.arguments().get(1));
        } else if (expr instanceof Expr.ObjectOf object) {
            object.members().forEach(member -> mayBeSearchedFor(member.key()));
        }
    }

    private void subtraction(Span step, Scope scope) {
        String name = step.text();
        int hyphen = name.lastIndexOf('-');
        String after = name.substring(hyphen + 1);
        if (hyphen > 0 && (NumberText.isDecimal(after) || scope.find(after) != null)) {
            diagnostics.warning(
                    step,
                    "This reads the member " + Wording.quote(name) + ", and does not subtract",
                    "to subtract, write " + name.substring(0, hyphen) + " - " + after + "; for the member, [\"" + name
                            + "\"] says so clearly");
        }
    }

    private void fallback(Expr.Binary or) {
        Expr right = or.right();
        if ((right instanceof Expr.Literal literal && literal.value() instanceof StringValue)
                || right instanceof Expr.Numeral
                || right instanceof Expr.Template
                || right instanceof Expr.ArrayOf
                || right instanceof Expr.ObjectOf) {
            diagnostics.warning(
                    right.span(), "|| gives true or false, and never this value", "for a default write a ?? b");
        }
    }

    private void string(String text, Span span, Scope scope) {
        if (text.contains("(?<")) {
            GROUP_NAME.matcher(text).results().forEach(group -> intended.add("${" + group.group(1) + "}"));
        }
        if (!text.contains("$") || !span.text().startsWith("\"")) {
            return;
        }
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); ) {
            String name = found.group(2);
            // Any other name belongs to whoever reads the string, such as a shell or Camel's simple language.
            boolean isOurs = !found.group(1).isEmpty()
                    ? scope.input(name) != null
                    : scope.find(name) != null
                            || scope.bareInput(name) != null
                            || (!found.group(3).isEmpty()
                                    && functions.find(name).isPresent());
            if (isOurs) {
                placeholders.add(new Placeholder(span, found.group()));
                return;
            }
        }
    }

    private void mayBeSearchedFor(@Nullable Expr expr) {
        if (expr instanceof Expr.Literal literal && literal.value() instanceof StringValue string) {
            intended.add(string.text());
        }
    }

    /** Gives the warnings that depend on the whole script. */
    void finish() {
        for (Placeholder placeholder : placeholders) {
            if (!intended.contains(placeholder.text)) {
                diagnostics.warning(
                        placeholder.string,
                        Wording.clip(placeholder.text) + " is plain text in quotes",
                        "only a template in backticks inserts a value: `${x}`; for the text itself, use single quotes");
            }
        }
    }
}
