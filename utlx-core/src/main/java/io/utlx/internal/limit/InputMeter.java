package io.utlx.internal.limit;

import io.utlx.error.LimitException;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** Holds one input to the limits on size and depth: the whole document, or each record where it streams. */
public final class InputMeter {
    /** Sharing costs time, so it starts at this many values, or at a quarter of the limit if that is more. */
    private static final long SHARED_FROM = 250_000;

    private static final int RECENT_VALUES = 4096;
    private static final int LONGEST_SHARED = 100;

    /** The heap that is reckoned with for a byte of text, which is copied as it is read, and for a value. */
    private static final int HEAP_PER_BYTE = 2;

    private static final int HEAP_PER_VALUE = 56;
    private static final int REPORTED_EVERY = 64 << 10;

    private final String subject;
    private final boolean ofInput;
    private final Budget budget;
    private final int maxDepth;
    private final int maxDigits;
    private long bytesBefore;
    private long valuesBefore;
    private long bytesLeft;
    private long valuesLeft;
    private final long leftWhenSharing;
    private Value @Nullable [] recent;
    private int repeats;
    private long reported;
    private long unreported;
    private @Nullable Cushion cushion;

    /** Meters an input of the run, or else a text that the run parses by itself and is charged for. */
    public InputMeter(String inputName, Budget budget, boolean ofInput) {
        if (!ofInput) {
            budget.countReadValues();
        }
        this.subject = inputName;
        this.ofInput = ofInput;
        this.budget = budget;
        this.maxDepth = budget.limits().maxDepth();
        this.maxDigits = budget.limits().maxNumberDigits();
        long maxValues = budget.limits().maxInputValues();
        this.leftWhenSharing = maxValues - Math.max(SHARED_FROM, maxValues / 4);
        nextRecord();
    }

    /** Starts counting anew, since the records so far have been handed on. */
    public void nextRecord() {
        bytesLeft = budget.limits().maxInputBytes() - bytesBefore;
        valuesLeft = budget.limits().maxInputValues() - valuesBefore;
    }

    /** Starts at the counts of another meter, for a document that shares the limits with earlier ones. */
    public void continueFrom(InputMeter earlier) {
        bytesBefore = earlier.bytes();
        valuesBefore = earlier.values();
        nextRecord();
    }

    /** Goes back to these counts, since what was read after them is not held. */
    public void rewind(long values, long bytes) {
        valuesLeft = budget.limits().maxInputValues() - values;
        bytesLeft = budget.limits().maxInputBytes() - bytes;
    }

    public long valuesLeft() {
        return valuesLeft;
    }

    public long bytesLeft() {
        return bytesLeft;
    }

    public void countBytes(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw exceeded(Limit.INPUT_BYTES);
        }
        took(bytes * HEAP_PER_BYTE);
    }

    /** Counts values that are kept. Counting a small container's values at once is fine. */
    public void countValues(long values) {
        valuesLeft -= values;
        if (valuesLeft < 0) {
            throw exceeded(Limit.INPUT_VALUES);
        }
        budget.tick(values);
        took(values * HEAP_PER_VALUE);
    }

    private void took(long heap) {
        unreported += heap;
        if (unreported > REPORTED_EVERY) {
            report();
        }
    }

    /** Tells the budget what the document or record takes by now, and so may wait for room. */
    private void report() {
        long heap = (bytes() - bytesBefore) * HEAP_PER_BYTE + (values() - valuesBefore) * HEAP_PER_VALUE;
        long more = heap - reported;
        reported = heap;
        unreported = 0;
        if (ofInput) {
            budget.holdInput(more);
        } else {
            budget.cover(heap);
        }
        if (values() > Cushion.FROM_VALUES) {
            cushion = cushion == null ? new Cushion() : cushion;
            if (!cushion.holds()) {
                throw Limit.noRoomForValues("The input $" + subject);
            }
        }
    }

    /**
     * The string or number to keep for one that is counted. In a very large document that is an equal one of a moment
     * ago, if there is any, which takes little more than a reference and so counts as a quarter of a value.
     */
    public Value shared(Value scalar) {
        return valuesLeft >= leftWhenSharing ? scalar : recentOr(scalar);
    }

    private Value recentOr(Value scalar) {
        String text = scalar.text();
        if (text.length() > LONGEST_SHARED) {
            return scalar;
        }
        if (recent == null) {
            recent = new Value[RECENT_VALUES];
        }
        int slot = text.hashCode() & (RECENT_VALUES - 1);
        Value known = recent[slot];
        if (known != null
                && known.kind() == scalar.kind()
                && known.isUntyped() == scalar.isUntyped()
                && known.text().equals(text)) {
            valuesLeft += ++repeats % 4 == 0 ? 0 : 1;
            return known;
        }
        recent[slot] = scalar;
        return scalar;
    }

    /** The outermost container has depth 1. */
    public void checkDepth(int depth) {
        if (depth > maxDepth) {
            throw exceeded(Limit.DEPTH);
        }
    }

    /** The number in a parser's buffer, unless it has too many digits or too large an exponent. */
    public NumberValue number(char[] text, int offset, int length, boolean untyped) {
        NumberValue number = NumberValue.spelled(text, offset, length, untyped);
        if (length > maxDigits || number.isSpelledOut()) {
            budget.checkNumber(number.text());
        }
        return number;
    }

    /** How many bytes have been counted since the last record. */
    public long bytes() {
        return budget.limits().maxInputBytes() - bytesLeft;
    }

    /** Whether untyped digits, with a sign and a point if any, may be a number. Past the limit they are text. */
    public boolean admitsNumber(char[] text, int offset, int length) {
        return length <= maxDigits || budget.admitsNumber(new String(text, offset, length));
    }

    /** How many values have been counted since the last record. */
    public long values() {
        return budget.limits().maxInputValues() - valuesLeft;
    }

    public LimitException exceeded(Limit limit) {
        return limit.exceeded("The input $" + subject, budget.limits());
    }
}
