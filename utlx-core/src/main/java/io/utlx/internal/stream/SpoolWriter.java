package io.utlx.internal.stream;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/** Collects the elements of one array in the spool. */
public final class SpoolWriter {
    private static final int PAGE_BYTES = 16 * 1024;

    private final Spool spool;
    private final PageEncoder encoder;
    private final List<Spool.Page> pages = new ArrayList<>();
    private int size;
    private int pageStart;
    private long fullAt;

    SpoolWriter(Spool spool) {
        this.spool = spool;
        this.encoder = new PageEncoder(spool);
    }

    public void add(Value element) {
        int before = encoder.length();
        encoder.add(element);
        spool.budget().tick(1 + ((encoder.length() - before) >> 4));
        if (size == pageStart) {
            // A large value that all records share is written once a page, and so must not fill the page by itself.
            fullAt = Math.max(PAGE_BYTES, 2L * encoder.length());
        }
        size = Math.incrementExact(size);
        if (encoder.length() >= fullAt) {
            endPage();
        }
    }

    private void endPage() {
        pages.add(spool.append(encoder.bytes(), encoder.length(), pageStart, size - pageStart));
        pageStart = size;
        encoder.clear();
    }

    /** The array. Nothing may be added afterwards. */
    public ArrayValue finish() {
        if (size > pageStart) {
            endPage();
        }
        return size == 0 ? ArrayValue.EMPTY : new SpooledArray(spool, List.copyOf(pages), size, null);
    }
}
