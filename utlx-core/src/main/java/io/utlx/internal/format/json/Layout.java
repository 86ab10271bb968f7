package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.io.SerializedString;
import io.utlx.internal.base.Shape;
import org.jspecify.annotations.Nullable;

/** The keys of an object that was seen before, and for each the site of its value, or null if that is skipped. */
final class Layout {
    static final Layout EMPTY = new Layout(Shape.shared(), new Site[0]);

    private final Shape shape;
    private final SerializedString[] names;
    private final @Nullable Site[] sites;

    Layout(Shape shared, @Nullable Site[] sites) {
        this.shape = shared;
        this.names = shared.keys().stream().map(SerializedString::new).toArray(SerializedString[]::new);
        // Encoded now, so that threads never race to fill their caches.
        for (SerializedString name : names) {
            name.asQuotedUTF8();
            name.asQuotedChars();
        }
        this.sites = sites;
    }

    Shape shape() {
        return shape;
    }

    int size() {
        return names.length;
    }

    SerializedString name(int position) {
        return names[position];
    }

    @Nullable
    Site site(int position) {
        return sites[position];
    }

    /** Whether this starts as the other does, and then has the key, or for a null key ends. */
    boolean continues(Layout other, int count, @Nullable String key) {
        boolean fits = key == null
                ? size() == count
                : size() > count && shape.key(count).equals(key);
        for (int i = 0; fits && i < count; i++) {
            fits = shape.key(i).equals(other.shape.key(i));
        }
        return fits;
    }
}
