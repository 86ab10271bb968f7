package io.utlx.internal.editor.formatter;

import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A script without errors of syntax as a row of pieces, which are known by their positions in it. */
final class Pieces {
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] starts;
    private final int[] partners;

    Pieces(SyntaxTree tree) {
        cut(tree);
        starts = pieces.stream().mapToInt(piece -> piece.token.span().start()).toArray();
        starts[starts.length - 1] = Integer.MAX_VALUE;
        partners = new int[pieces.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (get(i).opens()) {
                open.push(i);
            } else if (get(i).closes()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
    }

    private void cut(SyntaxTree tree) {
        String text = tree.source().text();
        Map<Integer, Integer> templateEnds = new HashMap<>();
        for (Expr expr : Trees.all(tree.body().asBlock())) {
            if (expr instanceof Expr.Template) {
                templateEnds.put(expr.span().start(), expr.span().end());
            }
        }
        Deque<Span> comments = new ArrayDeque<>(tree.comments());
        int taken = 0;
        for (Token token : tree.tokens()) {
            boolean last = token.type() == Token.Type.END;
            int start = last ? text.length() : token.span().start();
            if (start < taken) {
                continue;
            }
            List<Piece.Comment> before = new ArrayList<>();
            while (!comments.isEmpty() && comments.getFirst().start() < start) {
                Span comment = comments.removeFirst();
                if (comment.start() >= taken) {
                    before.add(new Piece.Comment(comment.text().strip(), lineEnds(text, taken, comment.start())));
                    taken = comment.end();
                }
            }
            int end =
                    last ? start : templateEnds.getOrDefault(start, token.span().end());
            pieces.add(new Piece(token, text.substring(start, end), before, lineEnds(text, taken, start)));
            taken = end;
        }
    }

    private static int lineEnds(String text, int from, int to) {
        return (int) text.substring(from, to).chars().filter(c -> c == '\n').count();
    }

    int size() {
        return pieces.size();
    }

    Piece get(int position) {
        return pieces.get(position);
    }

    int first(Span span) {
        return from(span.start());
    }

    int last(Span span) {
        return after(span) - 1;
    }

    int after(Span span) {
        return from(span.end());
    }

    /** The other one of a pair of brackets. */
    int partner(int bracket) {
        return partners[bracket];
    }

    private int from(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }
}
