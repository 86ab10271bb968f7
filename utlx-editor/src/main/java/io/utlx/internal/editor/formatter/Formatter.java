package io.utlx.internal.editor.formatter;

import io.utlx.Utlx;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives a script the layout of the manual. */
public final class Formatter {
    /** The layout depends on no setting, module or schema. */
    private static final Utlx READER = Utlx.builder().build();

    private Formatter() {}

    /**
     * The text laid out anew, with its byte order mark and its kind of line end.
     *
     * @throws Refusal if it has errors of syntax, which the message lists
     */
    public static String format(String name, String text) {
        ResolvedScript script = READER.resolve(name, text);
        if (script.diagnostics().isBroken()) {
            throw new Refusal(String.valueOf(script.diagnostics().failure().getMessage()));
        }
        Pieces pieces = new Pieces(script.tree());
        List<Construct> constructs = Constructs.of(script.tree(), pieces);
        Spreading.apply(pieces, constructs);
        String formatted = Printer.print(pieces, new Indentation(pieces, constructs));

        ResolvedScript result = READER.resolve(name, formatted);
        if (result.diagnostics().isBroken() || !meaning(result.tree()).equals(meaning(script.tree()))) {
            throw new Refusal(name + ": a new layout would change what this script means; please report that");
        }
        int lineEnd = text.indexOf('\n');
        boolean crlf = lineEnd > 0 && text.charAt(lineEnd - 1) == '\r';
        return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + (crlf ? formatted.replace("\n", "\r\n") : formatted);
    }

    /** The tokens, and which of them each expression spans. */
    private static List<String> meaning(SyntaxTree tree) {
        Pieces pieces = new Pieces(tree);
        List<String> meaning = new ArrayList<>();
        tree.tokens().forEach(token -> meaning.add(token.span().text()));
        Stream.concat(tree.header().inputs().stream(), tree.header().outputs().stream())
                .forEach(port ->
                        meaning.add(port.name().text() + " " + port.format().text()));
        for (Expr expr : Trees.all(tree.body().asBlock())) {
            meaning.add(expr.getClass().getName() + pieces.first(expr.span()) + " " + pieces.last(expr.span()));
        }
        return meaning;
    }
}
