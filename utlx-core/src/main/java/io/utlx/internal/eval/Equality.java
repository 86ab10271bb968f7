package io.utlx.internal.eval;

import io.utlx.internal.base.NumberText;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The operator {@code ==}, and a hash that agrees with it. */
public final class Equality {
    /** Differs for each JVM, so that no input can be prepared to collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private Equality() {}

    public static boolean equal(Value a, Value b, Budget budget) {
        if (a instanceof StringValue x && b instanceof StringValue y && !x.isUntyped()) {
            return sameText(x, y, budget);
        }
        return equal(a, b, 1, budget);
    }

    private static boolean equal(Value left, Value right, int depth, Budget budget) {
        Value a = left.unwrap();
        Value b = right.unwrap();
        if (a.kind() == Kind.OBJECT && b.kind() == Kind.OBJECT) {
            budget.checkDepth(depth);
            return sameMembers(compared(a), compared(b), depth, budget);
        }
        if (a instanceof ArrayValue x && b instanceof ArrayValue y) {
            budget.checkDepth(depth);
            return sameElements(x, y, depth, budget);
        }
        if (a.isNull() || b.isNull()) {
            return a.isNull() && b.isNull();
        }
        if (!a.isScalar() || !b.isScalar()) {
            return a.equals(b);
        }
        // Inside an array or object, an element with only attributes is the object that it is written as, not "".
        if (depth > 1 && (hashesApartFromEmptyText(a) || hashesApartFromEmptyText(b))) {
            return false;
        }
        if (a.isUntyped() != b.isUntyped()) {
            return a.isUntyped() ? adapts(a, b, budget) : adapts(b, a, budget);
        }
        if (a.isUntyped()) {
            return untypedEqual(a, b, budget);
        }
        return a.kind() == b.kind() && typedEqual(a, b, budget);
    }

    private static boolean typedEqual(Value a, Value b, Budget budget) {
        if (a instanceof NumberValue x) {
            return x.compareTo((NumberValue) b) == 0;
        }
        if (a instanceof BinaryValue x) {
            budget.tick(x.size() >> 6);
            return Arrays.equals(x.bytes(), ((BinaryValue) b).bytes());
        }
        return a instanceof TemporalValue x ? x.value().equals(((TemporalValue) b).value()) : sameText(a, b, budget);
    }

    private static boolean untypedEqual(Value a, Value b, Budget budget) {
        if (a instanceof BooleanValue x && b instanceof BooleanValue y) {
            return x.value() == y.value();
        }
        NumberValue x = canonicalNumber(a, budget);
        NumberValue y = x == null ? null : canonicalNumber(b, budget);
        return (x != null && y != null) ? (x.compareTo(y) == 0) : sameText(a, b, budget);
    }

    /** The number of untyped text that matches the formats' number pattern; else null. */
    static @Nullable NumberValue canonicalNumber(Value untyped, Budget budget) {
        if (untyped instanceof NumberValue number) {
            return number;
        }
        return NumberText.isCanonical(untyped.text()) ? Numbers.spelledBy(untyped.text(), budget) : null;
    }

    /** The number that untyped text spells in the wide sense; else null. */
    static @Nullable NumberValue anyNumber(Value scalar, Budget budget) {
        return scalar instanceof NumberValue number
                ? number
                : Numbers.spelledBy(scalar.text().strip(), budget);
    }

    private static boolean adapts(Value untyped, Value typed, Budget budget) {
        if (typed instanceof NumberValue number) {
            NumberValue spelled = anyNumber(untyped, budget);
            return spelled != null && spelled.compareTo(number) == 0;
        }
        if (typed instanceof BooleanValue flag) {
            BooleanValue spelled = asBoolean(untyped);
            return spelled != null && spelled.value() == flag.value();
        }
        return typed instanceof StringValue && sameText(untyped, typed, budget);
    }

    /** The boolean that a value is, or that untyped text spells as true, 1, false or 0; else null. */
    public static @Nullable BooleanValue asBoolean(Value value) {
        if (value instanceof BooleanValue flag) {
            return flag;
        }
        return switch (value.isUntyped() ? value.text() : "") {
            case "true", "1" -> BooleanValue.TRUE;
            case "false", "0" -> BooleanValue.FALSE;
            default -> null;
        };
    }

    private static boolean sameText(Value a, Value b, Budget budget) {
        String text = a.text();
        budget.tick(text.length() >> 6);
        return text.equals(b.text());
    }

    private static boolean sameElements(ArrayValue a, ArrayValue b, int depth, Budget budget) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            budget.tick();
            same = equal(a.get(i), b.get(i), depth + 1, budget);
        }
        return same;
    }

    private static boolean sameMembers(ObjectValue a, ObjectValue b, int depth, Budget budget) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            budget.tick();
            int position = b.shape().indexOf(a.key(i));
            same = position >= 0 && equal(a.value(i), b.value(position), depth + 1, budget);
        }
        return same;
    }

    /** Where a namespace is declared makes no difference to an element, or to an object derived from one. */
    private static ObjectValue compared(Value object) {
        ObjectValue members = Views.members(object);
        if (members.origin() != ObjectValue.Origin.XML
                || members.keys().stream().noneMatch(Views::isDeclaration)) {
            return members;
        }
        ObjectValue.Builder rest = ObjectValue.builder();
        for (int i = 0; i < members.size(); i++) {
            if (!Views.isDeclaration(members.key(i))) {
                rest.put(members.key(i), members.value(i));
            }
        }
        return rest.build();
    }

    /** Equal values have equal hashes. Since untyped text adapts, 1, "1", "01" and true share one. */
    public static int hash(Value value, Budget budget) {
        return (int) (hash(value, 1, budget) >>> 32);
    }

    private static long hash(Value original, int depth, Budget budget) {
        Value value = original.unwrap();
        if (value instanceof ArrayValue array) {
            budget.checkDepth(depth);
            long hash = SEED;
            for (Value element : array) {
                hash = mix(hash + hash(element, depth + 1, budget));
            }
            return hash;
        }
        if (value.kind() == Kind.OBJECT) {
            budget.checkDepth(depth);
            ObjectValue object = compared(value);
            long hash = 0;
            for (int i = 0; i < object.size(); i++) {
                hash += mix(hashText(object.key(i), budget) ^ (31 * hash(object.value(i), depth + 1, budget)));
            }
            return hash;
        }
        return value.isScalar() ? hashScalar(value, budget) : mix(System.identityHashCode(value));
    }

    /** Whether the value is an element with only attributes, which equals "" but is hashed as the object it is. */
    public static boolean hashesApartFromEmptyText(Value value) {
        return value.isScalar() && value.kind() == Kind.OBJECT;
    }

    private static long hashScalar(Value scalar, Budget budget) {
        NumberValue number = anyNumber(scalar, budget);
        if (number != null) {
            budget.tick();
            return number.isDouble()
                    ? hashDouble(number.doubleValue())
                    : hashText(number.decimalValue().stripTrailingZeros().toString(), budget);
        }
        String text = scalar.text();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return hashDouble(text.length() == "true".length() ? 1 : 0);
        }
        return hashText(text, budget);
    }

    private static long hashDouble(double number) {
        // Adding zero turns -0.0 into 0.0.
        return mix(SEED ^ Double.doubleToLongBits(number + 0.0));
    }

    private static long hashText(String text, Budget budget) {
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
