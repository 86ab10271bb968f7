package io.utlx.internal.format.csv;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the first rows of a text are when it is split at one delimiter.
 *
 * @param wellQuoted whether no quote was out of place
 */
record Layout(String delimiter, List<SampleRow> rows, Titles titles, boolean wellQuoted) {
    static final Comparator<Layout> PLAUSIBILITY = Comparator.comparing(
                    (Layout layout) -> layout.fit().compareTo(Fit.EVERY_ROW) >= 0 && !layout.splitsDecimals())
            .thenComparing(Layout::fit)
            .thenComparing(layout -> layout.columns() > 1 && !layout.splitsDecimals())
            .thenComparingInt(Layout::columns)
            .thenComparing(layout -> layout.columns() > 1 && !layout.header().spaced());

    /** How well a delimiter suits the rows, from worst to best. */
    private enum Fit {
        HEADER_AT_MOST,
        BELOW_TITLES,
        EVERY_ROW,
        EVERY_ROW_ALIKE
    }

    /** The header; there must be a row. */
    SampleRow header() {
        return rows.get(titles.count());
    }

    /** The rows below the header; there must be a row. */
    List<SampleRow> data() {
        return rows.subList(titles.count() + 1, rows.size());
    }

    int columns() {
        return rows.isEmpty() ? 1 : header().size();
    }

    /** Whether the header and all rows below it have the same two or more columns. */
    boolean isConsistent() {
        return wellQuoted && columns() > 1 && data().stream().allMatch(row -> row.fits(header()));
    }

    /** Whether no row is longer than the header, and the text is no prose. */
    boolean holdsEveryRow() {
        if (!wellQuoted || columns() < 2 || data().stream().anyMatch(row -> row.extent() > columns())) {
            return false;
        }
        return (header().isNames() && !header().spaced()) || (hasFiguresBelow() && Titles.isTable(header(), data()));
    }

    boolean hasFiguresBelow() {
        return data().stream().anyMatch(SampleRow::hasFigure);
    }

    /** Whether the header has a date and an amount, with the same kinds below them, and so is rather a first row. */
    boolean startsWithData() {
        if (rows.isEmpty()) {
            return false;
        }
        boolean date = false;
        boolean amount = false;
        for (int column = 0; column < header().extent(); column++) {
            String cell = header().cell(column);
            if (Figures.isDate(cell)) {
                date |= goesOn(column, Figures::isDate);
            } else if (Figures.isAmount(cell)) {
                amount |= goesOn(column, Figures::isAmount);
            }
        }
        return date && amount;
    }

    /** Whether at least half of the filled cells below the header are of this kind; one may be a total's label. */
    private boolean goesOn(int column, Predicate<String> kind) {
        return data().stream()
                        .map(row -> row.cell(column))
                        .mapToInt(cell -> cell.isEmpty() ? 0 : kind.test(cell) ? 1 : -1)
                        .sum()
                >= 0;
    }

    private boolean splitsDecimals() {
        return delimiter.equals(",") && rows.stream().allMatch(SampleRow::splitsOnlyDigits);
    }

    private Fit fit() {
        if (titles.count() > 0 && rows.get(0).size() == 1) {
            return Fit.BELOW_TITLES;
        }
        if (isConsistent()) {
            return Fit.EVERY_ROW_ALIKE;
        }
        return columns() > 1 && rows.stream().allMatch(row -> row.size() > 1) ? Fit.EVERY_ROW : Fit.HEADER_AT_MOST;
    }
}
