package io.utlx.internal.format.json;

import io.utlx.internal.base.shape.Shape;
import org.jspecify.annotations.Nullable;

/** The keys of an object that was seen before, in order. */
final class Layout {
    static final Layout EMPTY = new Layout(Shape.shared(), new Key[0], 0);

    private static final int LONGEST_LEAD_IN = 128;

    private final Shape shape;
    private final Key[] keys;
    private final int hash;
    // A race only notes one twice, since a spelling is immutable.
    private final @Nullable Spelling[] leadIns;

    Layout(Shape shared, Key[] keys, int hash) {
        this.shape = shared;
        this.keys = keys;
        this.hash = hash;
        this.leadIns = new Spelling[keys.length];
    }

    Shape shape() {
        return shape;
    }

    int size() {
        return keys.length;
    }

    Key key(int position) {
        return keys[position];
    }

    /** All that stood between this member's value and the one before, or the brace, when it was first read quickly. */
    @Nullable
    Spelling leadIn(int position) {
        return leadIns[position];
    }

    void noteLeadIn(int position, byte[] bytes, int from, int to) {
        if (leadIns[position] == null && to - from <= LONGEST_LEAD_IN) {
            leadIns[position] = new Spelling(bytes, from, to);
        }
    }

    /** Whether its keys are the first so many of these names, which have this hash. */
    boolean has(String[] names, int count, int hashOfNames) {
        boolean same = hash == hashOfNames && keys.length == count;
        for (int i = 0; same && i < count; i++) {
            same = shape.key(i).equals(names[i]);
        }
        return same;
    }
}
