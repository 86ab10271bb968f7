package io.utlx.internal.editor.formatter;

import io.utlx.internal.syntax.Token;

/** Whether a blank stands between two pieces on one line. */
final class Spacing {
    private Spacing() {}

    static boolean between(Piece left, Piece right) {
        if (left.has(Piece.Role.INFIX) || right.has(Piece.Role.INFIX)) {
            return true;
        }
        if (left.is("{") || right.is("}")) {
            return left.is("{") ? left.has(Piece.Role.PADDED) : right.has(Piece.Role.PADDED);
        }
        if (left.is("-")) {
            // Three signs in a row would be the end of a header.
            return right.is("-");
        }
        boolean tight = left.is("(", "[", ".", "?.", "..", "...", "@", "$", "^", "%", "!", "<")
                || right.is(")", "]", ",", ";", ":", ".", "?.", "..", "?", "<", ">", ">=")
                || right.has(Piece.Role.SUFFIX);
        return !tight && !isOneName(left, right);
    }

    /** The lexer cuts a name such as {@code line-2b} into several tokens. */
    private static boolean isOneName(Piece left, Piece right) {
        if (!right.token.attached()) {
            return false;
        }
        boolean afterNumber = left.token.type() == Token.Type.NUMBER;
        return right.is("-")
                ? !right.has(Piece.Role.SIGN) && (afterNumber || left.token.type() == Token.Type.NAME)
                : afterNumber && right.token.type() == Token.Type.NAME;
    }
}
