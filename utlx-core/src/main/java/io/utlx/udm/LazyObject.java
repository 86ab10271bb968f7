package io.utlx.udm;

import io.utlx.internal.base.shape.Shape;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** See {@link ObjectValue#lazy}. */
final class LazyObject extends ObjectValue {
    private final Function<String, Value> valueOfKey;
    private final AtomicReferenceArray<Value> known;

    LazyObject(Shape shape, Function<String, Value> valueOfKey) {
        super(shape, new Value[0], Origin.COPIED);
        this.valueOfKey = valueOfKey;
        this.known = new AtomicReferenceArray<>(shape.size());
    }

    @Override
    public Value value(int position) {
        Value value = known.get(position);
        if (value == null) {
            value = valueOfKey.apply(key(position));
            known.set(position, value);
        }
        return value;
    }
}
