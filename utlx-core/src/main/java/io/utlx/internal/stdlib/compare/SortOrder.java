package io.utlx.internal.stdlib.compare;

import static io.utlx.internal.stdlib.declare.Types.NUMBER;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The order of {@code sort}. Unlike {@code <} it is total, since it settles what each value is before it looks at the
 * partner: untyped text is a number if it spells one without an exponent, so that 007 comes before 10, and otherwise
 * a string. Comparing an object, a binary or a function is a {@link Fault}.
 */
public final class SortOrder implements Comparator<Value> {
    private enum Rank {
        NUMBER,
        TEXT,
        FLAG,
        MOMENT,
        TIME,
        SEQUENCE,
        NULL
    }

    private final Budget budget;
    private final Comparator<String> textOrder;
    private final boolean nullFirst;
    private final boolean emptyIsNull;

    private SortOrder(Run run, Comparator<String> textOrder, boolean nullFirst) {
        this.budget = run.budget();
        this.emptyIsNull = run.follows(Rule.EMPTY_KEYS_ARE_MISSING);
        this.textOrder = textOrder;
        this.nullFirst = nullFirst;
    }

    /** The order of {@code sort}: strings by UTF-16 unit, and null last. */
    public static SortOrder standard(Run run) {
        return new SortOrder(run, String::compareTo, false);
    }

    /** The order of {@code orderBy}: strings by code point, and null first. */
    public static SortOrder byCodePoint(Run run) {
        return new SortOrder(run, SortOrder::compareCodePoints, true);
    }

    /** As {@link #standard}, with strings in the order of the locale's dictionaries. */
    public static SortOrder alphabetical(Locale locale, Run run) {
        return new SortOrder(run, new Alphabet(locale, run.budget()), false);
    }

    /** The elements in the order of what the function gives for them; ties keep their order. */
    public List<Value> sortBy(ArrayValue elements, FunctionValue key, boolean descending) {
        return sort(elements.asList(), Sequences.map(elements, key, budget).asList(), descending);
    }

    /** The elements in the order of their keys, which stand at the same positions; ties keep their order. */
    public List<Value> sort(List<Value> elements, List<Value> keys, boolean descending) {
        record Keyed(Value key, Value element) {}
        budget.reserveElements(elements.size());
        Keyed[] keyed = new Keyed[elements.size()];
        Arrays.setAll(keyed, i -> new Keyed(settled(keys.get(i)), elements.get(i)));
        Arrays.sort(keyed, (a, b) -> descending ? compare(b.key, a.key, 1) : compare(a.key, b.key, 1));
        return Arrays.stream(keyed).map(Keyed::element).toList();
    }

    @Override
    public int compare(Value a, Value b) {
        return compare(settled(a), settled(b), 1);
    }

    private Value settled(Value original) {
        Value value = original.unwrap();
        if (emptyIsNull && value.isUntyped() && value.text().isEmpty()) {
            return Value.NULL;
        }
        if (!(value instanceof StringValue) || !value.isUntyped()) {
            return value;
        }
        String text = value.text();
        NumberValue number = Numbers.spelledBy(text, budget);
        return number == null || text.indexOf('e') >= 0 || text.indexOf('E') >= 0 ? value : number;
    }

    private int compare(Value a, Value b, int depth) {
        budget.tick();
        Rank rank = rank(a);
        Rank other = rank(b);
        if (rank != other) {
            return nullFirst && (a.isNull() || b.isNull()) ? other.compareTo(rank) : rank.compareTo(other);
        }
        return switch (rank) {
            case NUMBER -> ((NumberValue) a).compareTo((NumberValue) b);
            case TEXT -> compareText(a.text(), b.text());
            case FLAG -> Boolean.compare(a.isTruthy(), b.isTruthy());
            case MOMENT, TIME -> Ordering.compare((TemporalValue) a, (TemporalValue) b);
            case SEQUENCE -> compareElements((ArrayValue) a, (ArrayValue) b, depth);
            case NULL -> 0;
        };
    }

    private static Rank rank(Value value) {
        return switch (value.kind()) {
            case NUMBER -> Rank.NUMBER;
            case STRING -> Rank.TEXT;
            case BOOLEAN -> Rank.FLAG;
            case DATE, LOCAL_DATE_TIME, DATE_TIME -> Rank.MOMENT;
            case TIME -> Rank.TIME;
            case ARRAY -> Rank.SEQUENCE;
            case NULL -> Rank.NULL;
            case OBJECT, BINARY, FUNCTION -> {
                // An XML element with only attributes acts as "".
                if (value.isUntyped()) {
                    yield Rank.TEXT;
                }
                throw new Fault(
                        "Cannot put " + value + " in order",
                        "use a key that has an order, as in sortBy(items, (item) -> item.name)");
            }
        };
    }

    private int compareText(String a, String b) {
        budget.tick(Math.min(a.length(), b.length()) >> 6);
        return textOrder.compare(a, b);
    }

    private int compareElements(ArrayValue a, ArrayValue b, int depth) {
        budget.checkDepth(depth);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = compare(settled(a.get(i)), settled(b.get(i)), depth + 1);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    private static int compareCodePoints(String a, String b) {
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            if (x != y) {
                // Surrogates stand for the code points above all other units.
                int bySurrogate = Boolean.compare(Character.isSurrogate(x), Character.isSurrogate(y));
                return bySurrogate != 0 ? bySurrogate : Character.compare(x, y);
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
