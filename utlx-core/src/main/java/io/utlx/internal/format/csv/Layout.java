package io.utlx.internal.format.csv;

import io.utlx.internal.format.Source;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first rows of a text are when it is split at one delimiter.
 *
 * @param wellQuoted whether no quote was out of place
 */
record Layout(String delimiter, List<SampleRow> rows, Titles titles, boolean wellQuoted) {
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");
    private static final int SAMPLED_ROWS = 24;
    private static final Comparator<Layout> PLAUSIBILITY = Comparator.comparing(Layout::fit)
            .thenComparingInt(Layout::columns)
            .thenComparing(layout -> layout.columns() > 1 && !layout.header().spaced());

    /** How well a delimiter suits the rows, from worst to best. */
    private enum Fit {
        HEADER_AT_MOST,
        BELOW_TITLES,
        EVERY_ROW,
        EVERY_ROW_ALIKE
    }

    /**
     * The most plausible layout of the start of a text.
     *
     * @param complete whether that is all of the text
     * @param delimiter the delimiter, if it is known
     * @param titled whether there may be titles
     */
    static Layout of(String head, boolean complete, @Nullable String delimiter, boolean titled, Source source)
            throws IOException {
        int lastLineEnd = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        String lines = complete || lastLineEnd < 0 ? head : head.substring(0, lastLineEnd);
        if (delimiter != null) {
            return split(lines, complete, delimiter, titled, source);
        }
        Layout best = new Layout(DELIMITERS.get(0), List.of(), Titles.NONE, true);
        for (String candidate : DELIMITERS) {
            if (lines.contains(candidate)) {
                Layout layout = split(lines, complete, candidate, titled, source);
                best = PLAUSIBILITY.compare(layout, best) > 0 ? layout : best;
            }
        }
        return best;
    }

    private static Layout split(String lines, boolean complete, String delimiter, boolean titled, Source source)
            throws IOException {
        RowScanner scanner = new RowScanner(new StringReader(lines), delimiter, 0, source);
        List<SampleRow> rows = new ArrayList<>();
        boolean wellQuoted = true;
        try {
            for (int number = 0; rows.size() < SAMPLED_ROWS && scanner.nextOrEmpty(); number++) {
                if (scanner.extent() > 0) {
                    rows.add(SampleRow.of(scanner, number));
                }
            }
        } catch (RowScanner.BadQuote e) {
            wellQuoted = !complete && scanner.endsInQuotes();
        }
        return new Layout(delimiter, rows, titled ? Titles.of(rows) : Titles.NONE, wellQuoted);
    }

    /** The header; there must be a row. */
    SampleRow header() {
        return rows.get(titles.count());
    }

    int columns() {
        return rows.isEmpty() ? 1 : header().size();
    }

    /** Whether the header and all rows below it have the same two or more columns. */
    boolean isConsistent() {
        return wellQuoted && columns() > 1 && rows.stream().skip(titles.count()).allMatch(row -> row.fits(header()));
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
