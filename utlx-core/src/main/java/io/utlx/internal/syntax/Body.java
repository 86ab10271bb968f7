package io.utlx.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a script or module says after its header.
 *
 * @param result absent in a module
 * @param resultPosition how many of the definitions are written before the result
 * @param span from the end of the header to the end of the text
 * @param end where the last token ends
 */
public record Body(
        List<Import> imports,
        List<Expr.Definition> definitions,
        @Nullable Expr result,
        int resultPosition,
        Span span,
        Span end) {
    public record Import(String path, Span pathSpan, Name alias, Span span) {}

    /** The definitions and the result as one expression, with a gap for a result that is absent. */
    public Expr.Block asBlock() {
        return result == null
                ? new Expr.Block(
                        Expr.Block.Form.LINES, definitions, new Expr.Invalid(List.of(), end), definitions.size(), span)
                : new Expr.Block(Expr.Block.Form.LINES, definitions, result, resultPosition, span);
    }
}
