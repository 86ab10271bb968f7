package io.utlx.internal.editor.lsp;

import io.utlx.Utlx;
import io.utlx.internal.editor.LanguageServices;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What the editor has open. It publishes the diagnostics of all of that, since one script may import another. */
final class Session {
    private final Supplier<Utlx.Builder> settings;
    private final SampleFiles samples;
    private final Map<String, Workspace.Document> open = new LinkedHashMap<>();
    /** Changes that come while a script is checked lead to one more check, not to one each. */
    private final Set<String> waiting = new LinkedHashSet<>();

    private final ExecutorService checker = Executors.newSingleThreadExecutor(Work::thread);
    private List<Path> roots = List.of();
    private @Nullable LanguageClient client;

    Session(Supplier<Utlx.Builder> settings) {
        this.settings = settings;
        this.samples = new SampleFiles(settings);
    }

    synchronized void connect(LanguageClient editor) {
        client = editor;
    }

    synchronized LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    synchronized void setRoots(List<Path> folders) {
        roots = folders;
    }

    synchronized Workspace now() {
        return new Workspace(settings, samples, roots, Map.copyOf(open));
    }

    synchronized void put(Workspace.Document document) {
        String name = Workspace.nameOf(document.uri());
        open.put(name, document);
        check(name);
        String file = name.substring(name.lastIndexOf(File.separatorChar) + 1);
        // A script may reach it through a module that is not open, so any import counts.
        open.forEach((other, its) -> {
            if (its.text().contains("import") || its.text().contains(file)) {
                check(other);
            }
        });
    }

    synchronized void close(String uri) {
        open.remove(Workspace.nameOf(uri));
        Workspace.pathOf(uri).ifPresent(samples::forget);
        client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        checkAll();
    }

    synchronized void checkAll() {
        open.keySet().forEach(this::check);
    }

    private void check(String name) {
        if (waiting.add(name)) {
            checker.execute(() -> publish(name));
        }
    }

    private void publish(String name) {
        Workspace workspace;
        synchronized (this) {
            waiting.remove(name);
            workspace = now();
        }
        Workspace.Document document = workspace.open().get(name);
        if (document == null) {
            return;
        }
        LanguageServices services = workspace.services(name);
        List<Diagnostic> diagnostics = services.diagnostics().stream()
                .map(finding -> finding.location().script().equals(name)
                        ? Protocol.diagnostic(finding)
                        : atImport(finding, services, workspace))
                .toList();
        synchronized (this) {
            if (document.equals(open.get(name))) {
                client().publishDiagnostics(
                                new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
            }
        }
    }

    /** What is wrong in a module is shown where the script imports it, with a link. */
    private static Diagnostic atImport(Finding finding, LanguageServices services, Workspace workspace) {
        Location where = finding.location();
        Place start = new Place(0, 0);
        Location here = new Location("", services.importOf(where.script()).orElse(new Range(start, start)));
        String message = Path.of(where.script()).getFileName() + ":"
                + (where.range().start().line() + 1) + ": " + finding.message();
        Diagnostic diagnostic =
                Protocol.diagnostic(new Finding(finding.severity(), here, message, finding.hint(), List.of()));
        diagnostic.setRelatedInformation(
                List.of(new DiagnosticRelatedInformation(Protocol.location(where, workspace), finding.message())));
        return diagnostic;
    }
}
