package io.utlx.internal.editor;

import io.utlx.internal.check.Offer;
import io.utlx.internal.check.Offers;
import io.utlx.internal.check.TypeText;
import io.utlx.internal.compile.Port;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What may be written at a cursor: members after a dot, and else keys, a schema's codes and names. */
final class Completions {
    private static final String HEADER = "%utlx 1.0 {dialect: \"strict\"}\ninput json\noutput json\n---\n";
    private static final List<String> KEYWORDS =
            List.of("let", "def", "if", "else", "match", "try", "catch", "import", "true", "false", "null");

    private final Analysis whole;
    private final List<Expr> around;
    private final List<Completion> found = new ArrayList<>();
    private Cursor cursor;

    private Completions(Cursor cursor) {
        this.cursor = cursor;
        this.whole = cursor.named();
        this.around = Trees.around(whole.tree(), cursor.offset());
    }

    static List<Completion> at(Cursor cursor) {
        if (cursor.isInText()) {
            return List.of();
        }
        return HeaderCompletions.applies(cursor)
                ? new HeaderCompletions(cursor).find()
                : new Completions(cursor).find();
    }

    private List<Completion> find() {
        Expr inner = around.get(0);
        Expr outer = around.get(Math.min(1, around.size() - 1));
        if (inner instanceof Expr.Navigate step
                && step.stepSpan().touches(whole.source(), cursor.offset())
                && !(step.step() instanceof Step.Computed)) {
            // The step's own span, since its name may hold hyphens.
            Span word = cursor.word();
            int end = cursor.isBegun() ? step.stepSpan().end() : word.end();
            cursor = new Cursor(
                    cursor.analysis(),
                    cursor.offset(),
                    new Span(
                            word.source(),
                            Math.min(word.start(), step.stepSpan().start()),
                            end));
            members(step);
        } else if (cursor.isQuoted() && outer instanceof Expr.Navigate index && !inner.equals(index.target())) {
            members(index);
        } else if (!cursor.follows("let", "def", "function", "as", ".", "?.", "..")) {
            KeyCompletions keys = new KeyCompletions(cursor);
            found.addAll(keys.find());
            if (!keys.isSurelyAKey()) {
                codes(inner, outer);
                names();
            }
        }
        return found;
    }

    private void members(Expr.Navigate step) {
        if (whole.names().of(step.target()) instanceof Referent.Import imported) {
            if (imported.module() != null) {
                imported.module().members().forEach(this::name);
            }
        } else if (!(step.step() instanceof Step.Metadata || step.step() instanceof Step.Descendants)) {
            for (Offer offer : Offers.of(whole.typing().of(step.target()))) {
                found.add(cursor.completion(
                        offer, cursor.isQuoted() ? Spelling.quoted(offer.name()) : Spelling.member(offer.name())));
            }
        }
    }

    /** The values that a schema lists for what this is compared with, or for the member that it is the value of. */
    private void codes(Expr inner, Expr outer) {
        Optional<ValueType> type = Optional.empty();
        if (outer instanceof Expr.Binary test
                && (test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL)) {
            type = Optional.of(whole.typing().of(inner.equals(test.left()) ? test.right() : test.left()));
        } else if (outer instanceof Expr.Match match
                && match.arms().stream().anyMatch(arm -> inner.equals(arm.literal()))) {
            type = Optional.of(whole.typing().of(match.subject()));
        } else if (outer instanceof Expr.ObjectOf object) {
            type = object.members().stream()
                    .filter(member -> inner.equals(member.value()))
                    .findFirst()
                    .flatMap(member -> KeyCompletions.expected(whole, object, member))
                    .map(Offer::type);
        }
        for (Value code : type.map(Offers::codes).orElse(List.of())) {
            String text = code.kind() == Kind.STRING ? Spelling.quoted(code.text()) : ValueText.of(code);
            add(text, Completion.Kind.VALUE, "", "");
        }
    }

    private void names() {
        if (cursor.isQuoted()) {
            return;
        }
        if (cursor.analysis().text().isBlank()) {
            found.add(cursor.completion("%utlx", Completion.Kind.KEYWORD, "header", HEADER, HEADER));
        }
        boolean signed =
                cursor.word().text().startsWith("$") || cursor.word().text().startsWith("@");
        if (!signed) {
            whole.names().visibleAt(whole.source(), cursor.offset()).forEach(this::name);
        }
        List<Port> inputs = whole.script().inputs();
        for (int i = 0; i < inputs.size(); i++) {
            String detail =
                    i < whole.script().declaredInputs() ? inputs.get(i).format().keyword() : "from the route";
            add("$" + inputs.get(i).name(), Completion.Kind.INPUT, detail, "");
        }
        if (!signed) {
            KEYWORDS.forEach(keyword -> add(keyword, Completion.Kind.KEYWORD, "", ""));
            Functions.builtins().forEach(this::function);
        }
    }

    private void name(String name, Referent referent) {
        List<Functions.Form> forms = Functions.forms(whole, referent);
        if (!forms.isEmpty()) {
            function(name, forms.get(0));
        } else if (referent instanceof Referent.Variable variable) {
            String type = TypeText.brief(whole.typing().of(variable));
            add(name, Completion.Kind.VARIABLE, type, Functions.commentAbove(whole, variable));
        } else {
            add(name, Completion.Kind.MODULE, "", "");
        }
    }

    private void function(String name, Functions.Form form) {
        add(name, Completion.Kind.FUNCTION, form.signature(), form.documentation());
    }

    private void add(String text, Completion.Kind kind, String detail, String documentation) {
        found.add(cursor.completion(text, kind, detail, documentation, text));
    }
}
