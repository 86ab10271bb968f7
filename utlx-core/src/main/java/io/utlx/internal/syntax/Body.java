package io.utlx.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a script or module says after its header.
 *
 * @param result absent in a module
 * @param resultPosition how many of the definitions are written before the result
 * @param end where the text ends
 */
public record Body(
        List<Import> imports,
        List<Expr.Definition> definitions,
        @Nullable Expr result,
        int resultPosition,
        Span end) {
    public record Import(String path, Span pathSpan, Name alias) {}
}
