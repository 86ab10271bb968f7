package io.utlx.udm;

import io.utlx.internal.base.Provenance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link ArrayValue#streamed}. */
final class StreamedArray extends ArrayValue {
    private final Iterator<Value> records;
    private boolean taken;
    private @Nullable Value peeked;
    private @Nullable List<Value> collected;

    StreamedArray(Iterator<Value> records, @Nullable Provenance provenance) {
        super(new Value[0], provenance);
        this.records = records;
    }

    @Override
    public ArrayValue with(Provenance remembered) {
        return isStreamed()
                ? new StreamedArray(iterator(), remembered)
                : copyOf(asList()).with(remembered);
    }

    @Override
    public boolean isStreamed() {
        return collected == null;
    }

    @Override
    public Iterator<Value> iterator() {
        if (collected != null) {
            return collected.iterator();
        }
        if (taken) {
            throw new IllegalStateException("A streamed array can be read only once");
        }
        taken = true;
        return peeked == null ? records : fromPeeked();
    }

    @Override
    public Value peek() {
        if (collected != null) {
            return super.peek();
        }
        if (peeked == null && !taken && records.hasNext()) {
            peeked = records.next();
        }
        return peeked == null ? NULL : peeked;
    }

    private Iterator<Value> fromPeeked() {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return peeked != null || records.hasNext();
            }

            @Override
            public Value next() {
                Value first = peeked;
                peeked = null;
                return first != null ? first : records.next();
            }
        };
    }

    @Override
    public List<Value> asList() {
        if (collected == null) {
            List<Value> all = new ArrayList<>();
            iterator().forEachRemaining(all::add);
            collected = Collections.unmodifiableList(all);
        }
        return collected;
    }

    @Override
    public int size() {
        return asList().size();
    }

    @Override
    public Value get(int index) {
        return asList().get(index);
    }
}
