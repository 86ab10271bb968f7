package io.utlx.internal.format.csv;

import java.util.List;

/**
 * The rows that stand above the header.
 *
 * @param count how many rows with content they are
 * @param certain false if the first of them could as well be the header
 */
record Titles(int count, boolean certain) {
    static final Titles NONE = new Titles(0, true);

    static Titles of(List<SampleRow> rows) {
        int header = fullestNames(rows);
        if (header == 0) {
            return NONE;
        }
        return header > 0 ? aboveNames(rows, header) : aboveFigures(rows);
    }

    /** The first row of names that has more filled cells than any row above it and any names below; else -1. */
    private static int fullestNames(List<SampleRow> rows) {
        int found = -1;
        int fullest = 0;
        for (int i = 0; i < rows.size(); i++) {
            SampleRow row = rows.get(i);
            found = row.isNames() && row.filled() > fullest ? i : found;
            fullest = Math.max(fullest, row.filled());
        }
        return found;
    }

    private static Titles aboveNames(List<SampleRow> rows, int count) {
        SampleRow header = rows.get(count);
        List<SampleRow> titles = rows.subList(0, count);
        List<SampleRow> data = rows.subList(count + 1, rows.size());
        // A spreadsheet fills every row up to the width of the table, so a wider row below shows nothing there.
        boolean padded = rows.get(0).size() >= header.extent();
        if (data.isEmpty() ? !padded : !isTable(header, data)) {
            return NONE;
        }
        boolean gap = header.number() > rows.get(count - 1).number() + 1;
        boolean figuresBelow = data.stream().anyMatch(row -> row.figures() > 0);
        int widestTitle = titles.stream().mapToInt(SampleRow::filled).max().orElse(0);
        if (widestTitle > 1) {
            boolean sparse = widestTitle * 2 <= header.filled() || rows.get(0).filled() == 1;
            return figuresBelow && (gap || sparse) ? new Titles(count, gap) : NONE;
        }
        boolean phrase = rows.get(0).startsWithPhrase();
        if (padded) {
            boolean wide = header.filled() > 2 && !data.isEmpty();
            boolean unlikeHeader = !rows.get(0).first().isEmpty() && (phrase || figuresBelow);
            return gap || wide || unlikeHeader ? new Titles(count, true) : NONE;
        }
        // One column of texts such as "Smith, John" has the same form as a title above two.
        return new Titles(count, figuresBelow || ((gap || phrase) && !header.spaced()));
    }

    /** A header such as {@code item,2023,2024} cannot be told from data, but a phrase above it is suspect. */
    private static Titles aboveFigures(List<SampleRow> rows) {
        int count = 0;
        while (count < rows.size() && rows.get(count).filled() == 1) {
            count++;
        }
        boolean suspect = count > 0
                && count < rows.size()
                && rows.get(0).startsWithPhrase()
                && !SampleRow.isFigure(rows.get(count).first())
                && isTable(rows.get(count), rows.subList(count + 1, rows.size()));
        return suspect ? new Titles(count, false) : NONE;
    }

    private static boolean isTable(SampleRow header, List<SampleRow> data) {
        return !data.isEmpty() && data.stream().filter(row -> row.fits(header)).count() * 2 >= data.size();
    }
}
