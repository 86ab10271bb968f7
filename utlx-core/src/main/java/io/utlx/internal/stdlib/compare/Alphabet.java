package io.utlx.internal.stdlib.compare;

import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.limit.Budget;
import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;

/** The order of a locale's dictionaries. It belongs to one sort. */
final class Alphabet implements Comparator<String> {
    /** The JDK takes quadratic time on a run of accents, so only this much of a text is collated. */
    private static final int LONGEST_COLLATED = 1000;

    private final Collator collator;
    private final Budget budget;

    Alphabet(Locale locale, Budget budget) {
        this.collator = Collator.getInstance(locale);
        this.budget = budget;
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    }

    @Override
    public int compare(String a, String b) {
        int order = collator.compare(collated(a), collated(b));
        return order != 0 ? order : rest(a).compareTo(rest(b));
    }

    /** The JDK passes over blanks and hyphens, but "Van Dyke" comes before "Vance"; "_" is the first that it sees. */
    private String collated(String text) {
        String start = Surrogates.cut(text, 0, LONGEST_COLLATED);
        budget.tick(start.length());
        return start.replace(' ', '_').replace('-', ',');
    }

    private static String rest(String text) {
        return Surrogates.cut(text, LONGEST_COLLATED, text.length());
    }
}
