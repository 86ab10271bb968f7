package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.ValueHash;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The positions that one search of an array has to try: all, or once the array has been searched a few times in the
 * same way, those that a hash index leaves. Any built-in that searches can ask for them, and walk them either way.
 */
public final class Candidates {
    static final Candidates ALL = new Candidates(new long[0], new int[0]);

    private static final int SMALLEST_INDEXED = 16;

    /** Comparing elements is so quick that hashing them costs as much as this many scans. */
    private static final int SCANS_BEFORE_HASHING_ELEMENTS = 12;

    private static final Object BY_ELEMENT = new Object();

    /** Stands for the hash of a value that has none. */
    private static final int UNHASHED = 0;

    private final long[] entries;

    /** The start and end of each run of entries that is left. */
    private final int[] ranges;

    Candidates(long[] entries, int[] ranges) {
        this.entries = entries;
        this.ranges = ranges;
    }

    /** Those for which the test may give this verdict, fail, or have an effect. */
    public static Candidates of(ArrayValue array, FunctionValue test, boolean verdict) {
        if (!isLarge(array) || !(test instanceof Closure closure)) {
            return ALL;
        }
        SearchPlan plan = closure.searches().forVerdict(verdict);
        return plan == null ? ALL : plan.candidates(array, closure, Value.NULL);
    }

    /** Those for which the function may give the same as the value, in any {@link Equality.Sameness}, or fail. */
    public static Candidates withKey(ArrayValue array, FunctionValue key, Value wanted) {
        if (!isLarge(array) || !(key instanceof Closure closure)) {
            return ALL;
        }
        SearchPlan plan = closure.searches().byResult();
        return plan == null ? ALL : plan.candidates(array, closure, wanted);
    }

    /** Those that may equal the value. */
    public static Candidates equalTo(ArrayValue array, Value wanted, Budget budget) {
        Indexes indexes = isLarge(array) ? Indexes.keptOn(array, BY_ELEMENT) : null;
        int hash =
                indexes != null && indexes.isWorthIt(SCANS_BEFORE_HASHING_ELEMENTS) ? hash(wanted, budget) : UNHASHED;
        if (indexes == null || hash == UNHASHED) {
            return ALL;
        }
        return indexes.get(0, () -> byElement(array, budget)).candidates(hash, UNHASHED);
    }

    private static HashIndex byElement(ArrayValue array, Budget budget) {
        HashIndex index = new HashIndex(array.size());
        for (int i = 0; i < array.size(); i++) {
            index.add(i, hash(array.get(i), budget));
        }
        return index.finish();
    }

    private static int hash(Value value, Budget budget) {
        try {
            return Equality.hasOnlyAttributes(value)
                    ? UNHASHED
                    : ValueHash.general(budget).of(value);
        } catch (LimitException e) {
            return SearchWalk.unlessOutOfTime(e, UNHASHED);
        }
    }

    private static boolean isLarge(ArrayValue array) {
        return !array.isStreamed() && array.size() >= SMALLEST_INDEXED;
    }

    public boolean areAll() {
        return ranges.length == 0;
    }

    /** The next position, which is beyond the array if there is none. Start with -1. */
    public int after(int position) {
        if (areAll()) {
            return position + 1;
        }
        int next = Integer.MAX_VALUE;
        for (int i = 0; i < ranges.length; i += 2) {
            while (ranges[i] < ranges[i + 1] && (int) entries[ranges[i]] <= position) {
                ranges[i]++;
            }
            next = ranges[i] < ranges[i + 1] ? Math.min(next, (int) entries[ranges[i]]) : next;
        }
        return next;
    }

    /** The previous position, or -1. Start with the array's size. */
    public int before(int position) {
        if (areAll()) {
            return position - 1;
        }
        int previous = -1;
        for (int i = 1; i < ranges.length; i += 2) {
            while (ranges[i - 1] < ranges[i] && (int) entries[ranges[i] - 1] >= position) {
                ranges[i]--;
            }
            previous = ranges[i - 1] < ranges[i] ? Math.max(previous, (int) entries[ranges[i] - 1]) : previous;
        }
        return previous;
    }

    /** The elements at these positions that pass the test. */
    public List<Value> passing(ArrayValue array, FunctionValue test) {
        List<Value> passed = new ArrayList<>();
        for (int i = after(-1); i < array.size(); i = after(i)) {
            if (test.accepts(array.get(i), i)) {
                passed.add(array.get(i));
            }
        }
        return passed;
    }
}
