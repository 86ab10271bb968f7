package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * An array made by adding to the ends of another, with which it shares a buffer. Only the longest array of a buffer
 * writes into the free room, where no other looks, so each stays as it is.
 */
@Internal
public final class GrownArray extends ArrayValue {
    private static final class Buffer {
        final Object owner;
        final Value[] slots;
        int start;
        int end;

        Buffer(Object owner, ArrayValue base, int roomBefore, int roomAfter) {
            this.owner = owner;
            this.slots = new Value[roomBefore + base.size() + roomAfter];
            this.start = roomBefore;
            this.end = roomBefore;
            for (Value element : base) {
                slots[end++] = element;
            }
        }
    }

    private final Buffer buffer;
    private final int start;
    private final int end;

    private GrownArray(Buffer buffer) {
        super(new Value[0], null);
        this.buffer = buffer;
        this.start = buffer.start;
        this.end = buffer.end;
    }

    /**
     * The elements of all three.
     *
     * @param owner stands for one run, since only one thread may write into a buffer
     */
    public static GrownArray of(List<Value> before, ArrayValue base, List<Value> after, Object owner) {
        Buffer buffer = base instanceof GrownArray grown && grown.hasRoom(before.size(), after.size(), owner)
                ? grown.buffer
                : new Buffer(owner, base, room(before, base, true), room(after, base, false));
        for (int i = before.size() - 1; i >= 0; i--) {
            buffer.slots[--buffer.start] = before.get(i);
        }
        for (Value element : after) {
            buffer.slots[buffer.end++] = element;
        }
        return new GrownArray(buffer);
    }

    /** Room is left where something is added now, or was before. */
    private static int room(List<Value> added, ArrayValue base, boolean inFront) {
        boolean hadRoom =
                base instanceof GrownArray grown && (inFront ? grown.start > 0 : grown.end < grown.buffer.slots.length);
        return added.isEmpty() && !hadRoom ? 0 : added.size() + base.size() / 2;
    }

    @SuppressWarnings("ReferenceEquality") // An owner is nothing but its identity.
    private boolean hasRoom(int before, int after, Object owner) {
        return buffer.owner == owner
                && start == buffer.start
                && end == buffer.end
                && before <= start
                && after <= buffer.slots.length - end;
    }

    /** Whether it was made from the other without a copy. */
    @SuppressWarnings("ReferenceEquality") // A buffer is nothing but its identity.
    public boolean sharesWith(ArrayValue other) {
        return other instanceof GrownArray grown && grown.buffer == buffer;
    }

    @Override
    public int size() {
        return end - start;
    }

    @Override
    public Value get(int index) {
        return buffer.slots[start + Objects.checkIndex(index, size())];
    }

    @Override
    public List<Value> asList() {
        return Collections.unmodifiableList(Arrays.asList(buffer.slots).subList(start, end));
    }

    @Override
    public Iterator<Value> iterator() {
        return asList().iterator();
    }

    @Override
    public ArrayValue with(Provenance remembered) {
        return new ArrayValue(Arrays.copyOfRange(buffer.slots, start, end), remembered);
    }
}
