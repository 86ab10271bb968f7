package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.UtlxException;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Frame;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.RunClock;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.FailedCheck;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** What all parts of one compilation share. */
final class Context {
    /** Folding is for small things; whatever is larger or slower waits for run time. */
    private static final long FOLDED_BYTES = 256 * 1024;

    private static final Duration FOLDING_TIME = Duration.ofMillis(200);
    private static final long ALL_FOLDED_BYTES = 16 * FOLDED_BYTES;
    private static final Duration ALL_FOLDING_TIME = Duration.ofSeconds(2);

    private final Settings settings;
    private final Dialect dialect;
    private final NumberMode numbers;
    private final Diagnostics diagnostics;
    private final Resolution names;
    private final Slots slots = new Slots();
    private final Dependencies dependencies;
    private final IdentityHashMap<Expr, Node> lowered = new IdentityHashMap<>();
    private final List<Runnable> postponed = new ArrayList<>();
    private final Limits foldingLimits;
    private long foldedBytes;
    private long foldingNanos;
    private boolean needsParents;

    Context(ResolvedScript script, Settings settings, Diagnostics diagnostics) {
        this.settings = settings;
        this.dialect = script.dialect();
        this.numbers = script.numbers();
        this.diagnostics = diagnostics;
        this.names = script.names();
        this.dependencies = new Dependencies(names);
        Limits limits = settings.limits();
        this.foldingLimits = limits.withMaxBuiltBytes(Math.min(FOLDED_BYTES, limits.maxBuiltBytes()))
                .withTimeout(Collections.min(List.of(FOLDING_TIME, limits.timeout())));
    }

    Settings settings() {
        return settings;
    }

    Resolution names() {
        return names;
    }

    Slots slots() {
        return slots;
    }

    Dependencies dependencies() {
        return dependencies;
    }

    Node lowered(Expr expr) {
        return Objects.requireNonNull(lowered.get(expr));
    }

    Node noteLowered(Expr expr, Node node) {
        lowered.put(expr, node);
        return node;
    }

    /** Puts off planning until the whole script is lowered. */
    void postpone(Runnable planning) {
        postponed.add(planning);
    }

    /** Does what was put off; the script must have no errors. */
    void plan() {
        postponed.forEach(Runnable::run);
    }

    boolean follows(Rule rule) {
        return rule.holdsIn(dialect);
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    boolean needsParents() {
        return needsParents;
    }

    void requireParents() {
        needsParents = true;
    }

    /** Stands for what has an error, so that compilation can go on and find others. It is never evaluated. */
    static Node broken(Span at) {
        return new SlotRead(0, 0, at);
    }

    /** A run for work done at compile time. */
    Run preparation() {
        return new Run(new Budget(foldingLimits), dialect, numbers, new Value[0]);
    }

    /** The value of a pure node whose children are constants; if evaluating it fails, the error waits for run time. */
    Node fold(Node node) {
        boolean affordable = foldedBytes < ALL_FOLDED_BYTES && foldingNanos < ALL_FOLDING_TIME.toNanos();
        if (!settings.optimise() || !affordable || !node.children().stream().allMatch(Constant.class::isInstance)) {
            return node;
        }
        Run run = preparation();
        long started = RunClock.now();
        try {
            Value value = node.eval(new Frame(new Value[0], null, run));
            foldedBytes += run.budget().mark();
            // The truth of a failed check depends on its coming straight from the call.
            return value instanceof FunctionValue || value instanceof FailedCheck ? node : new Constant(value);
        } catch (UtlxException | StackOverflowError e) {
            return node;
        } finally {
            foldingNanos += RunClock.now() - started;
        }
    }

    /** The value of a number literal. Whole numbers, and all numbers in decimal mode, are exact. */
    Node number(Expr.Numeral numeral) {
        NumberValue exact = Objects.requireNonNull(Numbers.parse(numeral.digits(), preparation()));
        if (numbers == NumberMode.DECIMAL || exact.isLong()) {
            return new Constant(exact);
        }
        if (Double.isInfinite(exact.doubleValue())) {
            diagnostics.error(numeral.span(), "This number is too large", "the option numbers: \"decimal\" allows it");
            return broken(numeral.span());
        }
        // A long id in a script must equal the same id in a message.
        boolean digitsOnly = numeral.digits().chars().allMatch(c -> c == '-' || Character.isDigit(c));
        return new Constant(digitsOnly ? exact : NumberValue.of(exact.doubleValue()));
    }
}
