package io.utlx.internal.editor.lsp;

import io.utlx.Utlx;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of the language server, from what it says it can do to its exit code. */
public final class Server implements LanguageServer, WorkspaceService {
    private final Session session;
    private final Requests requests;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean shutDown;
    private boolean canWatchFiles;

    private Server(Supplier<Utlx.Builder> settings) {
        this.session = new Session(settings);
        this.requests = new Requests(session);
    }

    /** Serves one editor until it says exit or goes away, and gives the exit code that the protocol asks for. */
    @SuppressWarnings("FutureReturnValueIgnored") // The end of the listening is the next task of its thread.
    public static int serve(Supplier<Utlx.Builder> settings, InputStream in, OutputStream out) {
        Server server = new Server(settings);
        ExecutorService reader = Executors.newSingleThreadExecutor(Work::thread);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, reader, UnaryOperator.identity());
        server.session.connect(launcher.getRemoteProxy());
        launcher.startListening();
        reader.execute(server::exit);
        return server.exitCode.join();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        session.setRoots(Stream.ofNullable(params.getWorkspaceFolders())
                .flatMap(List::stream)
                .flatMap(folder -> Workspace.pathOf(folder.getUri()).stream())
                .toList());
        Optional<ClientCapabilities> editor = Optional.ofNullable(params.getCapabilities());
        requests.setMarkup(new Markup(editor.map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent()));
        canWatchFiles = editor.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo("utlx", Utlx.version())));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "@", "$", "\"")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentSymbolProvider(true);
        can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        can.setDocumentFormattingProvider(true);
        return can;
    }

    /** Asks to hear of modules, schemas and samples that change on disk. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // If the editor refuses, a change counts from the next edit on.
    public void initialized(InitializedParams params) {
        if (canWatchFiles) {
            List<FileSystemWatcher> watchers = Stream.of("**/*.{utlx,xsd,json,yaml,yml}", "**/*.tests/*")
                    .map(pattern -> new FileSystemWatcher(Either.forLeft(pattern)))
                    .toList();
            Registration files = new Registration(
                    "files", "workspace/didChangeWatchedFiles", new DidChangeWatchedFilesRegistrationOptions(watchers));
            session.client().registerCapability(new RegistrationParams(List.of(files)));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.checkAll();
    }

    /** The settings are the options of the command. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    /** It keeps no trace; without this the library logs an error. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }
}
