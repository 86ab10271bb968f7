package io.utlx.internal.stream;

import io.utlx.internal.base.shape.Provenance;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.StreamedArray;
import io.utlx.udm.Value;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records that are read and mapped as they are asked for, where the compiler has found that they have one consumer.
 * That takes them with {@link #drain}, and nothing is kept. Reading them in any other way puts them in the spool first.
 */
public final class Pipeline extends StreamedArray {
    private final Spool spool;
    private final Iterator<Value> records;
    private boolean drained;
    private @Nullable Value peeked;
    private @Nullable ArrayValue spooled;

    public Pipeline(Iterator<Value> records, Spool spool) {
        this(records, spool, null);
    }

    private Pipeline(Iterator<Value> records, Spool spool, @Nullable Provenance provenance) {
        super(provenance);
        this.records = records;
        this.spool = spool;
    }

    @Override
    public ArrayValue derive(Iterator<Value> results) {
        return new Pipeline(results, spool);
    }

    @Override
    public ArrayValue with(Provenance remembered) {
        return new Pipeline(drain(), spool, remembered);
    }

    @Override
    public Iterator<Value> drain() {
        if (spooled != null) {
            return spooled.iterator();
        }
        if (drained) {
            throw new IllegalStateException("A pipeline has only one consumer");
        }
        drained = true;
        return peeked == null ? records : fromPeeked();
    }

    @Override
    public Value peek() {
        if (spooled != null) {
            return spooled.peek();
        }
        if (peeked == null && !drained && records.hasNext()) {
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

    /** The first time, the action sees the records on their way into the spool. */
    @Override
    public void forEach(Consumer<? super Value> action) {
        if (spooled == null) {
            spooled = spool(action);
        } else {
            spooled.forEach(action);
        }
    }

    private ArrayValue spool(Consumer<? super Value> action) {
        SpoolWriter all = spool.newArray();
        for (Iterator<Value> rest = drain(); rest.hasNext(); ) {
            Value record = rest.next();
            action.accept(record);
            all.add(record);
        }
        return all.finish();
    }

    private ArrayValue spooled() {
        if (spooled == null) {
            spooled = spool(record -> {});
        }
        return spooled;
    }

    @Override
    public Iterator<Value> iterator() {
        return spooled().iterator();
    }

    @Override
    public List<Value> asList() {
        return spooled().asList();
    }

    @Override
    public int size() {
        return spooled().size();
    }

    @Override
    public Value get(int index) {
        return spooled().get(index);
    }
}
