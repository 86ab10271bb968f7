package io.utlx.internal.syntax;

import java.util.List;

/**
 * A script or module as it is written, whatever its errors.
 *
 * @param tokens all of the text but for blanks and comments, also what the parser had to skip
 * @param comments in the order of the text, each with its marks
 */
public record SyntaxTree(SourceText source, Header header, Body body, List<Token> tokens, List<Span> comments) {}
