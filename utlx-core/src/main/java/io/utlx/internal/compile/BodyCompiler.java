package io.utlx.internal.compile;

import io.utlx.error.ScriptException;
import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Parser;
import io.utlx.internal.syntax.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles the top level of a script, with the modules that it imports. */
final class BodyCompiler {
    private static final int DEEPEST_IMPORT = 64;
    /** Steps down only: no scheme, root, backslash, percent escape, query or placeholder. */
    private static final Pattern FORBIDDEN_IN_PATH = Pattern.compile("^/|(^|/)\\.\\.|[:\\\\%?#{}$\\p{Cntrl}]");

    private final Context context;
    private final ExpressionCompiler expressions;
    private final Map<String, Map<String, Symbol>> modules = new HashMap<>();
    private final List<String> importing = new ArrayList<>();
    /** The modules' definitions, which get their slots in the script's frame and are set before its own. */
    private final List<Bindings.Binding> bindings = new ArrayList<>();

    BodyCompiler(Context context) {
        this.context = context;
        this.expressions = new ExpressionCompiler(context);
    }

    Node script(Body body, Scope scope) {
        importAll(body, scope);
        Expr result = body.result();
        if (result == null) {
            return context.error(body.end(), "The script has no result", "end it with an expression, such as $input");
        }
        Expr.Block block = new Expr.Block(body.definitions(), result, body.resultPosition(), result.span());
        return BlockCompiler.bind(bindings, expressions.compile(block, scope));
    }

    private void importAll(Body body, Scope scope) {
        String importer = body.end().source().name();
        importing.add(importer);
        for (Body.Import line : body.imports()) {
            if (scope.find(line.alias().text()) != null) {
                context.diagnostics()
                        .error(
                                line.alias().span(),
                                "Two modules are named " + line.alias().text());
            }
            scope.define(new Symbol(line.alias(), module(line, importer, scope)));
        }
        importing.remove(importing.size() - 1);
    }

    private Map<String, Symbol> module(Body.Import line, String importer, Scope scope) {
        if (line.path().isBlank() || FORBIDDEN_IN_PATH.matcher(line.path()).find()) {
            throw failure(
                    line,
                    "An import must stay under the location of the importing script",
                    "write a relative path without .., such as \"lib/tax.utlx\"");
        }
        int folderEnd =
                Math.max(Math.max(importer.lastIndexOf('/'), importer.lastIndexOf('\\')), importer.lastIndexOf(':'));
        String location = importer.substring(0, folderEnd + 1) + line.path().replaceAll("(?<=^|/)(\\./+|/+)", "");
        if (importing.contains(location) || importing.size() > DEEPEST_IMPORT) {
            throw failure(
                    line, "These imports form a cycle: " + String.join(" -> ", importing) + " -> " + location, null);
        }
        Map<String, Symbol> members = modules.get(location);
        if (members == null) {
            members = compile(new SourceText(location, load(line, location)), scope.module());
            modules.put(location, members);
        }
        return members;
    }

    private String load(Body.Import line, String location) {
        Settings.ModuleLoader loader = context.settings().modules();
        if (loader == null) {
            throw failure(line, "This script cannot import: its host has given it no place to find modules", null);
        }
        try {
            return loader.load(location);
        } catch (IOException | UncheckedIOException e) {
            throw failure(line, "Cannot read the module " + location + ": " + e, null);
        }
    }

    private Map<String, Symbol> compile(SourceText source, Scope scope) {
        Parser parser = new Parser(source, context.settings().limits(), context.diagnostics());
        Header header = parser.header();
        if (!header.settings().isEmpty()) {
            context.diagnostics()
                    .error(
                            header.settings().get(0).key().span(),
                            "A module has no settings of its own: it takes those of the script that imports it");
        }
        Body body = parser.body(context.dialect(), List.of(), false);
        importAll(body, scope);
        if (body.result() != null) {
            context.diagnostics().error(body.result().span(), "A module holds only lets and functions, and no result");
        }
        return new BlockCompiler(context, expressions).module(body.definitions(), scope.block(), bindings);
    }

    /** Without the module, every use of it would be one more error. */
    private ScriptException failure(Body.Import line, String message, @Nullable String hint) {
        context.diagnostics().error(line.pathSpan(), message, hint);
        return context.diagnostics().failure();
    }
}
