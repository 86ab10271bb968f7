package io.utlx.internal.editor.formatter;

import java.util.List;

/** Writes pieces and their comments, with at most one empty line in a row and none just inside brackets. */
final class Printer {
    private final StringBuilder text = new StringBuilder();
    private boolean afterOpening;

    private Printer() {}

    static String print(Pieces pieces, Indentation indentation) {
        Printer printer = new Printer();
        for (int i = 0; i < pieces.size(); i++) {
            printer.print(pieces.get(i), i > 0 && Spacing.between(pieces.get(i - 1), pieces.get(i)), indentation.of(i));
        }
        String all = printer.text.toString().stripTrailing();
        return all.isEmpty() ? all : all + "\n";
    }

    private void print(Piece piece, boolean blank, int indent) {
        int inner = piece.closes() ? indent + Indentation.STEP : indent;
        for (Piece.Comment comment : piece.comments) {
            separate(comment.lineEnds(), true, inner);
            text.append(comment.lineEnds() > 0 ? aligned(comment.text(), inner) : comment.text());
            afterOpening &= comment.lineEnds() == 0;
        }
        boolean afterComment = !piece.comments.isEmpty() && !piece.is(",", ";", ")", "]");
        int lineEnds = piece.closes() ? Math.min(piece.lineEnds, 1) : piece.lineEnds;
        separate(lineEnds, blank || afterComment, indent);
        text.append(piece.text);
        afterOpening = piece.opens();
    }

    private void separate(int lineEnds, boolean blank, int indent) {
        if (text.isEmpty()) {
            return;
        }
        if (lineEnds > 0) {
            text.append(lineEnds > 1 && !afterOpening ? "\n\n" : "\n").append(" ".repeat(indent));
        } else if (blank) {
            text.append(' ');
        }
    }

    /** A comment with a column of stars keeps that column under its first star. */
    private static String aligned(String comment, int indent) {
        List<String> lines = comment.lines().map(String::strip).toList();
        return lines.stream().skip(1).allMatch(line -> line.startsWith("*"))
                ? String.join("\n" + " ".repeat(indent + 1), lines)
                : comment;
    }
}
