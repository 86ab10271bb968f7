package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SearchPlan;
import io.utlx.internal.eval.node.SearchPlan.Capture;
import io.utlx.internal.eval.node.SearchStep;
import io.utlx.internal.eval.node.SearchStep.Side;
import io.utlx.internal.eval.node.SearchStep.Term;
import io.utlx.internal.eval.node.Searches;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link SearchPlan} of a callback. It follows the conditions in the order of their evaluation, into lets and
 * the script's functions, and stops at the first that may have an effect or whose failure it cannot foresee.
 */
final class JoinPlanner {
    private static final int MOST_CALLS = 16;

    /** The callback or a function that it calls, with the sides of its parameters and lets. */
    private record Scope(int frame, int level, Map<Name, Side> sides) {}

    /**
     * What an expression reads.
     *
     * @param probe whether it reads a parameter or let that has no value while elements are indexed
     * @param outer the variables from outside the callback
     */
    private record Reads(boolean element, boolean probe, Set<Name> outer, boolean input, boolean pure) {}

    private final Context context;
    private final Scope callback;
    private final List<SearchStep> steps = new ArrayList<>();

    /** For each step, what it reads of the element's side. */
    private final List<@Nullable Reads> indexed = new ArrayList<>();

    private int frames = 1;

    private JoinPlanner(Context context, Expr.Lambda lambda, int level) {
        this.context = context;
        this.callback = new Scope(0, level, new HashMap<>());
        lambda.parameters().forEach(parameter -> callback.sides.put(parameter.name(), Side.ELEMENT));
    }

    /** Plans for a lambda whose frame has this level, once the whole script is lowered. */
    static void plan(Context context, Expr.Lambda lambda, int level, Searches searches) {
        searches.set(
                new JoinPlanner(context, lambda, level).asTest(lambda.body(), true),
                new JoinPlanner(context, lambda, level).asTest(lambda.body(), false),
                new JoinPlanner(context, lambda, level).asKey(lambda.body()));
    }

    private @Nullable SearchPlan asTest(Expr body, boolean verdict) {
        condition(body, verdict, callback);
        return finish();
    }

    private @Nullable SearchPlan asKey(Expr body) {
        Reads reads = reads(body, callback);
        if (isOfElement(reads, true)) {
            add(new SearchStep.Key(term(body, callback), null), reads);
        }
        return finish();
    }

    private @Nullable SearchPlan finish() {
        truncate(afterLastKey());
        Set<Capture> captures = new HashSet<>();
        boolean readsInput = false;
        for (Reads reads : indexed) {
            if (reads != null) {
                readsInput |= reads.input;
                for (Name name : reads.outer) {
                    int hops = callback.level - 1 - context.slots().level(name);
                    captures.add(new Capture(hops, context.slots().of(name)));
                }
            }
        }
        return steps.isEmpty() ? null : new SearchPlan(steps, frames, List.copyOf(captures), readsInput);
    }

    /** Adds the steps for a condition that must have this truth, and tells whether what follows it may be planned. */
    private boolean condition(Expr expr, boolean wanted, Scope scope) {
        if (expr instanceof Expr.Group group) {
            return condition(group.inner(), wanted, scope);
        } else if (expr instanceof Expr.Not not) {
            return condition(not.operand(), !wanted, scope);
        } else if (expr instanceof Expr.Block block) {
            return lets(block, scope) && condition(block.result(), wanted, scope);
        } else if (expr instanceof Expr.Binary both && both.operator() == (wanted ? Operator.AND : Operator.OR)) {
            return condition(both.left(), wanted, scope) && condition(both.right(), wanted, scope);
        } else if (expr instanceof Expr.Binary equality
                && equality.operator() == (wanted ? Operator.EQUAL : Operator.NOT_EQUAL)
                && !(equality.right() instanceof Expr.Literal literal
                        && literal.value().isNull())
                && (key(equality.left(), equality.right(), scope) || key(equality.right(), equality.left(), scope))) {
            return true;
        }
        int start = steps.size();
        boolean followed = call(expr, wanted, scope);
        if (followed || afterLastKey() > start) {
            return followed;
        }
        truncate(start);
        if (guard(expr, wanted, scope, false) || foreseeable(expr, scope)) {
            return true;
        }
        truncate(start);
        return guard(expr, wanted, scope, true);
    }

    private boolean key(Expr key, Expr probe, Scope scope) {
        Reads reads = reads(key, scope);
        return isOfElement(reads, true)
                && isOfProbe(reads(probe, scope))
                && add(new SearchStep.Key(term(key, scope), term(probe, scope)), reads);
    }

    /** A condition of one side alone; without a wanted truth, an operand that only must not fail. */
    private boolean guard(Expr expr, @Nullable Boolean wanted, Scope scope, boolean lastResort) {
        Reads reads = reads(expr, scope);
        if (isOfProbe(reads)) {
            return add(new SearchStep.Guard(Side.PROBE, term(expr, scope), wanted), null);
        }
        return isOfElement(reads, lastResort)
                && add(new SearchStep.Guard(Side.ELEMENT, term(expr, scope), wanted), reads);
    }

    /** An expression of both sides, of which each side by itself shows whether it can fail. */
    private boolean foreseeable(Expr expr, Scope scope) {
        if (guard(expr, null, scope, false)) {
            return true;
        }
        if (!(expr instanceof Expr.Binary binary)) {
            return (expr instanceof Expr.Group || expr instanceof Expr.Not || expr instanceof Expr.If)
                    && expr.children().stream().allMatch(part -> foreseeable(part, scope));
        }
        return switch (binary.operator()) {
            case AND, OR, OR_ELSE, EQUAL, NOT_EQUAL ->
                foreseeable(binary.left(), scope) && foreseeable(binary.right(), scope);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                ordered(binary.left(), binary.right(), scope) || ordered(binary.right(), binary.left(), scope);
            default -> false;
        };
    }

    private boolean ordered(Expr ofElement, Expr ofProbe, Scope scope) {
        Reads reads = reads(ofElement, scope);
        return isOfElement(reads, false)
                && isOfProbe(reads(ofProbe, scope))
                && add(new SearchStep.Ordered(term(ofElement, scope), term(ofProbe, scope)), reads);
    }

    private boolean lets(Expr.Block block, Scope scope) {
        return block.resultPosition() == block.definitions().size()
                && block.definitions().stream().noneMatch(let -> let.value() instanceof Expr.Lambda)
                && block.definitions().stream().allMatch(let -> bind(let.value(), scope, let.name(), scope));
    }

    private boolean call(Expr expr, boolean wanted, Scope scope) {
        Expr.Call call = Dependencies.asCall(expr);
        if (call == null
                || frames > MOST_CALLS
                || !(context.names().of(call.callee()) instanceof Referent.Variable function)
                || !(function.value() instanceof Expr.Lambda lambda)
                || function.function().isEmpty()) {
            return false;
        }
        Node callee = context.slots().read(function, scope.level, call.callee().span());
        Scope inner = new Scope(frames++, context.slots().level(function.name()) + 1, new HashMap<>());
        add(new SearchStep.Enter(new Term(callee, scope.frame), inner.frame), null);
        for (int i = 0; i < lambda.parameters().size(); i++) {
            if (!bind(call.arguments().get(i), scope, lambda.parameters().get(i).name(), inner)) {
                return false;
            }
        }
        return condition(lambda.body(), wanted, inner);
    }

    private boolean bind(Expr value, Scope from, Name variable, Scope to) {
        Reads reads = reads(value, from);
        if (!isOfProbe(reads) && !isOfElement(reads, true)) {
            return false;
        }
        boolean constant = !reads.probe && !reads.input && reads.outer.isEmpty();
        Side side = reads.element ? Side.ELEMENT : constant ? Side.BOTH : Side.PROBE;
        to.sides.put(variable, side);
        return add(
                new SearchStep.Bind(
                        side, term(value, from), to.frame, context.slots().of(variable)),
                reads.element ? reads : null);
    }

    /**
     * An index serves for as long as the variables in its keys stay the same. Those of a function may change with
     * each search, and so must not spoil a key that is already found.
     */
    private boolean isOfElement(Reads reads, boolean lastResort) {
        return reads.pure
                && reads.element
                && !reads.probe
                && ((lastResort && afterLastKey() == 0)
                        || reads.outer.stream().allMatch(name -> context.slots().level(name) == 0));
    }

    private static boolean isOfProbe(Reads reads) {
        return reads.pure && !reads.element;
    }

    private Reads reads(Expr expr, Scope scope) {
        Dependencies.Needs needs = context.dependencies().of(expr);
        boolean element = false;
        boolean probe = false;
        Set<Name> outer = new HashSet<>();
        for (Referent.Variable variable : needs.variables()) {
            Side side = scope.sides.get(variable.name());
            element |= side == Side.ELEMENT;
            probe |= side == Side.PROBE;
            if (side == null && !context.slots().isConstant(variable.name())) {
                outer.add(variable.name());
            }
        }
        return new Reads(element, probe, outer, needs.readsInput(), needs.pure());
    }

    private Term term(Expr expr, Scope scope) {
        return new Term(context.lowered(expr), scope.frame);
    }

    private boolean add(SearchStep step, @Nullable Reads ofElement) {
        indexed.add(ofElement);
        return steps.add(step);
    }

    private int afterLastKey() {
        int end = steps.size();
        while (end > 0 && !(steps.get(end - 1) instanceof SearchStep.Key)) {
            end--;
        }
        return end;
    }

    private void truncate(int size) {
        steps.subList(size, steps.size()).clear();
        indexed.subList(size, indexed.size()).clear();
    }
}
