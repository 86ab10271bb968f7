package io.utlx.internal.eval.node;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.ValueHash;
import io.utlx.internal.eval.node.SearchStep.Side;
import io.utlx.internal.eval.node.SearchStep.Term;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FailedCheck;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a plan for one side. An element at which a step fails is filed under the keys before that step,
 * so that exactly those searches try it that a scan would bring to the failure.
 */
final class SearchWalk {
    /** How a step, and with the last one the walk, has ended. */
    enum End {
        PASSED,
        REFUSED,
        /** Only the callback can tell what happens. */
        UNKNOWN
    }

    private final List<SearchStep> steps;
    private final Closure callback;
    private final Budget budget;
    private final Frame[] frames;

    /** The hash of no key, of the first, of the first two and so on. */
    private final int[] prefixes;

    private Side side = Side.PROBE;
    private Value wanted = Value.NULL;
    private @Nullable HashIndex index;
    private int taken;
    private int keys;

    SearchWalk(List<SearchStep> steps, int frames, Closure callback) {
        this.steps = steps;
        this.callback = callback;
        this.budget = callback.outer().run.budget();
        this.frames = new Frame[frames];
        this.prefixes = new int[steps.size() + 1];
    }

    /** The index of the array by so many of the steps. */
    HashIndex index(ArrayValue array, int depth) {
        side = Side.ELEMENT;
        HashIndex built = new HashIndex(array.size());
        index = built;
        for (int i = 0; i < array.size(); i++) {
            Value[] slots = callback.newSlots();
            slots[0] = array.get(i);
            if (callback.parameterCount() > 1) {
                slots[1] = NumberValue.of(i);
            }
            End end = walk(slots, depth);
            if (end != End.REFUSED) {
                built.add(i, end == End.PASSED ? prefixes[keys] : ~prefixes[keys]);
            }
        }
        return built.finish();
    }

    /** With an index, comparisons are tried on its samples. */
    End probe(Value given, int depth, @Nullable HashIndex sampled) {
        wanted = given;
        index = sampled;
        return walk(callback.newSlots(), depth);
    }

    /** How many steps the last walk has passed. */
    int taken() {
        return taken;
    }

    int keys() {
        return keys;
    }

    /** Where the elements are that the probe may bring to a failure and, if asked for, those that may pass. */
    int[] hashes(boolean passing) {
        int[] hashes = Arrays.copyOf(prefixes, keys + (passing ? 2 : 1));
        hashes[hashes.length - 1] = prefixes[keys];
        for (int i = 0; i <= keys; i++) {
            hashes[i] = ~hashes[i];
        }
        return hashes;
    }

    private End walk(Value[] slots, int depth) {
        frames[0] = callback.frameWith(slots);
        keys = 0;
        budget.tick();
        long mark = budget.mark();
        try {
            for (taken = 0; taken < depth; taken++) {
                End end = take(steps.get(taken));
                if (end != End.PASSED) {
                    return end;
                }
            }
            return End.PASSED;
        } catch (EvaluationException | Fault e) {
            return End.UNKNOWN;
        } catch (LimitException e) {
            return unlessOutOfTime(e, End.UNKNOWN);
        } finally {
            budget.release(mark);
        }
    }

    /** Any other limit is for the scan to meet, which may stop before the element that exceeds it. */
    static <T> T unlessOutOfTime(LimitException e, T instead) {
        if (e.option().equals(Limit.TIME.option())) {
            throw e;
        }
        return instead;
    }

    private End take(SearchStep step) {
        if (step instanceof SearchStep.Key key) {
            Term term = side == Side.ELEMENT ? key.element() : key.probe();
            return key(term == null ? wanted : eval(term));
        } else if (step instanceof SearchStep.Guard guard && guard.side() == side) {
            return guard(eval(guard.condition()), guard.wanted());
        } else if (step instanceof SearchStep.Bind bind && (bind.side() == side || bind.side() == Side.BOTH)) {
            frames[bind.frame()].slots[bind.slot()] = eval(bind.value());
        } else if (step instanceof SearchStep.Enter enter) {
            Closure function = (Closure) eval(enter.function());
            frames[enter.frame()] = function.frameWith(function.newSlots());
        } else if (step instanceof SearchStep.Ordered ordered) {
            compare(ordered);
        }
        return End.PASSED;
    }

    private End key(Value value) {
        if (Equality.hasOnlyAttributes(value)) {
            return End.UNKNOWN;
        }
        prefixes[keys + 1] = 31 * prefixes[keys] + ValueHash.general(budget).of(value);
        keys++;
        return End.PASSED;
    }

    private static End guard(Value value, @Nullable Boolean truth) {
        if (value instanceof FailedCheck) {
            return End.UNKNOWN;
        }
        return truth == null || value.isTruthy() == truth ? End.PASSED : End.REFUSED;
    }

    private void compare(SearchStep.Ordered ordered) {
        if (side == Side.ELEMENT) {
            Value value = eval(ordered.element());
            Objects.requireNonNull(index).samples(taken).putIfAbsent(Ordering.sort(value, budget), value);
            return;
        }
        Value value = eval(ordered.probe());
        if (index != null) {
            index.sampled(taken).forEach(sample -> Ordering.compare(sample, value, budget));
        }
    }

    private Value eval(Term term) {
        return term.node().eval(frames[term.frame()]);
    }
}
