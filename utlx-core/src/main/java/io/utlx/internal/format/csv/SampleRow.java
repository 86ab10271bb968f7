package io.utlx.internal.format.csv;

import java.util.List;

/**
 * One of the first rows that have content.
 *
 * @param number its position from 0, empty rows counted
 * @param size the number of cells
 * @param extent the number of cells up to the last that is filled
 * @param filled the number of cells that are not empty
 * @param figures the number of cells that are numbers or dates
 * @param spaced whether a space follows a delimiter
 */
record SampleRow(int number, String first, int size, int extent, int filled, int figures, boolean spaced) {
    static SampleRow of(RowScanner row, int number) {
        int filled = 0;
        int figures = 0;
        List<String> texts = row.texts();
        for (String text : texts) {
            filled += text.isEmpty() ? 0 : 1;
            figures += isFigure(text) ? 1 : 0;
        }
        return new SampleRow(number, texts.get(0), row.size(), row.extent(), filled, figures, row.isSpaced());
    }

    static boolean isFigure(String text) {
        boolean digits = false;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return false;
            }
            digits |= Character.isDigit(text.charAt(i));
        }
        return digits;
    }

    /** Whether it could name the columns of a table. */
    boolean isNames() {
        return filled >= 2 && figures == 0;
    }

    /** Whether it has the header's columns, but for empty cells at the end of either. */
    boolean fits(SampleRow header) {
        return size >= header.extent && extent <= header.size && size > 1;
    }

    boolean startsWithPhrase() {
        return first.indexOf(' ') > 0;
    }
}
