package io.utlx.internal.eval;

import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Hashes that agree with {@link Equality}. Since untyped text adapts, 1, "1", "01" and true share one.
 *
 * <p>An element equals a plain object whatever the attributes of its children, so a hash for all values must leave
 * those out. Elements that differ only in them would then all collide. So an instance counts them for as long as no
 * plain object that it has hashed could meet such an element.
 */
public final class ValueHash {
    /** Differs for each JVM, so that no input can be prepared to collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private final Budget budget;
    private final boolean countsAttributes;

    // A bit for each depth.
    private long attributedElements;
    private long plainObjects;

    private ValueHash(boolean countsAttributes, Budget budget) {
        this.countsAttributes = countsAttributes;
        this.budget = budget;
    }

    /** The hash that is right for any values. */
    public static ValueHash general(Budget budget) {
        return new ValueHash(false, budget);
    }

    /** The hash that tells more elements apart, until it {@link #isSpent()}. */
    public static ValueHash countingAttributes(Budget budget) {
        return new ValueHash(true, budget);
    }

    /** Whether two of the values hashed so far may be equal and yet have different hashes. */
    public boolean isSpent() {
        return (attributedElements & plainObjects) != 0;
    }

    public int of(Value value) {
        return (int) (hash(value, 1, 0) >>> 32);
    }

    /** The parent is the bit of the element whose child this is, or 0. */
    private long hash(Value original, int depth, long parent) {
        Value value = original.unwrap();
        if (value instanceof ArrayValue array) {
            budget.checkDepth(depth);
            long hash = SEED;
            for (Value element : array) {
                hash = mix(hash + hash(element, depth + 1, parent));
            }
            return hash;
        }
        if (value.kind() == Kind.OBJECT) {
            budget.checkDepth(depth);
            ObjectValue members = Equality.compared(value);
            boolean element = Equality.isOfElement(members);
            plainObjects |= element ? 0 : 1L << depth;
            return hashMembers(members, depth, element && countsAttributes ? 1L << depth : 0);
        }
        if (!value.isScalar()) {
            return mix(System.identityHashCode(value));
        }
        ObjectValue attributes = parent == 0 ? ObjectValue.EMPTY : Equality.countedAttributes(original);
        attributedElements |= attributes.size() == 0 ? 0 : parent;
        return hashScalar(value) + hashMembers(attributes, depth, 0);
    }

    private long hashMembers(ObjectValue members, int depth, long parent) {
        long hash = 0;
        for (int i = 0; i < members.size(); i++) {
            hash += mix(hashText(members.key(i)) ^ (31 * hash(members.value(i), depth + 1, parent)));
        }
        return hash;
    }

    private long hashScalar(Value scalar) {
        if (scalar instanceof TemporalValue moment && moment.kind() == Kind.DATE_TIME) {
            return hashText(moment.value().toString());
        }
        NumberValue number = Equality.anyNumber(scalar, budget);
        if (number != null) {
            budget.tick();
            return number.isDouble()
                    ? hashDouble(number.doubleValue())
                    : hashText(number.decimalValue().stripTrailingZeros().toString());
        }
        String text = scalar.text();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return hashDouble(text.length() == "true".length() ? 1 : 0);
        }
        return hashText(text);
    }

    private static long hashDouble(double number) {
        // Adding zero turns -0.0 into 0.0.
        return mix(SEED ^ Double.doubleToLongBits(number + 0.0));
    }

    private long hashText(String text) {
        budget.tick(1 + (text.length() >> 4));
        long hash = SEED;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return mix(hash);
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    }
}
