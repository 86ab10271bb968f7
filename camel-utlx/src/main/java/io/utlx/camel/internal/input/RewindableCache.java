package io.utlx.camel.internal.input;

import io.utlx.internal.stream.Rewindable;
import java.io.FilterInputStream;
import java.io.InputStream;
import org.apache.camel.StreamCache;

/** A stream cache as a run can read it for a second time. */
final class RewindableCache extends FilterInputStream implements Rewindable {
    private final StreamCache cache;

    private RewindableCache(InputStream stream, StreamCache cache) {
        super(stream);
        this.cache = cache;
    }

    /** The stream, which can be rewound if it is a cache. */
    static InputStream of(InputStream stream) {
        return stream instanceof StreamCache cache ? new RewindableCache(stream, cache) : stream;
    }

    @Override
    public void rewind() {
        cache.reset();
    }
}
