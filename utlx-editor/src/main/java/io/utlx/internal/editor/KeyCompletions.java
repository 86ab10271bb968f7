package io.utlx.internal.editor;

import io.utlx.internal.check.Offer;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.tree.Brackets;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.eval.Views;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.types.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The keys that the schema of an output allows in the object around a cursor. */
final class KeyCompletions {
    private static final String DECLARATION = "@xmlns";

    private final Cursor cursor;
    private final Analysis keyed;
    private final List<Expr> around;
    /** Null where no key can stand. */
    private final Expr.@Nullable ObjectOf object;

    KeyCompletions(Cursor cursor) {
        List<Brackets.Open> open = Brackets.openAfter(cursor.before());
        boolean inBraces = !open.isEmpty() && open.get(0).token().is("{") && !cursor.follows(":");
        this.cursor = cursor;
        this.keyed = inBraces ? cursor.keyed() : cursor.analysis();
        this.around = inBraces ? Trees.around(keyed.tree(), cursor.word().start()) : List.of();
        this.object = around.size() > 1
                        && around.get(1) instanceof Expr.ObjectOf outer
                        && outer.members().stream().anyMatch(this::isHere)
                ? outer
                : null;
    }

    /** What the schema says of a member as it is written. */
    static Optional<Offer> expected(Analysis analysis, Expr.ObjectOf object, Expr.Member member) {
        return analysis.typing().expectedMembers(object).stream()
                .filter(offer -> names(member, offer))
                .findFirst();
    }

    private static boolean names(Expr.Member member, Offer offer) {
        String key = text(member.key());
        return key.equals(offer.name()) || (offer.type() instanceof ElementType && key.endsWith(":" + offer.name()));
    }

    private static String text(@Nullable Expr expr) {
        return expr instanceof Expr.Literal literal ? literal.value().text() : "";
    }

    private boolean isHere(Expr.Member member) {
        return member.span().start() == cursor.word().start();
    }

    /** Before its first member, an object may still turn out to be a block with a result. */
    boolean isSurelyAKey() {
        return object != null && cursor.follows(",") && !isHere(object.members().get(0));
    }

    List<Completion> find() {
        if (object == null) {
            return List.of();
        }
        List<Expr.Member> others =
                object.members().stream().filter(member -> !isHere(member)).toList();
        Map<String, String> namespaces = namespaces();
        List<Completion> found = new ArrayList<>();
        for (Offer offer : keyed.typing().expectedMembers(object)) {
            if (others.stream().noneMatch(member -> names(member, offer))) {
                String key = prefix(offer, namespaces) + offer.name();
                String text = cursor.isQuoted() ? Spelling.quoted(key) : Spelling.member(key);
                found.add(cursor.completion(offer, text + (cursor.isBeforeColon() ? "" : ": ")));
            }
        }
        return found;
    }

    /** By their prefixes, each with its colon. A function's object gets its own from elsewhere in the script. */
    private Map<String, String> namespaces() {
        List<Expr> nearestFirst = new ArrayList<>(around);
        nearestFirst.addAll(Trees.all(keyed.tree().body().asBlock()));
        Map<String, String> namespaces = new TreeMap<>();
        for (Expr expr : nearestFirst) {
            for (Expr.Member member : expr instanceof Expr.ObjectOf each ? each.members() : List.<Expr.Member>of()) {
                String key = text(member.key());
                if (Views.isDeclaration(key)) {
                    String prefix = key.equals(DECLARATION) ? "" : key.substring(DECLARATION.length() + 1) + ":";
                    namespaces.putIfAbsent(prefix, text(member.value()));
                }
            }
        }
        return namespaces;
    }

    private static String prefix(Offer offer, Map<String, String> namespaces) {
        return namespaces.keySet().stream()
                .filter(prefix -> offer.type() instanceof ElementType element
                        && element.namespace().equals(namespaces.get(prefix)))
                .findFirst()
                .orElse("");
    }
}
