package io.utlx.internal.format.csv;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One of the first rows that have content.
 *
 * @param number its position from 0, empty rows counted
 * @param extent the number of cells up to the last that is filled
 * @param filled the number of cells that are not empty
 * @param figures the number of cells that are numbers or dates without letters
 * @param spaced whether a space follows a delimiter
 * @param quoted whether a cell stands in quotes
 */
record SampleRow(int number, List<String> cells, int extent, int filled, int figures, boolean spaced, boolean quoted) {
    private static final Pattern USUAL_NAME = Pattern.compile(
            "(?:.{1,30}[ _])?(?:id|sku|name|date|amount|qty|quantity|price|currency|description|code|number|status|type"
                    + "|item|product|customer|payee|e-?mail|phone|address|street|zip|city|country|datum|betrag|menge)",
            Pattern.CASE_INSENSITIVE);

    static SampleRow of(RowScanner row, int number) {
        int filled = 0;
        int figures = 0;
        List<String> texts = row.texts();
        for (String text : texts) {
            filled += text.isEmpty() ? 0 : 1;
            figures += Figures.isNumeric(text) ? 1 : 0;
        }
        return new SampleRow(number, texts, row.extent(), filled, figures, row.isSpaced(), row.hasQuotedCell());
    }

    int size() {
        return cells.size();
    }

    String first() {
        return cells.get(0);
    }

    String cell(int column) {
        return column < size() ? cells.get(column) : "";
    }

    /** Whether it could name the columns of a table. */
    boolean isNames() {
        return filled >= 2 && figures == 0 && !isLabelled();
    }

    /** Whether it reads like {@code Account:,12345}: a label, and then a value that is none. */
    boolean isLabelled() {
        return filled >= 2 && first().endsWith(":") && !cell(extent - 1).endsWith(":");
    }

    /** Whether it has the header's columns, but for empty cells at the end of either. */
    boolean fits(SampleRow header) {
        return size() >= header.extent && extent <= header.size() && size() > 1;
    }

    /** Whether a cell is a number or a date in any form. */
    boolean hasFigure() {
        return figures > 0 || cells.stream().anyMatch(Figures::isFigure);
    }

    /** Whether most cells end in a word that often names a column and is seldom data. */
    boolean hasUsualNames() {
        return cells.stream().filter(cell -> USUAL_NAME.matcher(cell).matches()).count() * 2 > filled;
    }

    boolean startsWithPhrase() {
        return first().indexOf(' ') > 0;
    }

    /** As the name of a column often does, and a title seldom. */
    boolean startsInLowerCase() {
        return !first().isEmpty() && Character.isLowerCase(first().charAt(0));
    }

    /** Whether a cell is an e-mail address or a URL, which names no column. */
    boolean hasAddress() {
        return cells.stream()
                .anyMatch(cell -> cell.indexOf(' ') < 0
                        && (cell.contains("://")
                                || (cell.indexOf('@') > 0 && cell.lastIndexOf('.') > cell.indexOf('@'))));
    }

    /** Whether each delimiter stands between two digits, as a decimal comma does. */
    boolean splitsOnlyDigits() {
        for (int i = 1; i < size(); i++) {
            String before = cells.get(i - 1);
            if (before.isEmpty()
                    || cells.get(i).isEmpty()
                    || !Character.isDigit(before.charAt(before.length() - 1))
                    || !Character.isDigit(cells.get(i).charAt(0))) {
                return false;
            }
        }
        return !spaced && !quoted;
    }
}
