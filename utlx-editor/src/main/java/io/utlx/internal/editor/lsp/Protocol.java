package io.utlx.internal.editor.lsp;

import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.OutlineEntry;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.editor.result.Signatures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** The results of the services in the protocol's classes. */
final class Protocol {
    private Protocol() {}

    static Place place(Position position) {
        return new Place(position.getLine(), position.getCharacter());
    }

    static org.eclipse.lsp4j.Range range(Range range) {
        return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
    }

    private static Position position(Place place) {
        return new Position(place.line(), place.character());
    }

    static org.eclipse.lsp4j.Location location(Location location, Workspace workspace) {
        return new org.eclipse.lsp4j.Location(workspace.uriOf(location.script()), range(location.range()));
    }

    static WorkspaceEdit edits(Collection<Edit> edits, Workspace workspace) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        for (Edit edit : edits) {
            byUri.computeIfAbsent(workspace.uriOf(edit.location().script()), uri -> new ArrayList<>())
                    .add(new TextEdit(range(edit.location().range()), edit.text()));
        }
        return new WorkspaceEdit(byUri);
    }

    static Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(
                range(finding.location().range()),
                finding.message() + (finding.hint() == null ? "" : "\nhint: " + finding.hint()),
                finding.severity() == Finding.Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "utlx");
    }

    static CodeAction action(Finding finding, Finding.Fix fix, Workspace workspace) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(true);
        action.setDiagnostics(List.of(diagnostic(finding)));
        action.setEdit(edits(List.of(fix.edit()), workspace));
        return action;
    }

    /** Its rank keeps editors from sorting it among the others by name. */
    static CompletionItem item(Completion completion, int rank, String line) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setKind(
                switch (completion.kind()) {
                    case MEMBER -> CompletionItemKind.Field;
                    case ATTRIBUTE, OPTION -> CompletionItemKind.Property;
                    case VARIABLE, INPUT -> CompletionItemKind.Variable;
                    case FUNCTION -> CompletionItemKind.Function;
                    case MODULE -> CompletionItemKind.Module;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case FORMAT -> CompletionItemKind.EnumMember;
                    case VALUE -> CompletionItemKind.Value;
                });
        if (!completion.detail().isEmpty()) {
            item.setDetail(completion.detail());
        }
        if (!completion.documentation().isEmpty()) {
            item.setDocumentation(completion.documentation());
        }
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        // An editor matches this with what is typed, be that a name or the start of a string.
        int start = completion.range().start().character();
        boolean quoted = line.startsWith("\"", start) || line.startsWith("'", start);
        item.setFilterText(
                quoted
                        ? line.charAt(start) + completion.text().substring(1)
                        : completion.label().replace("\"", ""));
        item.setTextEdit(Either.forLeft(new TextEdit(range(completion.range()), completion.text())));
        return item;
    }

    static SignatureHelp help(Signatures signatures) {
        List<SignatureInformation> forms = signatures.forms().stream()
                .map(form -> new SignatureInformation(
                        form.label(),
                        form.documentation(),
                        form.parameters().stream().map(Protocol::parameter).toList()))
                .toList();
        return new SignatureHelp(forms, signatures.activeForm(), signatures.activeParameter());
    }

    private static ParameterInformation parameter(Signatures.Parameter parameter) {
        ParameterInformation information = new ParameterInformation();
        information.setLabel(Tuple.two(parameter.start(), parameter.end()));
        return information;
    }

    static DocumentSymbol symbol(OutlineEntry entry) {
        SymbolKind kind = switch (entry.kind()) {
            case INPUT, OUTPUT -> SymbolKind.Interface;
            case MODULE -> SymbolKind.Module;
            case FUNCTION -> SymbolKind.Function;
            case VARIABLE -> SymbolKind.Variable;
            case MEMBER -> SymbolKind.Field;
        };
        List<DocumentSymbol> children =
                entry.children().stream().map(Protocol::symbol).toList();
        return new DocumentSymbol(
                entry.name(), kind, range(entry.range()), range(entry.selection()), entry.detail(), children);
    }
}
