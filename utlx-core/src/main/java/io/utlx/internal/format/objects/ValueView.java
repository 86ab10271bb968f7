package io.utlx.internal.format.objects;

import io.utlx.udm.Value;

/** A read-only Map or List over a value, which the next transformation takes without converting it again. */
public interface ValueView {
    Value value();
}
