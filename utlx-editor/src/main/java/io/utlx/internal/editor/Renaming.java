package io.utlx.internal.editor;

import io.utlx.internal.base.Wording;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gives a name a new one, if every name in the script and its modules then still stands for what it did. */
final class Renaming {
    private final Analysis analysis;
    private final Referent referent;
    private final Name old;
    private final List<Span> places = new ArrayList<>();

    /**
     * Finds the places of a name.
     *
     * @throws Refusal if it is not the script's own to change
     */
    Renaming(Analysis analysis, Optional<Resolution.Mention> mention) {
        this.analysis = analysis;
        this.referent = mention.orElseThrow(
                        () -> new Refusal("There is no variable, function or module here to rename"))
                .referent();
        if (referent instanceof Referent.Input) {
            throw new Refusal("An input is not renamed here, since routes and samples know it by its name too");
        }
        this.old = new Definitions(analysis)
                .nameOf(referent)
                .orElseThrow(() -> new Refusal("A built-in function cannot be renamed"));
        places.add(old.span());
        places.addAll(analysis.names().usesOf(referent));
        places.sort(Comparator.comparing((Span span) -> span.source().name()).thenComparingInt(Span::start));
    }

    List<Edit> to(String name) {
        checkSpelling(name);
        checkAllUsesAreKnown();
        if (!name.equals(old.text()) && (hasNeighbour(name) || changesMeaning(name))) {
            throw new Refusal("The name " + name + " would clash with another " + name + " in the script");
        }
        return places.stream()
                .map(place -> new Edit(analysis.location(place), name))
                .toList();
    }

    private void checkSpelling(String name) {
        if (!Spelling.isName(name)) {
            throw new Refusal(Wording.quote(name) + " is no name: it takes letters, digits and _, and no digit first");
        }
        if (Token.KEYWORDS.contains(name)) {
            throw new Refusal("'" + name + "' is a reserved word and cannot be a name");
        }
        if (referent instanceof Referent.Variable variable
                && variable.role() == Referent.Variable.Role.FUNCTION
                && !Character.isUpperCase(name.codePointAt(0))) {
            throw new Refusal("The name of a function must start with a capital");
        }
    }

    /** The parser skips text around an error, and a use in there would keep the old name. */
    private void checkAllUsesAreKnown() {
        if (!analysis.script().diagnostics().isBroken()) {
            return;
        }
        for (SyntaxTree tree : analysis.trees()) {
            Set<Integer> understood = new HashSet<>();
            for (Expr expr : Trees.all(tree.body().asBlock())) {
                if (expr instanceof Expr.Navigate step) {
                    understood.add(step.stepSpan().start());
                } else if (expr instanceof Expr.Literal || expr instanceof Expr.Variable) {
                    understood.add(expr.span().start());
                }
            }
            for (Token token : tree.tokens()) {
                int start = token.span().start();
                if (token.is(old.text().split("-", -1)[0])
                        && start >= tree.header().span().end()
                        && !understood.contains(start)
                        && analysis.names().at(tree.source(), start).isEmpty()) {
                    throw new Refusal(
                            token.span().problem("", null).position() + ": an error of syntax hides what this "
                                    + old.text() + " stands for; put that right first");
                }
            }
        }
    }

    /** Whether the block, the parameters or the imports that bring it in have that name too. */
    private boolean hasNeighbour(String name) {
        List<List<Name>> groups = new ArrayList<>();
        for (SyntaxTree tree : analysis.trees()) {
            groups.add(tree.body().imports().stream().map(Body.Import::alias).toList());
            for (Expr expr : Trees.all(tree.body().asBlock())) {
                if (expr instanceof Expr.Block block) {
                    groups.add(block.definitions().stream()
                            .map(Expr.Definition::name)
                            .toList());
                } else if (expr instanceof Expr.Lambda lambda) {
                    groups.add(lambda.parameters().stream()
                            .map(Expr.Parameter::name)
                            .toList());
                }
            }
        }
        return groups.stream()
                .anyMatch(names ->
                        names.contains(old) && names.stream().map(Name::text).anyMatch(name::equals));
    }

    private boolean changesMeaning(String name) {
        Map<String, String> texts = new HashMap<>();
        analysis.trees().forEach(tree -> texts.put(tree.source().name(), renamed(tree.source(), name)));
        Analysis after = analysis.withFiles(texts);

        return !bindings(analysis, span -> shifted(span, name)).equals(bindings(after, Span::start));
    }

    private String renamed(SourceText source, String name) {
        StringBuilder text = new StringBuilder(source.text());
        for (int i = places.size() - 1; i >= 0; i--) {
            if (places.get(i).source().equals(source)) {
                text.replace(places.get(i).start(), places.get(i).end(), name);
            }
        }
        return text.toString();
    }

    /** Where a span starts once the name has changed. */
    private int shifted(Span span, String name) {
        return span.start()
                + places.stream()
                        .filter(place -> place.source().equals(span.source()) && place.end() <= span.start())
                        .mapToInt(place -> name.length() - (place.end() - place.start()))
                        .sum();
    }

    /** For each expression its kind, and the place of the definition that it stands for. */
    private static List<String> bindings(Analysis analysis, Function<Span, Integer> start) {
        Definitions definitions = new Definitions(analysis);
        List<String> bindings = new ArrayList<>();
        for (SyntaxTree tree : analysis.trees()) {
            for (Expr expr : Trees.all(tree.body().asBlock())) {
                Optional<String> meaning = Optional.ofNullable(analysis.names().of(expr))
                        .map(referent -> definitions
                                .nameOf(referent)
                                .map(name -> name.span().source().name() + ":" + start.apply(name.span()))
                                .orElse(referent.getClass().getName()));
                bindings.add(expr.getClass().getName() + meaning.orElse(""));
            }
        }
        return bindings;
    }
}
