package io.utlx.internal.stdlib.xml;

import io.utlx.internal.limit.Budget;

/** A text with some parts replaced, from left to right. */
final class Edits {
    private final String text;
    private final Budget budget;
    private final StringBuilder result = new StringBuilder();
    private int copied;

    Edits(String text, Budget budget) {
        this.text = text;
        this.budget = budget;
    }

    void replace(int from, int to, String replacement) {
        budget.reserveText((long) result.length() + (from - copied) + replacement.length());
        result.append(text, copied, from).append(replacement);
        copied = to;
    }

    String result() {
        replace(text.length(), text.length(), "");
        return result.toString();
    }
}
