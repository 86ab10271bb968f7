package io.utlx.internal.eval;

import io.utlx.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/** A text to search for as it stands, in time that is linear whatever it and the searched text hold. */
public final class Literal {
    /** String.indexOf is fastest, but may compare all of the wanted text at each position. */
    private static final int LONGEST_FOR_INDEX_OF = 32;

    private final String wanted;
    private final Budget budget;
    private int @Nullable [] borders;

    public Literal(String wanted, Budget budget) {
        this.wanted = wanted;
        this.budget = budget;
    }

    /** The first occurrence that starts at or after the position, or -1. */
    public int firstIn(String text, int from) {
        return wanted.length() <= LONGEST_FOR_INDEX_OF ? text.indexOf(wanted, from) : scan(text, from, false);
    }

    /** The start of the last occurrence, or -1. */
    public int lastIn(String text) {
        return wanted.length() <= LONGEST_FOR_INDEX_OF ? text.lastIndexOf(wanted) : scan(text, 0, true);
    }

    /** Replaces every occurrence, from the left. The empty text occurs around each character. */
    public String replaceIn(String text, String replacement) {
        int at = firstIn(text, 0);
        if (at < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        while (at >= 0) {
            budget.tick();
            budget.reserveText((long) result.length() + replacement.length() + text.length() - copied);
            result.append(text, copied, at).append(replacement);
            copied = at + wanted.length();
            if (wanted.isEmpty()) {
                at = at == text.length() ? -1 : text.offsetByCodePoints(at, 1);
            } else {
                at = firstIn(text, copied);
            }
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** The search of Knuth, Morris and Pratt. */
    private int scan(String text, int from, boolean toLast) {
        if (text.length() - from < wanted.length()) {
            return -1;
        }
        int[] table = borders();
        int found = -1;
        int matched = 0;
        for (int i = from; i < text.length() && (toLast || found < 0); i++) {
            matched = extend(matched, text.charAt(i), table);
            if (matched == wanted.length()) {
                found = i + 1 - matched;
                matched = table[matched - 1];
            }
        }
        return found;
    }

    /** For each prefix of the wanted text, the length of the longest shorter prefix that also ends it. */
    private int[] borders() {
        if (borders == null) {
            budget.reserve((long) Integer.BYTES * wanted.length());
            int[] table = new int[wanted.length()];
            for (int i = 1; i < table.length; i++) {
                table[i] = extend(table[i - 1], wanted.charAt(i), table);
            }
            borders = table;
        }
        return borders;
    }

    private int extend(int matched, char next, int[] table) {
        int length = matched;
        while (length > 0 && wanted.charAt(length) != next) {
            length = table[length - 1];
        }
        return wanted.charAt(length) == next ? length + 1 : 0;
    }
}
