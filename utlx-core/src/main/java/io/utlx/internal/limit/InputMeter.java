package io.utlx.internal.limit;

import io.utlx.error.LimitException;
import io.utlx.udm.NumberValue;

/** Holds one input to the limits on size and depth: the whole document, or each record where it streams. */
public final class InputMeter {
    private final String subject;
    private final Budget budget;
    private final int maxDepth;
    private final int maxDigits;
    private long bytesLeft;
    private long valuesLeft;

    public InputMeter(String inputName, Budget budget) {
        this.subject = inputName;
        this.budget = budget;
        this.maxDepth = budget.limits().maxDepth();
        this.maxDigits = budget.limits().maxNumberDigits();
        nextRecord();
    }

    /** Starts counting anew, since the records so far have been handed on. */
    public void nextRecord() {
        bytesLeft = budget.limits().maxInputBytes();
        valuesLeft = budget.limits().maxInputValues();
    }

    public void countBytes(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw exceeded(Limit.INPUT_BYTES);
        }
    }

    /** Counts values that are kept. Counting a small container's values at once is fine. */
    public void countValues(long values) {
        valuesLeft -= values;
        if (valuesLeft < 0) {
            throw exceeded(Limit.INPUT_VALUES);
        }
        budget.tick(values);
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

    /** How many values have been counted since the last record. */
    public long values() {
        return budget.limits().maxInputValues() - valuesLeft;
    }

    public LimitException exceeded(Limit limit) {
        return limit.exceeded("The input $" + subject, budget.limits());
    }
}
