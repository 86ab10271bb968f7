package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values in order. */
public sealed class ArrayValue extends Value implements Iterable<Value> permits GrownArray, LoneValue, StreamedArray {
    /** The empty array. */
    public static final ArrayValue EMPTY = new ArrayValue(new Value[0]);

    private final Value[] elements;
    private final @Nullable Provenance provenance;
    private volatile @Nullable Object memo;

    private ArrayValue(Value[] elements) {
        this(elements, null);
    }

    ArrayValue(Value[] elements, @Nullable Provenance provenance) {
        this.provenance = provenance;
        this.elements = elements;
    }

    /** An array of these elements. */
    public static ArrayValue of(Value... elements) {
        return new ArrayValue(elements.clone());
    }

    /** An array of the collection's elements. */
    public static ArrayValue copyOf(Collection<? extends Value> elements) {
        return new ArrayValue(elements.toArray(new Value[0]));
    }

    /** Takes over the Java array, which nobody may change afterwards. */
    static ArrayValue wrap(Value[] elements) {
        return new ArrayValue(elements);
    }

    /** Whether this is a {@link StreamedArray}. */
    @Internal
    public final boolean isStreamed() {
        return this instanceof StreamedArray;
    }

    /** The elements for a caller that reads them once and is the last to, so that none has to be kept. */
    @Internal
    public Iterator<Value> drain() {
        return iterator();
    }

    /** The first element or {@link Value#NULL}, without asking for the others. */
    @Internal
    public Value peek() {
        return isEmpty() ? NULL : get(0);
    }

    /** The number of elements. */
    public int size() {
        return elements.length;
    }

    /** Whether there are no elements. */
    public final boolean isEmpty() {
        return size() == 0;
    }

    /** The element at a position from 0. */
    public Value get(int index) {
        return elements[index];
    }

    /** The elements as a read-only list, without copying. */
    public List<Value> asList() {
        return Collections.unmodifiableList(Arrays.asList(elements));
    }

    @Override
    public Iterator<Value> iterator() {
        return Arrays.asList(elements).iterator();
    }

    /** What the evaluator has derived from the elements, such as a join index; it lives as long as they do. */
    @Internal
    public final @Nullable Object memo() {
        return memo;
    }

    /** Replaces the {@link #memo()}. */
    final void remember(Object derived) {
        memo = derived;
    }

    @Internal
    @Override
    public final @Nullable Provenance provenance() {
        return provenance;
    }

    @Override
    ArrayValue with(Provenance remembered) {
        return new ArrayValue(elements, remembered);
    }

    /**
     * This array as a selection or a changed copy of another's elements, so that a CSV table keeps its header, a YAML
     * sequence its tag, and YAML documents stay documents.
     */
    final ArrayValue asCopyOf(Value original) {
        Provenance remembered = original instanceof ArrayValue ? original.provenance() : null;
        return remembered == null ? this : with(remembered);
    }

    /** An array of some of this one's elements, in any order; see {@link #asCopyOf}. */
    final ArrayValue selection(List<Value> selected) {
        return copyOf(selected).asCopyOf(this);
    }

    @Override
    public Kind kind() {
        return Kind.ARRAY;
    }

    @Override
    public boolean isScalar() {
        return false;
    }
}
