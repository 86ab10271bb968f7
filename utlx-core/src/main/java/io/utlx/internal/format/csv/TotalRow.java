package io.utlx.internal.format.csv;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks at the cells of a row as they are scanned, to tell whether its only text is a word such as "Total". */
final class TotalRow {
    private static final Pattern WORD =
            Pattern.compile("\\h*(?:(?:grand\\h+)?total|sum|summe|gesamt|totaal)\\h*:?\\h*", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_WORD = 20;

    private @Nullable String word;
    private boolean otherText;

    void startRow() {
        word = null;
        otherText = false;
    }

    void see(char[] text, int offset, int length) {
        int letter = offset;
        while (!otherText && letter < offset + length && !Character.isLetter(text[letter])) {
            letter++;
        }
        if (otherText || letter == offset + length) {
            return;
        }
        // Most rows are settled here, by their first letter.
        boolean mayBeWord = length <= LONGEST_WORD && "TtSsGg".indexOf(text[letter]) >= 0;
        boolean mayBeFigure = letter > offset || (length > 3 && text[offset + 3] == ' ');
        String cell = mayBeWord || mayBeFigure ? new String(text, offset, length) : "";
        if (mayBeWord && word == null && WORD.matcher(cell).matches()) {
            word = cell;
        } else {
            otherText = !(mayBeFigure && Figures.isFigure(cell));
        }
    }

    /** The word, if it is the row's only text. */
    @Nullable
    String word() {
        return otherText ? null : word;
    }
}
