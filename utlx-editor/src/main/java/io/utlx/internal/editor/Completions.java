package io.utlx.internal.editor;

import io.utlx.internal.check.Offer;
import io.utlx.internal.check.Offers;
import io.utlx.internal.check.TypeText;
import io.utlx.internal.compile.Port;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.tree.Brackets;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.syntax.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may be written in the body of a script. Where no name has been begun, it reads a copy with one at the cursor, so
 * that the tree around the cursor is the one that the writer has in mind.
 */
final class Completions {
    private static final String PLACEHOLDER = "x";
    private static final List<String> KEYWORDS =
            List.of("let", "def", "if", "else", "match", "try", "catch", "import", "true", "false", "null");

    private final Analysis analysis;
    private final int offset;
    private final List<Completion> found = new ArrayList<>();
    /** The name that is being written, with its sign; it may be empty. */
    private Span word;

    Completions(Analysis analysis, int offset) {
        this.analysis = analysis;
        this.offset = offset;
        this.word = wordAt(analysis.source(), offset);
    }

    static Span wordAt(SourceText source, int offset) {
        String text = source.text();
        int start = offset;
        while (start > 0 && Character.isUnicodeIdentifierPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        int end = offset;
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Span(source, start > 0 && "$@".indexOf(text.charAt(start - 1)) >= 0 ? start - 1 : start, end);
    }

    List<Completion> find() {
        if (analysis.tree().comments().stream().anyMatch(this::isInComment)) {
            return List.of();
        }
        if (HeaderCompletions.applies(analysis, offset)) {
            return new HeaderCompletions(analysis, offset).find();
        }
        List<Token> before = analysis.tokensBefore(offset);
        Token last = before.isEmpty() ? null : before.get(before.size() - 1);
        if (last != null
                && last.type() == Token.Type.STRING
                && offset < last.span().end()) {
            quotedMembers(last.span());
        } else if (!isInText(last)) {
            inCode();
        }
        return found;
    }

    private boolean isInComment(Span comment) {
        return comment.start() < offset
                && (offset < comment.end()
                        || (offset == comment.end() && !comment.text().endsWith("*/")));
    }

    private boolean isInText(@Nullable Token last) {
        return last != null
                && (last.type() == Token.Type.TEMPLATE_TEXT
                        || last.is("`")
                        || (offset <= last.span().end()
                                && (last.type() == Token.Type.NUMBER || last.type() == Token.Type.STRING))
                        || (last.is("}")
                                && analysis.tree()
                                                .tokens()
                                                .get(last.index() + 1)
                                                .type()
                                        == Token.Type.TEMPLATE_TEXT));
    }

    private void inCode() {
        boolean begun = !word.text().matches("[$@]?");
        Analysis whole = begun ? analysis : withWord(word.text() + PLACEHOLDER);
        List<Token> before = analysis.tokensBefore(word.start());
        Token previous = before.isEmpty() ? null : before.get(before.size() - 1);
        if (Trees.around(whole.tree(), offset).get(0) instanceof Expr.Navigate step
                && step.stepSpan().touches(whole.source(), offset)
                && !(step.step() instanceof Step.Computed)) {
            // The step's own span, since its name may hold hyphens.
            word = new Span(
                    analysis.source(),
                    Math.min(word.start(), step.stepSpan().start()),
                    begun ? step.stepSpan().end() : word.end());
            members(whole, step, Spelling::member);
            return;
        }
        if (previous != null
                && Stream.of("let", "def", "function", "as", ".", "?.", "..").anyMatch(previous::is)) {
            return;
        }
        List<Brackets.Open> open = Brackets.openAfter(before);
        if (previous != null && !open.isEmpty() && open.get(0).token().is("{") && keys() && previous.is(",")) {
            return;
        }
        names(whole);
    }

    private Analysis withWord(String text) {
        return analysis.with(analysis.text().substring(0, word.start())
                + text
                + analysis.text().substring(word.end()));
    }

    /** Inside {@code ."a b"} or {@code ["a b"]}. */
    private void quotedMembers(Span string) {
        for (Expr expr : Trees.around(analysis.tree(), offset).stream().limit(2).toList()) {
            if (expr instanceof Expr.Navigate step
                    && step.target().span().end() <= string.start()
                    && !string.text().contains("\n")) {
                word = string;
                members(analysis, step, Spelling::quoted);
                return;
            }
        }
    }

    private void members(Analysis whole, Expr.Navigate step, UnaryOperator<String> spelling) {
        if (whole.names().of(step.target()) instanceof Referent.Import imported) {
            if (imported.module() != null) {
                imported.module().members().forEach((name, member) -> name(whole, name, member));
            }
        } else if (!(step.step() instanceof Step.Metadata || step.step() instanceof Step.Descendants)) {
            for (Offer offer : Offers.of(whole.typing().of(step.target()))) {
                add(offer, spelling.apply(offer.name()));
            }
        }
    }

    /** Adds what the output's schema allows as a key here, and says whether a key can stand here at all. */
    private boolean keys() {
        boolean hasColon = analysis.text().substring(word.end()).stripLeading().startsWith(":");
        Analysis keyed = withWord(PLACEHOLDER + (hasColon ? "" : ": null\n"));
        for (Expr expr : Trees.around(keyed.tree(), word.start())) {
            if (expr instanceof Expr.ObjectOf object
                    && object.members().stream()
                            .anyMatch(member -> member.span().start() == word.start())) {
                Set<String> taken = new HashSet<>();
                for (Expr.Member member : object.members()) {
                    if (member.key() instanceof Expr.Literal key
                            && member.span().start() != word.start()) {
                        taken.add(withoutPrefix(key.value().text()));
                    }
                }
                keyed.typing().expectedMembers(object).stream()
                        .filter(offer -> !taken.contains(withoutPrefix(offer.name())))
                        .forEach(offer -> add(offer, Spelling.member(offer.name()) + (hasColon ? "" : ": ")));
                // After its lets, a block may go on with a result instead.
                return object.members().get(0).span().start() != word.start();
            }
        }
        return false;
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private void add(Offer offer, String text) {
        Completion.Kind kind = offer.name().startsWith("@") ? Completion.Kind.ATTRIBUTE : Completion.Kind.MEMBER;
        String detail = TypeText.brief(offer.type())
                + (offer.required() ? "" : ", optional")
                + (offer.repeats() ? ", repeats" : "");
        add(offer.name(), kind, detail, offer.description(), text);
    }

    static String documentation(Offer offer) {
        return ((offer.required() ? "" : "Optional. ")
                        + (offer.repeats() ? "It can repeat. " : "")
                        + offer.description())
                .strip();
    }

    private void names(Analysis whole) {
        boolean signed = word.text().startsWith("$") || word.text().startsWith("@");
        Map<String, Referent> visible = whole.names().visibleAt(whole.source(), offset);
        if (!signed) {
            visible.forEach((name, referent) -> name(whole, name, referent));
        }
        for (Port input : whole.script().inputs()) {
            add("$" + input.name(), Completion.Kind.INPUT, input.format().keyword(), "", "$" + input.name());
        }
        if (signed) {
            return;
        }
        KEYWORDS.forEach(keyword -> add(keyword, Completion.Kind.KEYWORD, "", "", keyword));
        Functions.builtins().forEach(this::add);
    }

    private void add(String name, Functions.Form form) {
        add(name, Completion.Kind.FUNCTION, form.signature(), form.documentation(), name);
    }

    private void name(Analysis whole, String name, Referent referent) {
        List<Functions.Form> forms = Functions.forms(whole, referent);
        if (!forms.isEmpty()) {
            add(name, forms.get(0));
        } else if (referent instanceof Referent.Variable variable) {
            String type = TypeText.brief(whole.typing().of(variable));
            add(name, Completion.Kind.VARIABLE, type, Functions.commentAbove(whole, variable.name()), name);
        } else {
            add(name, Completion.Kind.MODULE, "", "", name);
        }
    }

    private void add(String label, Completion.Kind kind, String detail, String documentation, String text) {
        found.add(new Completion(label, kind, detail, documentation, analysis.range(word), text));
    }
}
