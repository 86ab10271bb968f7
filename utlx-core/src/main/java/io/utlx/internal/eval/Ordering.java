package io.utlx.internal.eval;

import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The order of {@code <}: two numbers, two strings or two dates. Anything else is a {@link Fault}. */
public final class Ordering {
    private Ordering() {}

    /** Negative, zero or positive. */
    public static int compare(Value left, Value right, Budget budget) {
        Value a = left.unwrap();
        Value b = right.unwrap();
        if (a instanceof NumberValue x && b instanceof NumberValue y) {
            return x.compareTo(y);
        }
        if (a.isUntyped() && b.isUntyped()) {
            NumberValue x = Equality.canonicalNumber(a, budget);
            NumberValue y = Equality.canonicalNumber(b, budget);
            return x != null && y != null ? x.compareTo(y) : compareText(a, b, budget);
        }
        if (isText(a) && isText(b)) {
            return compareText(a, b, budget);
        }
        if (a instanceof TemporalValue x && b instanceof TemporalValue y && areComparable(x, y)) {
            return compare(x, y);
        }
        NumberValue x = number(a, budget);
        NumberValue y = number(b, budget);
        if (x == null || y == null) {
            throw new Fault("Cannot compare " + left + " with " + right, hint(a, b, x == null ? a : b));
        }
        return x.compareTo(y);
    }

    /** A number that two values share only if {@link #compare} fails for both or for neither, whatever they meet. */
    @SuppressWarnings("EnumOrdinal") // The number is never stored, only compared with another.
    public static int sort(Value value, Budget budget) {
        Value plain = value.unwrap();
        return plain.kind().ordinal() * 16
                + (plain.isUntyped() ? 8 : 0)
                + (plain instanceof NumberValue ? 4 : 0)
                + (plain instanceof StringValue ? 2 : 0)
                + (number(plain, budget) != null ? 1 : 0);
    }

    /** Times of day compare with each other, and so do the other three kinds. */
    public static boolean areComparable(TemporalValue a, TemporalValue b) {
        return (a.kind() == Kind.TIME) == (b.kind() == Kind.TIME);
    }

    /** The order of two comparable dates or times. */
    public static int compare(TemporalValue a, TemporalValue b) {
        return a.value() instanceof LocalTime time
                ? time.compareTo((LocalTime) b.value())
                : instant(a).compareTo(instant(b));
    }

    /** The instant of anything but a time of day: a date counts as its midnight, and no zone as UTC. */
    public static Instant instant(TemporalValue moment) {
        Temporal value = moment.value();
        if (value instanceof LocalDate date) {
            return date.atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        return value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
    }

    private static boolean isText(Value value) {
        return value instanceof StringValue || value.isUntyped();
    }

    private static int compareText(Value a, Value b, Budget budget) {
        String text = a.text();
        budget.tick(text.length() >> 6);
        return text.compareTo(b.text());
    }

    private static @Nullable NumberValue number(Value value, Budget budget) {
        return value instanceof NumberValue || value.isUntyped() ? Equality.anyNumber(value, budget) : null;
    }

    private static String hint(Value a, Value b, Value noNumber) {
        if ((a instanceof TemporalValue && isText(b)) || (b instanceof TemporalValue && isText(a))) {
            return "convert the text with toDate()";
        }
        String hint = Numbers.hint(noNumber);
        return hint != null ? hint : "only two numbers, two strings or two dates have an order";
    }
}
