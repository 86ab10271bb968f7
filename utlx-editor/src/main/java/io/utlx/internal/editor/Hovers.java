package io.utlx.internal.editor;

import io.utlx.internal.check.Offer;
import io.utlx.internal.check.Offers;
import io.utlx.internal.check.TypeText;
import io.utlx.internal.editor.result.Hover;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What there is to say of the name, key or operator under the cursor. */
record Hovers(Analysis analysis, int offset) {
    Optional<Hover> find() {
        List<Expr> around = Trees.around(analysis.tree(), offset);
        Optional<Resolution.Mention> mention =
                analysis.names().at(analysis.source(), offset).filter(found -> covers(found.span()));
        if (mention.isPresent()) {
            return Optional.of(ofName(mention.get(), around));
        }
        Expr inner = around.get(0);
        if (inner instanceof Expr.Navigate step && !(step.step() instanceof Step.Missing) && covers(step.stepSpan())) {
            return Optional.of(ofStep(step));
        }
        if (around.size() > 1 && around.get(1) instanceof Expr.ObjectOf object && covers(inner.span())) {
            Optional<Expr.Member> member = object.members().stream()
                    .filter(each -> inner.equals(each.key()))
                    .findFirst();
            if (member.isPresent() && inner instanceof Expr.Literal key) {
                return Optional.of(ofKey(object, member.get(), key));
            }
        }
        boolean computes = inner instanceof Expr.Binary
                || inner instanceof Expr.Pipe
                || inner instanceof Expr.If
                || inner instanceof Expr.Match
                || inner instanceof Expr.Template
                || inner instanceof Expr.Not;
        boolean onToken = analysis.tree().tokens().stream().anyMatch(token -> covers(token.span()));
        return computes && onToken
                ? Optional.of(hover(inner.span(), typeOf(inner), "", new Probe(analysis).of(inner)))
                : Optional.empty();
    }

    /** A pointer is over a character, and not between two. */
    private boolean covers(Span span) {
        return span.start() <= offset && offset < span.end();
    }

    private Hover ofName(Resolution.Mention mention, List<Expr> around) {
        Span span = mention.span();
        Referent referent = mention.referent();
        if (referent instanceof Referent.Import imported) {
            String location = imported.module() == null
                    ? ""
                    : imported.module().tree().source().name();
            return hover(span, "module " + span.text(), location, Probe.Seen.NOTHING);
        }
        boolean isUse = analysis.names().of(around.get(0)) != null;
        List<Functions.Form> forms = Functions.forms(analysis, referent);
        Optional<Expr> call = around.stream()
                .skip(1)
                .limit(1)
                .filter(outer -> isUse && around.get(0).equals(calleeOf(outer)))
                .findFirst();
        if (!forms.isEmpty()) {
            return hover(
                    span,
                    forms.stream().map(Functions.Form::signature).collect(Collectors.joining("\n")),
                    forms.stream().map(Functions.Form::documentation).distinct().collect(Collectors.joining("\n\n")),
                    call.map(new Probe(analysis)::of).orElse(Probe.Seen.NOTHING));
        }
        String comment =
                referent instanceof Referent.Variable variable ? Functions.commentAbove(analysis, variable) : "";
        if (!isUse && referent instanceof Referent.Variable variable) {
            String type = TypeText.brief(analysis.typing().of(variable));
            return hover(span, span.text() + ": " + type, comment, ofDefinition(variable, around));
        }
        Expr use = around.get(0);
        return hover(span, span.text() + ": " + typeOf(use), comment, new Probe(analysis).of(call.orElse(use)));
    }

    private static @Nullable Expr calleeOf(Expr expr) {
        if (expr instanceof Expr.Pipe pipe) {
            return pipe.callee();
        }
        return expr instanceof Expr.Call call ? call.callee() : null;
    }

    private Probe.Seen ofDefinition(Referent.Variable variable, List<Expr> around) {
        if (variable.value() != null) {
            return new Probe(analysis).of(variable.value());
        }
        return around.get(0) instanceof Expr.Lambda lambda
                ? new Probe(analysis).ofParameter(variable.name(), lambda)
                : Probe.Seen.NOTHING;
    }

    private Hover ofStep(Expr.Navigate step) {
        Optional<Offer> offer = step.step() instanceof Step.Named named
                ? Offers.of(analysis.typing().of(step.target())).stream()
                        .filter(each -> each.name().equals(named.name()))
                        .findFirst()
                : Optional.empty();
        String description = offer.map(Hovers::documentation).orElse("");
        return hover(
                step.stepSpan(),
                step.stepSpan().text() + ": " + typeOf(step),
                description,
                new Probe(analysis).of(step));
    }

    private Hover ofKey(Expr.ObjectOf object, Expr.Member member, Expr key) {
        String description = KeyCompletions.expected(analysis, object, member)
                .map(Hovers::documentation)
                .orElse("");
        Expr value = member.value();
        return hover(key.span(), key.span().text() + ": " + typeOf(value), description, new Probe(analysis).of(value));
    }

    private static String documentation(Offer offer) {
        return ((offer.required() ? "" : "Optional. ")
                        + (offer.repeats() ? "It can repeat. " : "")
                        + offer.description())
                .strip();
    }

    private String typeOf(Expr expr) {
        return TypeText.brief(analysis.typing().of(expr));
    }

    private Hover hover(Span span, String type, String documentation, Probe.Seen seen) {
        return new Hover(analysis.range(span), type, documentation, seen.values(), seen.note());
    }
}
