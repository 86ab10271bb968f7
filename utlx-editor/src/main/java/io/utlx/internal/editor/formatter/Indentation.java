package io.utlx.internal.editor.formatter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** How far each line is indented: a step further than the line on which the construct around it starts. */
final class Indentation {
    static final int STEP = 2;

    private final Pieces pieces;
    private final int[] ofLine;

    Indentation(Pieces pieces, List<Construct> constructs) {
        this.pieces = pieces;
        this.ofLine = new int[pieces.size()];
        Deque<Construct> open = new ArrayDeque<>();
        int next = 0;
        for (int i = 1; i < pieces.size(); i++) {
            while (next < constructs.size() && constructs.get(next).first() < i) {
                open.push(constructs.get(next++));
            }
            while (!open.isEmpty() && open.getFirst().last() < i) {
                open.pop();
            }
            if (!pieces.get(i).startsLine()) {
                ofLine[i] = ofLine[i - 1];
            } else if (!open.isEmpty()) {
                Construct around = open.getFirst();
                ofLine[i] = ofLine[around.first()] + (isAligned(i, around) ? 0 : STEP);
            }
        }
    }

    /** Of the line that the piece at this position is on. */
    int of(int position) {
        return ofLine[position];
    }

    private boolean isAligned(int position, Construct around) {
        Piece piece = pieces.get(position);
        if (piece.closes() || piece.has(Piece.Role.ALIGNED)) {
            return true;
        }
        boolean leads = pieces.get(around.first()).startsLine();
        if (around.kind() == Construct.Kind.CHOICE && piece.is("else")) {
            Piece branch = pieces.get(pieces.partner(around.first() + 1) + 1);
            return leads || branch.startsLine() || pieces.get(position - 1).startsLine();
        }
        return around.kind() == Construct.Kind.LINES && leads;
    }
}
