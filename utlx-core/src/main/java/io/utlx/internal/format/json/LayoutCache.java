package io.utlx.internal.format.json;

import io.utlx.internal.format.Projection;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What one reader has learnt about the keys of its documents. It is bounded, since keys come from outside, and starts
 * afresh when it keeps missing, so that odd messages cannot slow a route for good.
 */
final class LayoutCache {
    /** The bounds of one tree of sites, counted in what a key takes. */
    static final class Room {
        private static final int KEYS = 4096;
        private static final int MISSES = 100_000;

        private final AtomicInteger keysLeft = new AtomicInteger(KEYS);
        // Need not be exact.
        private int misses;

        boolean has(int keys) {
            return keysLeft.get() >= keys;
        }

        boolean take(int keys) {
            return has(keys) && keysLeft.addAndGet(-keys) >= 0;
        }

        void missed() {
            if (misses < MISSES) {
                misses++;
            }
        }
    }

    private record Tree(Room room, Site root) {}

    private final Projection projection;
    private volatile Tree tree;

    LayoutCache(Projection projection) {
        this.projection = projection;
        this.tree = plant(projection);
    }

    private static Tree plant(Projection projection) {
        Room room = new Room();
        return new Tree(room, new Site(projection, room));
    }

    Site root() {
        Tree current = tree;
        if (current.room.misses >= Room.MISSES) {
            current = plant(projection);
            tree = current;
        }
        return current.root;
    }
}
