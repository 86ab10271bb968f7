package io.utlx.internal.resolve;

import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.SyntaxTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and loads modules, each once. */
final class Imports {
    private static final int DEEPEST_IMPORT = 64;
    /** Steps down only: no scheme, root, backslash, percent escape, query or placeholder. */
    private static final Pattern FORBIDDEN_IN_PATH = Pattern.compile("^/|(^|/)\\.\\.|[:\\\\%?#{}$\\p{Cntrl}]");

    private final Resolver.@Nullable ModuleParser parser;
    private final Function<SyntaxTree, Referent.Module> resolver;
    private final Diagnostics diagnostics;
    private final Map<String, Referent.Module> modules = new HashMap<>();
    private final List<String> importing = new ArrayList<>();

    Imports(
            Resolver.@Nullable ModuleParser parser,
            Function<SyntaxTree, Referent.Module> resolver,
            Diagnostics diagnostics) {
        this.parser = parser;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
    }

    /** The imports of a script or module, in order. */
    List<Referent.Import> of(SyntaxTree tree) {
        String importer = tree.source().name();
        importing.add(importer);
        List<Referent.Import> imports = new ArrayList<>();
        for (Body.Import line : tree.body().imports()) {
            imports.add(new Referent.Import(line.alias(), module(line, importer)));
        }
        importing.remove(importing.size() - 1);
        return imports;
    }

    private Referent.@Nullable Module module(Body.Import line, String importer) {
        if (line.path().isBlank() || FORBIDDEN_IN_PATH.matcher(line.path()).find()) {
            diagnostics.error(
                    line.pathSpan(),
                    "An import must stay under the location of the importing script",
                    "write a relative path without .., such as \"lib/tax.utlx\"");
            return null;
        }
        int folderEnd =
                Math.max(Math.max(importer.lastIndexOf('/'), importer.lastIndexOf('\\')), importer.lastIndexOf(':'));
        String location = importer.substring(0, folderEnd + 1) + line.path().replaceAll("(?<=^|/)(\\./+|/+)", "");
        if (importing.contains(location) || importing.size() > DEEPEST_IMPORT) {
            diagnostics.error(
                    line.pathSpan(),
                    "These imports form a cycle: " + String.join(" -> ", importing) + " -> " + location);
            return null;
        }
        if (!modules.containsKey(location)) {
            SyntaxTree tree = parse(line, location);
            if (tree != null) {
                modules.put(location, resolver.apply(tree));
            }
        }
        return modules.get(location);
    }

    private @Nullable SyntaxTree parse(Body.Import line, String location) {
        if (parser == null) {
            diagnostics.error(
                    line.pathSpan(), "This script cannot import: its host has given it no place to find modules");
            return null;
        }
        try {
            return parser.parse(location);
        } catch (IOException | UncheckedIOException e) {
            diagnostics.error(line.pathSpan(), "Cannot read the module " + location + ": " + e);
            return null;
        }
    }
}
