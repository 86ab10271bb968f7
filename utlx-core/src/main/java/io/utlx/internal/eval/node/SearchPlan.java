package io.utlx.internal.eval.node;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a callback does up to its last equality on a key, so that a search can leave out the elements that it would
 * refuse without an error or an effect. The callback itself is called on the rest, and raises every error.
 */
public final class SearchPlan {
    /** Hashing every key costs about as much as this many scans. */
    private static final int SCANS_BEFORE_INDEXING = 3;

    /** A variable that the element's side reads, seen from the frame that the callback was made in. */
    public record Capture(int hops, int slot) {}

    private final List<SearchStep> steps;
    private final int frames;
    private final List<Capture> captures;
    private final boolean readsInput;

    public SearchPlan(List<SearchStep> steps, int frames, List<Capture> captures, boolean readsInput) {
        this.steps = List.copyOf(steps);
        this.frames = frames;
        this.captures = captures;
        this.readsInput = readsInput;
    }

    Candidates candidates(ArrayValue array, Closure callback, Value wanted) {
        Indexes indexes = indexes(array, callback.outer());
        if (!indexes.isWorthIt(SCANS_BEFORE_INDEXING)) {
            return Candidates.ALL;
        }
        SearchWalk walk = new SearchWalk(steps, frames, callback);
        SearchWalk.End end = walk.probe(wanted, steps.size(), null);
        // The steps that the probe gets through decide which index serves; that index then may show a step to fail.
        while (true) {
            int reached = walk.taken();
            if (walk.keys() == 0 && end == SearchWalk.End.UNKNOWN) {
                return Candidates.ALL;
            }
            SearchWalk.End before = end;
            HashIndex index = indexes.get(reached, () -> new SearchWalk(steps, frames, callback).index(array, reached));
            if (index.hasSamples()) {
                end = walk.probe(wanted, reached, index);
            }
            if (walk.taken() == reached) {
                return index.candidates(walk.hashes(before != SearchWalk.End.REFUSED));
            }
        }
    }

    private Indexes indexes(ArrayValue array, Frame outer) {
        if (captures.isEmpty() && !readsInput) {
            return Indexes.keptOn(array, this);
        }
        List<@Nullable Value> values = new ArrayList<>(captures.size() + 1);
        values.add(array);
        for (Capture capture : captures) {
            values.add(outer.out(capture.hops).slot(capture.slot));
        }
        return Indexes.keptIn(outer.run, this, values);
    }
}
