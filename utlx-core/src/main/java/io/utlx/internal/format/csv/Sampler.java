package io.utlx.internal.format.csv;

import io.utlx.internal.format.Source;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the layout of a text from its start.
 *
 * @param delimiter the delimiter, if it is known
 * @param titled whether there may be titles
 * @param footerRows how many rows at the end are no part of the table
 */
record Sampler(@Nullable String delimiter, Syntax syntax, boolean titled, int footerRows, Source source) {
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");
    private static final int SAMPLED_ROWS = 24;

    /**
     * A layout, and the lines with {@code #} above it.
     *
     * @param remarks the number of those lines, empty ones included
     * @param rival the last of them, if it could as well be the header
     */
    record Sample(Layout layout, int remarks, @Nullable SampleRow rival) {}

    /**
     * Samples the start of a text.
     *
     * @param complete whether that is all of the text
     */
    Sample of(String head, boolean complete) throws IOException {
        int lastLineEnd = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        String lines = complete || lastLineEnd < 0 ? head : head.substring(0, lastLineEnd);
        Sample remarked = titled && lines.stripLeading().startsWith("#") ? belowRemarks(lines, complete) : null;
        return remarked != null ? remarked : new Sample(mostPlausible(lines, complete), 0, null);
    }

    /** Lines with {@code #} are taken unparsed, since they may hold any delimiter or quote. Null if they are data. */
    private @Nullable Sample belowRemarks(String text, boolean complete) throws IOException {
        List<String> lines = text.lines().toList();
        int count = 0;
        int last = -1;
        for (;
                count < lines.size()
                        && (lines.get(count).isBlank() || lines.get(count).startsWith("#"));
                count++) {
            last = lines.get(count).isBlank() ? last : count;
        }
        Layout layout = mostPlausible(String.join("\n", lines.subList(count, lines.size())), complete);
        if (last < 0 || layout.rows().isEmpty() || layout.header().figures() > 0) {
            return null;
        }
        SampleRow header = layout.header();
        String remark = lines.get(last);
        boolean prose = remark.startsWith("# ") && remark.contains(", ") && header.isNames() && !header.spaced();
        if (!prose && !layout.hasFiguresBelow() && !(header.isNames() && header.hasUsualNames())) {
            return null;
        }
        List<SampleRow> split = new Sampler(delimiter, new Syntax(syntax.quotes(), null), false, 0, source)
                .split(remark, true, layout.delimiter())
                .rows();
        boolean adjacent = last == count - 1 && header.number() == 0;
        boolean rival = adjacent && !prose && !split.isEmpty() && couldHead(split.get(0), header);
        return new Sample(layout, count, rival ? split.get(0) : null);
    }

    private static boolean couldHead(SampleRow remark, SampleRow below) {
        return remark.size() >= below.extent()
                && remark.figures() == 0
                && (remark.filled() > 1 || (below.size() == 1 && !remark.startsWithPhrase()));
    }

    private Layout mostPlausible(String lines, boolean complete) throws IOException {
        if (delimiter != null) {
            return split(lines, complete, delimiter);
        }
        Layout best = null;
        for (String candidate : DELIMITERS) {
            if (lines.contains(candidate)) {
                Layout layout = split(lines, complete, candidate);
                boolean better = best == null || Layout.PLAUSIBILITY.compare(layout, best) > 0;
                best = better ? layout : best;
            }
        }
        return best != null && (best.columns() > 1 || best.delimiter().equals(DELIMITERS.get(0)))
                ? best
                : split(lines, complete, DELIMITERS.get(0));
    }

    private Layout split(String lines, boolean complete, String candidate) throws IOException {
        RowScanner scanner = new RowScanner(new StringReader(lines), candidate, syntax, 0, source);
        List<SampleRow> rows = new ArrayList<>();
        boolean wellQuoted = true;
        try {
            for (int number = 0; rows.size() < SAMPLED_ROWS + footerRows && scanner.nextOrEmpty(); number++) {
                if (scanner.extent() > 0) {
                    rows.add(SampleRow.of(scanner, number));
                }
            }
        } catch (RowScanner.BadQuote e) {
            wellQuoted = !complete && scanner.endsInQuotes();
        }
        int kept = complete && wellQuoted ? Math.max(1, rows.size() - footerRows) : SAMPLED_ROWS;
        List<SampleRow> sample = rows.subList(0, Math.min(kept, rows.size()));
        return new Layout(candidate, sample, titled ? Titles.of(sample) : Titles.NONE, wellQuoted);
    }
}
