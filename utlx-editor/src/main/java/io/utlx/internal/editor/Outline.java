package io.utlx.internal.editor;

import io.utlx.internal.editor.result.OutlineEntry;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The parts of a script, for an editor's list of symbols. */
record Outline(Analysis analysis) {
    List<OutlineEntry> entries() {
        List<OutlineEntry> entries = new ArrayList<>();
        Header header = analysis.tree().header();
        header.inputs().forEach(port -> add(entries, port, OutlineEntry.Kind.INPUT));
        header.outputs().forEach(port -> add(entries, port, OutlineEntry.Kind.OUTPUT));
        for (Body.Import line : analysis.tree().body().imports()) {
            add(entries, line.alias(), OutlineEntry.Kind.MODULE, line.path(), line.span(), List.of());
        }
        entries.addAll(inside(analysis.tree().body().asBlock()));
        return inOrder(entries);
    }

    private void add(List<OutlineEntry> entries, Header.Port port, OutlineEntry.Kind kind) {
        add(entries, port.name(), kind, port.format().text(), port.span(), List.of());
    }

    /** The outermost definitions and members in an expression. */
    private List<OutlineEntry> inside(Expr outer) {
        List<OutlineEntry> entries = new ArrayList<>();
        Deque<Expr> open = new ArrayDeque<>(List.of(outer));
        while (!open.isEmpty()) {
            Expr expr = open.pop();
            if (expr instanceof Expr.Block block) {
                block.definitions().forEach(definition -> add(entries, definition));
                open.push(block.result());
            } else if (expr instanceof Expr.ObjectOf object) {
                for (Expr.Member member : object.members()) {
                    if (member.key() instanceof Expr.Literal key && key.value().isScalar()) {
                        Name name = new Name(key.value().text(), key.span());
                        add(entries, name, OutlineEntry.Kind.MEMBER, "", member.span(), inside(member.value()));
                    } else {
                        open.push(member.value());
                    }
                }
            } else {
                expr.children().forEach(open::push);
            }
        }
        return inOrder(entries);
    }

    private void add(List<OutlineEntry> entries, Expr.Definition definition) {
        boolean function = definition.value() instanceof Expr.Lambda;
        add(
                entries,
                definition.name(),
                function ? OutlineEntry.Kind.FUNCTION : OutlineEntry.Kind.VARIABLE,
                definition.value() instanceof Expr.Lambda lambda ? Functions.parameters(lambda) : "",
                definition.span(),
                inside(definition.value()));
    }

    private void add(
            List<OutlineEntry> entries,
            Name name,
            OutlineEntry.Kind kind,
            String detail,
            Span span,
            List<OutlineEntry> parts) {
        if (name.text().isBlank()) {
            entries.addAll(parts);
            return;
        }
        Span whole = new Span(
                span.source(),
                Math.min(span.start(), name.span().start()),
                Math.max(span.end(), name.span().end()));
        entries.add(
                new OutlineEntry(name.text(), kind, detail, analysis.range(whole), analysis.range(name.span()), parts));
    }

    private static List<OutlineEntry> inOrder(List<OutlineEntry> entries) {
        return entries.stream()
                .sorted(Comparator.comparingInt(
                                (OutlineEntry entry) -> entry.range().start().line())
                        .thenComparingInt(entry -> entry.range().start().character()))
                .toList();
    }
}
