package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An array whose elements are not in memory. It belongs to one run, and never reaches the host. */
@Internal
public abstract non-sealed class StreamedArray extends ArrayValue {
    /** For the engine's own subclasses. */
    protected StreamedArray(@Nullable Provenance provenance) {
        super(new Value[0], provenance);
    }

    @Override
    public abstract ArrayValue with(Provenance remembered);

    /** The array of these results, which are computed from this one's elements, and like them stay out of memory. */
    public abstract ArrayValue derive(Iterator<Value> results);
}
