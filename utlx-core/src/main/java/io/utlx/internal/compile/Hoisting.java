package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Invariant;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Step;

/** Decides which expressions are an {@link Invariant}: the largest pure ones that a function's calls do not change. */
record Hoisting(Context context) {
    /**
     * The level of the frame that is to keep the expression's value, or {@link Layout#varying()} if none is.
     *
     * @param operand whether it is only looked into. A path elsewhere costs no more than its result is long.
     */
    int level(Expr expr, Layout frame, boolean operand) {
        if (frame.varying() == 0 || !context.settings().optimise() || isCheap(expr, operand)) {
            return frame.varying();
        }
        return Math.min(changesWith(expr, frame), frame.varying());
    }

    /** The level of the innermost function whose calls may change the value. */
    int changesWith(Expr expr, Layout frame) {
        Dependencies.Needs needs = context.dependencies().of(expr);
        int level = needs.pure() ? 0 : frame.level();
        for (Referent.Variable variable : needs.variables()) {
            level = Math.max(level, context.slots().changesWith(variable.name()));
        }
        return level;
    }

    Node keep(Node node, int level, Layout frame, boolean operand) {
        if (node instanceof Lambda || node.children().isEmpty()) {
            return node;
        }
        int hops = frame.level() - level;
        return new Invariant(node, hops, frame.newInvariant(hops), operand);
    }

    private boolean isCheap(Expr expr, boolean operand) {
        Expr start = expr;
        while (!operand && start instanceof Expr.Navigate step && step.step() instanceof Step.Named) {
            start = step.target();
        }
        return start instanceof Expr.Lambda
                || context.names().of(start) != null
                || start.children().isEmpty();
    }
}
