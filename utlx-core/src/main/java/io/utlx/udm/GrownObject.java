package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object made by laying a few members over another, without copying that. Its values are the leaves of a shallow
 * tree, and a change copies only the path to one of them.
 */
@Internal
public final class GrownObject extends ObjectValue {
    private static final int BITS = 5;
    private static final int WIDTH = 1 << BITS;

    private final Object[] root;

    /** How many bits of a position choose among the nodes below the root. */
    private final int shift;

    private GrownObject(Shape shape, Object[] root, int shift, Origin origin) {
        super(shape, new Value[0], origin);
        this.root = root;
        this.shift = shift;
    }

    /**
     * The members of both, of which the added ones win.
     *
     * @param owner see {@link Shape#plus}
     */
    public static GrownObject of(ObjectValue base, ObjectValue added, Origin origin, Object owner) {
        GrownObject grown = base instanceof GrownObject already ? already : copy(base);
        Shape shape = grown.shape();
        Object[] root = grown.root;
        int shift = grown.shift;
        for (int i = 0; i < added.size(); i++) {
            int position = shape.indexOf(added.key(i));
            if (position < 0) {
                position = shape.size();
                shape = shape.plus(added.key(i), owner);
            }
            if (position >> shift >= WIDTH) {
                Object[] higher = new Object[WIDTH];
                higher[0] = root;
                root = higher;
                shift += BITS;
            }
            root = changed(root, shift, position, added.value(i));
        }
        return new GrownObject(shape, root, shift, origin);
    }

    private static GrownObject copy(ObjectValue object) {
        int shift = 0;
        while (object.size() >> shift >= WIDTH) {
            shift += BITS;
        }
        return new GrownObject(object.shape(), tree(object, 0, shift), shift, object.origin());
    }

    private static Object[] tree(ObjectValue object, int first, int shift) {
        Object[] node = new Object[WIDTH];
        for (int i = 0, position = first; i < WIDTH && position < object.size(); i++, position += 1 << shift) {
            node[i] = shift == 0 ? object.value(position) : tree(object, position, shift - BITS);
        }
        return node;
    }

    private static Object[] changed(Object @Nullable [] node, int shift, int position, Value value) {
        Object[] copy = node == null ? new Object[WIDTH] : node.clone();
        int branch = (position >> shift) % WIDTH;
        copy[branch] = shift == 0 ? value : changed((Object[]) copy[branch], shift - BITS, position, value);
        return copy;
    }

    @Override
    public Value value(int position) {
        Objects.checkIndex(position, size());
        Object[] node = root;
        for (int bits = shift; bits > 0; bits -= BITS) {
            node = (Object[]) node[(position >> bits) % WIDTH];
        }
        return (Value) node[position % WIDTH];
    }
}
