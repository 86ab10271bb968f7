package io.utlx.internal.editor.formatter;

import io.utlx.internal.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A token, or a whole template, with the comments and line ends before it. The last one is empty. */
final class Piece {
    /** A comment, and the number of line ends before it. */
    record Comment(String text, int lineEnds) {}

    /** What the tree says of a token whose spelling does not settle its layout. */
    enum Role {
        /** An operator between two operands. */
        INFIX,
        /** The minus sign before an operand. */
        SIGN,
        /** The bracket of a call or an index. */
        SUFFIX,
        /** A brace of a block or a match, which has a blank on its inner side. */
        PADDED,
        /** At the start of a line it stands under the start of its construct. */
        ALIGNED
    }

    final Token token;
    final String text;
    final List<Comment> comments;
    final Set<Role> roles = EnumSet.noneOf(Role.class);
    /** After the last comment. */
    int lineEnds;

    Piece(Token token, String text, List<Comment> comments, int lineEnds) {
        this.token = token;
        this.text = text;
        this.comments = new ArrayList<>(comments);
        this.lineEnds = lineEnds;
    }

    /** Whether it is one of these symbols or words. */
    boolean is(String... spellings) {
        return Arrays.asList(spellings).contains(text);
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    boolean opens() {
        return is("(", "[", "{");
    }

    boolean closes() {
        return is(")", "]", "}");
    }

    boolean startsLine() {
        return lineEnds > 0 || comments.stream().anyMatch(comment -> comment.lineEnds > 0);
    }

    /** Moves it to a line of its own, with the comments that lead up to it. */
    void startLine() {
        if (startsLine()) {
            return;
        }
        if (comments.isEmpty() || closes()) {
            lineEnds = 1;
        } else {
            comments.set(0, new Comment(comments.get(0).text, 1));
        }
    }
}
