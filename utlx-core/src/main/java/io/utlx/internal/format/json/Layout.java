package io.utlx.internal.format.json;

import io.utlx.internal.base.Shape;

/** The keys of an object that was seen before, in order. */
final class Layout {
    static final Layout EMPTY = new Layout(Shape.shared(), new Key[0], 0);

    private final Shape shape;
    private final Key[] keys;
    private final int hash;

    Layout(Shape shared, Key[] keys, int hash) {
        this.shape = shared;
        this.keys = keys;
        this.hash = hash;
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

    /** Whether its keys are the first so many of these names, which have this hash. */
    boolean has(String[] names, int count, int hashOfNames) {
        boolean same = hash == hashOfNames && keys.length == count;
        for (int i = 0; same && i < count; i++) {
            same = shape.key(i).equals(names[i]);
        }
        return same;
    }
}
