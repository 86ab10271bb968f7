package io.utlx.internal.editor.lsp;

import io.utlx.ModuleResolver;
import io.utlx.Utlx;
import io.utlx.internal.editor.LanguageServices;
import io.utlx.internal.editor.Samples;
import io.utlx.internal.editor.result.Refusal;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editor's texts at one moment, over the files on disk. A script is known by its path, or else by its URI. */
record Workspace(Supplier<Utlx.Builder> settings, SampleFiles samples, List<Path> roots, Map<String, Document> open) {
    record Document(String uri, String text, int version) {
        /** With a blank for a byte order mark, which the editor counts and the services would not. */
        String counted() {
            return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
        }
    }

    static String nameOf(String uri) {
        return pathOf(uri).map(Path::toString).orElse(uri);
    }

    static Optional<Path> pathOf(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Optional.of(Path.of(URI.create(uri)).normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException notAFile) {
            return Optional.empty();
        }
    }

    /** As the editor spells it, if it has the script open. */
    String uriOf(String name) {
        Document document = document(name);
        return document != null ? document.uri : Path.of(name).toUri().toString();
    }

    private @Nullable Document document(String name) {
        // The location of a module has the slashes of its import, whatever the system's are.
        return open.get(open.containsKey(name) ? name : name.replace('/', File.separatorChar));
    }

    String text(String name) {
        try {
            Document document = document(name);
            return document != null ? document.text : Files.readString(Path.of(name));
        } catch (IOException e) {
            throw new Refusal("Cannot read " + name + ": " + e);
        }
    }

    LanguageServices services(String name) {
        Optional<Path> file = pathOf(uriOf(name));
        Supplier<Utlx.Builder> builder =
                () -> file.map(path -> settings.get().modules(modulesOf(path))).orElseGet(settings);
        Document document = document(name);
        String text = document != null ? document.counted() : text(name);
        return new LanguageServices(builder, name, text, file.map(samples::of).orElse(Samples.NONE));
    }

    private ModuleResolver modulesOf(Path script) {
        ModuleResolver files = ModuleResolver.filesUnder(script.resolveSibling("."));
        return location -> {
            Document document = document(location);
            return document != null ? document.counted() : files.load(location);
        };
    }

    /**
     * The scripts that know the names of a script or module: itself, and those that import it. An import leads only
     * downward, so they are in its folder or above, up to the editor's root or else that of the asking script.
     */
    List<LanguageServices> around(String module, String asking) {
        Set<String> names = new TreeSet<>(open.keySet());
        pathOf(uriOf(module)).ifPresent(file -> {
            List<Path> tops = new ArrayList<>(roots);
            Stream.of(module, asking)
                    .forEach(name -> pathOf(uriOf(name)).map(Path::getParent).ifPresent(tops::add));
            for (Path folder = file.getParent();
                    folder != null && tops.stream().anyMatch(folder::startsWith);
                    folder = folder.getParent()) {
                names.addAll(scriptsIn(folder));
            }
        });
        List<LanguageServices> around = new ArrayList<>(List.of(services(module)));
        for (String name : names) {
            if (!name.equals(module) && text(name).contains("import")) {
                Optional.of(services(name))
                        .filter(script -> script.importOf(module).isPresent())
                        .ifPresent(around::add);
            }
        }
        return around;
    }

    private static List<String> scriptsIn(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .map(Path::toString)
                    .filter(name -> name.endsWith(".utlx"))
                    .toList();
        } catch (IOException e) {
            throw new Refusal("Cannot look for scripts in " + folder + ": " + e);
        }
    }
}
