package io.utlx.internal.stream;

import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.StreamedArray;
import io.utlx.udm.Value;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array in the spool, which can be read any number of times, a page at a time. What is derived from it is computed
 * at once and spooled too, so that effects and errors come in the order that they have in memory.
 */
final class SpooledArray extends StreamedArray {
    private final Spool spool;
    private final List<Spool.Page> pages;
    private final int size;
    private @Nullable WeakReference<List<Value>> loaded;

    SpooledArray(Spool spool, List<Spool.Page> pages, int size, @Nullable Provenance provenance) {
        super(provenance);
        this.spool = spool;
        this.pages = pages;
        this.size = size;
    }

    @Override
    public ArrayValue derive(Iterator<Value> results) {
        SpoolWriter derived = spool.newArray();
        results.forEachRemaining(derived::add);
        return derived.finish();
    }

    @Override
    public ArrayValue with(Provenance remembered) {
        return new SpooledArray(spool, pages, size, remembered);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Value get(int index) {
        Objects.checkIndex(index, size);
        int low = 0;
        for (int high = pages.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (pages.get(middle).first() <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Spool.Page page = pages.get(low);
        return spool.readRecent(page).get(index - page.first());
    }

    /** Reads all elements into memory, if the limit on what a run builds leaves room for them. */
    @Override
    public List<Value> asList() {
        List<Value> known = loaded == null ? null : loaded.get();
        if (known == null) {
            List<Value> all = new ArrayList<>();
            for (Value element : this) {
                spool.budget()
                        .charge(Sizes.deep(element, spool.budget().limits().maxBuiltBytes()));
                spool.budget().reserveElements(all.size());
                all.add(element);
            }
            known = Collections.unmodifiableList(all);
            loaded = new WeakReference<>(known);
        }
        return known;
    }

    @Override
    public Iterator<Value> iterator() {
        return new Iterator<>() {
            private final Iterator<Spool.Page> rest = pages.iterator();
            private Value[] page = {};
            private int taken;

            @Override
            public boolean hasNext() {
                if (taken == page.length && rest.hasNext()) {
                    page = spool.read(rest.next());
                    taken = 0;
                }
                return taken < page.length;
            }

            @Override
            public Value next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page[taken++];
            }
        };
    }
}
