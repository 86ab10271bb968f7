package io.utlx.internal.editor.tree;

import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Walks expressions without recursion, since a chain of else-ifs nests as deep as it is long. */
public final class Trees {
    private Trees() {}

    /** The expression and all inside it, each before its parts. */
    public static List<Expr> all(Expr root) {
        List<Expr> all = new ArrayList<>();
        Deque<Expr> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Expr next = open.pop();
            all.add(next);
            List<Expr> children = next.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                open.push(children.get(i));
            }
        }
        return all;
    }

    /** The expressions that a cursor is in or at an end of, the innermost first. Between two it takes the later. */
    public static List<Expr> around(SyntaxTree tree, int offset) {
        List<Expr> path = new ArrayList<>();
        for (Expr inner = tree.body().asBlock(); inner != null; ) {
            path.add(inner);
            inner = inner.children().stream()
                    .filter(child -> child.span().touches(tree.source(), offset))
                    .reduce((earlier, later) -> later)
                    .orElse(null);
        }
        Collections.reverse(path);
        return path;
    }
}
