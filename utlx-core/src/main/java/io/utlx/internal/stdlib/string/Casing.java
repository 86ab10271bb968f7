package io.utlx.internal.stdlib.string;

import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Changes of letter case that take linear time and depend on no locale. */
final class Casing {
    /** The JDK takes quadratic time on letters such as ß, İ and Σ, so it gets long text in pieces. */
    private static final int PIECE = 256;
    /** A sigma's lower case depends on its neighbours, so each piece is converted with some of them. */
    private static final int CONTEXT = 8;

    private Casing() {}

    static String upper(String text, Budget budget) {
        return text.length() <= PIECE
                ? text.toUpperCase(Locale.ROOT)
                : inPieces(text, piece -> piece.toUpperCase(Locale.ROOT), budget);
    }

    static String lower(String text, Budget budget) {
        return text.length() <= PIECE
                ? text.toLowerCase(Locale.ROOT)
                : inPieces(text, piece -> piece.toLowerCase(Locale.ROOT), budget);
    }

    static String capitalize(String text) {
        int second = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, second).toUpperCase(Locale.ROOT) + text.substring(second);
    }

    private static String inPieces(String text, UnaryOperator<String> convert, Budget budget) {
        budget.reserveText(text.length());
        StringBuilder result = new StringBuilder(text.length());
        int start = 0;
        while (start < text.length()) {
            int end = Surrogates.boundary(text, start + PIECE);
            String before = text.substring(Surrogates.boundary(text, start - CONTEXT), start);
            String after = text.substring(end, Surrogates.boundary(text, end + CONTEXT));
            String converted = convert.apply(before + text.substring(start, end) + after);
            int keptEnd = converted.length() - convert.apply(after).length();
            Texts.append(result, converted.substring(convert.apply(before).length(), keptEnd), budget);
            budget.tick(PIECE);
            start = end;
        }
        return result.toString();
    }
}
