package io.utlx.internal.eval.node;

import io.utlx.internal.eval.Run;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known about one array and one way to search it. Threads that race on it only do some work twice. */
final class Indexes {
    private static final int MOST_PER_ARRAY = 64;
    private static final int MOST_PER_PLAN = 8;

    private record Built(
            int depth, HashIndex index, @Nullable Built older) {}

    private record OnArray(
            Object way,
            Indexes indexes,
            int count,
            @Nullable OnArray older) {}

    /** The run does not hold the values for the sake of an index. */
    private record InRun(List<WeakReference<Value>> values, Indexes indexes) {
        @SuppressWarnings("ReferenceEquality") // Comparing contents would take as long as the search.
        boolean isFor(List<@Nullable Value> others) {
            for (int i = 0; i < others.size(); i++) {
                if (others.get(i) == null || values.get(i).get() != others.get(i)) {
                    return false;
                }
            }
            return true;
        }
    }

    private static final class Recent {
        final IdentityHashMap<SearchPlan, Deque<InRun>> byPlan = new IdentityHashMap<>();
    }

    private int scans;
    private volatile @Nullable Built built;

    /** For keys of the element alone: built once a run for a message, and once for all runs for a lookup table. */
    @SuppressWarnings("ReferenceEquality") // Each place in a script has its own.
    static Indexes keptOn(ArrayValue array, Object way) {
        OnArray newest = (OnArray) array.memo();
        for (OnArray entry = newest; entry != null; entry = entry.older) {
            if (entry.way == way) {
                return entry.indexes;
            }
        }
        OnArray older = newest != null && newest.count < MOST_PER_ARRAY ? newest : null;
        Indexes added = new Indexes();
        ArrayInternals.remember(array, new OnArray(way, added, older == null ? 1 : older.count + 1, older));
        return added;
    }

    /** For keys that hold only in this run, and only while the array and some variables have these values. */
    static Indexes keptIn(Run run, SearchPlan plan, List<@Nullable Value> values) {
        Deque<InRun> recent =
                run.state(Recent.class, Recent::new).byPlan.computeIfAbsent(plan, first -> new ArrayDeque<>());
        for (InRun entry : recent) {
            if (entry.isFor(values)) {
                return entry.indexes;
            }
        }
        if (recent.size() == MOST_PER_PLAN) {
            recent.removeLast();
        }
        Indexes added = new Indexes();
        recent.push(new InRun(values.stream().map(WeakReference<Value>::new).toList(), added));
        return added;
    }

    /** Counts a search, and tells whether so many have come before it. */
    boolean isWorthIt(int earlierScans) {
        return scans >= earlierScans || ++scans > earlierScans;
    }

    /** The index by the first steps of the plan. */
    HashIndex get(int depth, Supplier<HashIndex> build) {
        for (Built entry = built; entry != null; entry = entry.older) {
            if (entry.depth == depth) {
                return entry.index;
            }
        }
        HashIndex index = build.get();
        built = new Built(depth, index, built);
        return index;
    }
}
