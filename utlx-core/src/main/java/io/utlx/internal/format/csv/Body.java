package io.utlx.internal.format.csv;

import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a table without its footer. A row is held back until it is known not to be one of the last. */
final class Body implements Records.Cursor {
    /** A row, or why it is none. That matters only if it is no footer, which may have any form. */
    private record Held(
            Supplier<Value> row, long line, @Nullable String total) {}

    private final RowScanner scanner;
    private final Supplier<Value> scannedRow;
    private final int footerRows;
    private final @Nullable TotalRow totals;
    private final Source source;
    private final Deque<Held> held = new ArrayDeque<>(2);
    private long line;

    /**
     * Starts below the header.
     *
     * @param scannedRow makes the value of the scanner's row
     * @param refusesTotal whether a last row that reads as a total is an error
     */
    Body(
            RowScanner scanner,
            RowScanner.Cells cells,
            Supplier<Value> scannedRow,
            int footerRows,
            boolean refusesTotal,
            Source source) {
        TotalRow watch = refusesTotal ? new TotalRow() : null;
        this.scanner = scanner;
        this.scannedRow = scannedRow;
        this.footerRows = footerRows;
        this.totals = watch;
        this.source = source;
        scanner.readCellsWith(
                watch == null
                        ? cells
                        : (column, text, offset, length, quoted) -> {
                            watch.see(text, offset, length);
                            return cells.read(column, text, offset, length, quoted);
                        });
    }

    /** Moves the scanner to the next row that has content. */
    static boolean advance(RowScanner scanner, Source source, String advice) throws IOException {
        try {
            return scanner.next();
        } catch (RowScanner.BadQuote e) {
            throw source.error(scanner.line(), 0, "malformed CSV: " + e.getMessage() + advice);
        }
    }

    @Override
    public @Nullable Value next() throws IOException {
        if (!(source.watcher() instanceof TableWatcher watcher)) {
            return nextRow();
        }
        for (Value row; (row = nextRow()) != null; source.meter().nextRecord()) {
            Value seen = watcher.row(row, line);
            if (seen != null) {
                return seen;
            }
        }
        watcher.end();
        return null;
    }

    private @Nullable Value nextRow() throws IOException {
        while (held.size() <= footerRows || (held.size() == 1 && held.getFirst().total != null)) {
            if (totals != null) {
                totals.startRow();
            }
            if (!advance(
                    scanner, source, ". If quotes are ordinary characters here, set the option quote to \"none\"")) {
                refuseTotal();
                return null;
            }
            String total = totals == null ? null : totals.word();
            if (footerRows == 0 && total == null && held.isEmpty()) {
                line = scanner.line();
                return scannedRow.get();
            }
            held.addLast(new Held(outcome(), scanner.line(), total));
        }
        line = held.getFirst().line;
        return held.removeFirst().row.get();
    }

    private Supplier<Value> outcome() {
        try {
            Value row = scannedRow.get();
            return () -> row;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }

    private void refuseTotal() {
        Held last = held.peekLast();
        if (last != null && last.total != null) {
            throw source.error(
                    last.line,
                    0,
                    "the last row, " + Wording.quote(last.total) + ", looks like a total, which a sum would count"
                            + " twice. The option footerRows settles it: 1 leaves the row out, 0 reads it as data");
        }
    }
}
