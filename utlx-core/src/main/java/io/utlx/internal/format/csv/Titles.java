package io.utlx.internal.format.csv;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that stand above the header.
 *
 * @param count how many rows with content they are
 * @param certain false if the first of them could as well be the header, or if there are none but the first row is
 *     more like a title
 */
record Titles(int count, boolean certain) {
    static final Titles NONE = new Titles(0, true);

    static Titles of(List<SampleRow> rows) {
        int header = fullestNames(rows);
        if (header == 0 || rows.isEmpty()) {
            return NONE;
        }
        Titles titles = header > 0 ? new Candidate(rows, header).titles() : aboveFigures(rows);
        return titles.count == 0 && startsWithLabel(rows) ? new Titles(0, false) : titles;
    }

    /** The first row of names that has more filled cells than any row above it and any names below; else -1. */
    private static int fullestNames(List<SampleRow> rows) {
        int found = -1;
        int fullest = 0;
        boolean inTitles = true;
        for (int i = 0; i < rows.size(); i++) {
            SampleRow row = rows.get(i);
            inTitles &= row.filled() == 1 || row.isLabelled();
            found = row.isNames() && row.filled() > fullest ? i : found;
            fullest = inTitles ? 0 : Math.max(fullest, row.filled());
        }
        return found;
    }

    /** Unlike {@code Account:,12345}, the row {@code Name:,Age} may well be a header. */
    private static boolean startsWithLabel(List<SampleRow> rows) {
        SampleRow first = rows.get(0);
        return first.isLabelled()
                && ((first.filled() == 2 && first.figures() > 0)
                        || (rows.size() > 1
                                && (rows.get(1).isLabelled() || rows.get(1).extent() > first.extent())));
    }

    /** A header such as {@code item,2023,2024} cannot be told from data, but a phrase above it is suspect,
     * and so is any line above periods that head columns of amounts. */
    private static Titles aboveFigures(List<SampleRow> rows) {
        int count = 0;
        while (count < rows.size() && rows.get(count).filled() == 1) {
            count++;
        }
        boolean suspect = count > 0
                && count < rows.size()
                && (rows.get(0).startsWithPhrase()
                        || namesPeriods(rows.get(count), rows.subList(count + 1, rows.size())))
                && !Figures.isFigure(rows.get(count).first())
                && isTable(rows.get(count), rows.subList(count + 1, rows.size()));
        return suspect ? new Titles(count, false) : NONE;
    }

    private static boolean namesPeriods(SampleRow header, List<SampleRow> data) {
        return IntStream.range(1, header.extent())
                        .filter(column -> Figures.isPeriod(header.cell(column)))
                        .filter(column -> data.stream()
                                .map(row -> row.cell(column))
                                .anyMatch(cell -> Figures.isFigure(cell) && !Figures.isPeriod(cell)))
                        .count()
                >= 2;
    }

    static boolean isTable(SampleRow header, List<SampleRow> data) {
        return !data.isEmpty() && data.stream().filter(row -> row.fits(header)).count() * 2 >= data.size();
    }

    /** A row of names that is not the first row, and what speaks for it as the header. */
    private record Candidate(List<SampleRow> above, SampleRow header, List<SampleRow> data) {
        Candidate(List<SampleRow> rows, int position) {
            this(rows.subList(0, position), rows.get(position), rows.subList(position + 1, rows.size()));
        }

        Titles titles() {
            if (header.hasAddress() || (!data.isEmpty() && !isTable(header, data))) {
                return NONE;
            }
            if (above.stream().allMatch(row -> row.filled() == 1)) {
                if (header.hasUsualNames()
                        && (first().startsWithPhrase() || !first().startsInLowerCase())
                        && !first().hasUsualNames()) {
                    return found(true);
                }
                return isPadded() ? belowPaddedCells() : belowSingleCells();
            }
            if (above.stream().allMatch(row -> row.filled() == 1 || row.isLabelled())) {
                return belowLabels();
            }
            return belowSeveralCells();
        }

        /** One column of texts such as "Smith, John" has the same form as a title above two. */
        private Titles belowSingleCells() {
            return found(hasFigures() || ((hasGap() || first().startsWithPhrase()) && !header.spaced()));
        }

        /** A header with one name and unnamed columns has the same form as a title that a spreadsheet has saved. */
        private Titles belowPaddedCells() {
            boolean phrase = first().startsWithPhrase();
            boolean capital = !first().startsInLowerCase();
            boolean wide = header.filled() > 2;
            if (hasGap() && (phrase || capital)) {
                return found(true);
            }
            if (data.isEmpty()) {
                return phrase || hasGap() ? found(phrase && capital) : NONE;
            }
            if (!hasGap() && !wide && (first().first().isEmpty() || !(phrase || hasFigures()))) {
                return NONE;
            }
            return found(
                    hasColumnOfFigures()
                            ? phrase || hasGap() || above.size() > 1 || (wide && capital)
                            : phrase && wide && capital);
        }

        private Titles belowLabels() {
            boolean plainly = above.size() > 1 || first().figures() > 0 || first().filled() < header.filled();
            return plainly || hasGap() || hasColumnOfFigures() ? found(true) : NONE;
        }

        private Titles belowSeveralCells() {
            int widest = above.stream().mapToInt(SampleRow::filled).max().orElse(0);
            boolean sparse = widest * 2 <= header.filled() || first().filled() == 1;
            boolean unlikeHeader = first().figures() > 0 && (hasColumnOfFigures() || header.hasUsualNames());
            boolean tableBelow =
                    hasFigures() || header.hasUsualNames() || (data.isEmpty() && hasGap() && !first().isNames());
            return tableBelow && (hasGap() || sparse || unlikeHeader) ? found(hasGap() && !mayStartTable()) : NONE;
        }

        /** Whether the first row has rows of its own, or the gap below it may mean nothing. */
        private boolean mayStartTable() {
            if (!first().isNames()) {
                return false;
            }
            if (above.size() == 1) {
                boolean doubleSpaced = !data.isEmpty() && data.get(0).number() > header.number() + 1;
                return isPadded() && (doubleSpaced || first().startsInLowerCase());
            }
            SampleRow second = above.get(1);
            return Figures.isFigure(second.first())
                    || (second.figures() > 0 && first().filled() > 2 && second.filled() == first().filled());
        }

        private Titles found(boolean certain) {
            return new Titles(above.size(), certain);
        }

        private SampleRow first() {
            return above.get(0);
        }

        /** A spreadsheet fills every row up to the width of the table, so a wider row below shows nothing there. */
        private boolean isPadded() {
            return first().size() >= header.extent();
        }

        private boolean hasGap() {
            return header.number() > above.get(above.size() - 1).number() + 1;
        }

        private boolean hasFigures() {
            return data.stream().anyMatch(SampleRow::hasFigure);
        }

        /** Whether one of the names stands above more figures than other text. */
        private boolean hasColumnOfFigures() {
            return IntStream.range(0, header.extent())
                    .anyMatch(column -> data.stream()
                                    .map(row -> row.cell(column))
                                    .mapToInt(cell -> cell.isEmpty() ? 0 : Figures.isFigure(cell) ? 1 : -1)
                                    .sum()
                            > 0);
        }
    }
}
