package io.utlx.internal.editor.lsp;

import io.utlx.internal.editor.LanguageServices;
import io.utlx.internal.editor.formatter.Formatter;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.editor.result.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The requests about a document. Each is answered from the texts as they were when it came. */
final class Requests implements TextDocumentService {
    private final Session session;
    private final Work work = new Work();
    private Markup markup = new Markup(false);
    private CompletableFuture<@Nullable Hover> lastHover = new CompletableFuture<>();

    /** The script that a request is about. */
    private record Asked(Workspace workspace, String name, LanguageServices services) {}

    Requests(Session session) {
        this.session = session;
    }

    void setMarkup(Markup understood) {
        markup = understood;
    }

    private <T extends @Nullable Object> CompletableFuture<T> about(
            TextDocumentIdentifier document, Function<Asked, T> answer) {
        Workspace workspace = session.now();
        String name = Workspace.nameOf(document.getUri());
        return work.answer(() -> answer.apply(new Asked(workspace, name, workspace.services(name))));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        session.put(new Workspace.Document(item.getUri(), item.getText(), item.getVersion()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        params.getContentChanges()
                .forEach(whole ->
                        session.put(new Workspace.Document(document.getUri(), whole.getText(), document.getVersion())));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        session.close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.checkAll();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return about(params.getTextDocument(), asked -> {
            List<Completion> found = asked.services.completions(Protocol.place(params.getPosition()));
            String line = asked.workspace
                    .text(asked.name)
                    .lines()
                    .skip(params.getPosition().getLine())
                    .findFirst()
                    .orElse("");
            return Either.forLeft(IntStream.range(0, found.size())
                    .mapToObj(i -> Protocol.item(found.get(i), i, line))
                    .toList());
        });
    }

    @Override
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return this.<@Nullable SignatureHelp>about(
                params.getTextDocument(),
                asked -> asked.services
                        .signatures(Protocol.place(params.getPosition()))
                        .map(Protocol::help)
                        .orElse(null));
    }

    /** A newer hover ends the run of an older one, since not every editor cancels it. */
    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        Markup understood = markup;
        lastHover.complete(null);
        lastHover = this.<@Nullable Hover>about(
                params.getTextDocument(),
                asked -> asked.services
                        .hover(Protocol.place(params.getPosition()))
                        .map(hover -> new Hover(understood.of(hover), Protocol.range(hover.range())))
                        .orElse(null));
        return lastHover;
    }

    @Override
    public CompletableFuture<Either<List<? extends org.eclipse.lsp4j.Location>, List<? extends LocationLink>>>
            definition(DefinitionParams params) {
        return about(
                params.getTextDocument(),
                asked -> Either.forLeft(asked.services.definition(Protocol.place(params.getPosition())).stream()
                        .map(location -> Protocol.location(location, asked.workspace))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends org.eclipse.lsp4j.Location>> references(ReferenceParams params) {
        boolean withDefinition =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return about(
                params.getTextDocument(),
                asked -> everywhere(
                                asked,
                                params,
                                (script, at) -> script.references(
                                        at.script(), at.range().start(), withDefinition))
                        .stream()
                        .map(location -> Protocol.location(location, asked.workspace))
                        .toList());
    }

    @Override
    public CompletableFuture<
                    @Nullable Either3<org.eclipse.lsp4j.Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
            prepareRename(PrepareRenameParams params) {
        return this
                .<@Nullable Either3<org.eclipse.lsp4j.Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>about(
                        params.getTextDocument(), asked -> {
                            Optional<Range> name = asked.services.renamable(Protocol.place(params.getPosition()));
                            return name.isEmpty() ? null : Either3.forFirst(Protocol.range(name.get()));
                        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return about(
                params.getTextDocument(),
                asked -> Protocol.edits(
                        everywhere(
                                asked,
                                params,
                                (script, at) ->
                                        script.rename(at.script(), at.range().start(), params.getNewName())),
                        asked.workspace));
    }

    /** Asks each script that knows the name at a position about the place where it is defined. */
    private static <T> Set<T> everywhere(
            Asked asked, TextDocumentPositionParams params, BiFunction<LanguageServices, Location, List<T>> question) {
        Place place = Protocol.place(params.getPosition());
        Optional<Location> origin = asked.services.sharedDefinition(place);
        if (origin.isEmpty()) {
            return new LinkedHashSet<>(
                    question.apply(asked.services, new Location(asked.name, new Range(place, place))));
        }
        Set<T> answers = new LinkedHashSet<>();
        for (LanguageServices script : asked.workspace.around(origin.get().script(), asked.name)) {
            answers.addAll(question.apply(script, origin.get()));
        }
        return answers;
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return about(
                params.getTextDocument(),
                asked -> asked.services.outline().stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(Protocol.symbol(entry)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        int firstLine = params.getRange().getStart().getLine();
        int lastLine = params.getRange().getEnd().getLine();
        return about(params.getTextDocument(), asked -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Finding finding : asked.services.diagnostics()) {
                int line = finding.location().range().start().line();
                if (finding.location().script().equals(asked.name) && firstLine <= line && line <= lastLine) {
                    finding.fixes()
                            .forEach(fix ->
                                    actions.add(Either.forRight(Protocol.action(finding, fix, asked.workspace))));
                }
            }
            return actions;
        });
    }

    /** A script with errors of syntax is left alone in silence, since editors format on each save. */
    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return about(params.getTextDocument(), asked -> {
            String text = asked.workspace.text(asked.name);
            try {
                String formatted = Formatter.format(asked.name, text);
                String[] lines = text.split("\r\n|[\r\n]", -1);
                Range whole = new Range(new Place(0, 0), new Place(lines.length - 1, lines[lines.length - 1].length()));
                return formatted.equals(text) ? List.of() : List.of(new TextEdit(Protocol.range(whole), formatted));
            } catch (Refusal e) {
                session.client().logMessage(new MessageParams(MessageType.Info, "Not formatted: " + e.getMessage()));
                return List.of();
            }
        });
    }
}
