package io.utlx.internal.format.csv;

import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes one value as a table. */
final class TableEmitter {
    private static final Shape SCALAR_ROW = Shape.of("value");

    /** What the rows of a table are; they must all be the same. */
    private enum RowKind {
        OBJECTS,
        ARRAYS,
        SCALARS
    }

    private final CsvStyle style;
    private final OutputStream out;
    private final Budget budget;
    private final OutputPath path;
    private final CellTexts texts;
    private @Nullable RowKind kind;
    private long rowCount;

    TableEmitter(CsvStyle style, OutputStream out, Budget budget) {
        this.style = style;
        this.out = out;
        this.budget = budget;
        this.path = new OutputPath(budget);
        this.texts = new CellTexts(style, path, budget);
    }

    void write(Value value) throws IOException {
        Writer encoded = new OutputStreamWriter(out, style.encoding().newEncoder());
        if (style.bom()) {
            encoded.write('\uFEFF');
        }
        RowPrinter printer = new RowPrinter(style, encoded, path);
        if (value instanceof ObjectValue table
                && table.size() == 2
                && table.get("headers") instanceof ArrayValue names
                && table.get("rows") instanceof ArrayValue rows) {
            writeUnder(names, rows, printer);
        } else if (value instanceof ArrayValue rows) {
            path.enter();
            writeAll(rows, printer);
        } else if (!value.isNull()) {
            Columns columns = new Columns(budget);
            @Nullable String[] cells = cells(value, columns);
            writeHeader(columns.names(), printer);
            print(columns.written(cells), printer);
        }
        // Not in a finally block: after a failure, what is still buffered must not reach the stream.
        printer.flush();
    }

    private void writeUnder(ArrayValue headers, ArrayValue rows, RowPrinter printer) throws IOException {
        path.enter();
        path.at("headers");
        List<String> names = new ArrayList<>();
        for (Value name : headers) {
            if (!name.isScalar()) {
                throw path.error(CellTexts.FORMAT, "the name of a column is " + name);
            }
            names.add(name.text());
        }
        Columns columns = new Columns(names, budget);
        writeHeader(names, printer);
        path.at("rows");
        path.enter();
        long index = 0;
        for (Iterator<Value> rest = rows.drain(); rest.hasNext(); ) {
            Value element = rest.next();
            path.at(index++);
            Value row = CellTexts.plain(element);
            print(cells(row.isScalar() && !row.isNull() ? ArrayValue.of(row) : row, columns), printer);
        }
    }

    /** The last row may bring a new column, so the header takes a pass of its own. */
    private void writeAll(ArrayValue rows, RowPrinter printer) throws IOException {
        Columns columns = new Columns(budget);
        rows.forEach(element -> {
            Value row = row(element, rowCount++);
            if (!row.isNull() && !(row instanceof ArrayValue)) {
                columns.place(row instanceof ObjectValue object ? object.shape() : SCALAR_ROW);
            }
        });
        nameColumnOfNulls(columns, rowCount);
        writeHeader(header(columns, rows, rowCount), printer);
        long index = 0;
        for (Iterator<Value> rest = rows.drain(); rest.hasNext(); ) {
            print(columns.written(cells(row(rest.next(), index++), columns)), printer);
        }
    }

    /** An element of the array as a row, which must be null or of the same kind as those before it. */
    private Value row(Value element, long index) {
        path.at(index);
        Value row = CellTexts.plain(element);
        if (!row.isNull()) {
            RowKind its = row instanceof ObjectValue
                    ? RowKind.OBJECTS
                    : row instanceof ArrayValue ? RowKind.ARRAYS : RowKind.SCALARS;
            if (kind != null && its != kind) {
                throw path.error(
                        CellTexts.FORMAT,
                        "it is " + row + ", but the rows before it are "
                                + kind.name().toLowerCase(Locale.ROOT));
            }
            kind = its;
        }
        return row;
    }

    private void nameColumnOfNulls(Columns columns, long rows) {
        if (kind == null && rows > 0) {
            columns.place(SCALAR_ROW);
        }
    }

    /** The cells of a row; an empty one may be null. */
    private @Nullable String[] cells(Value row, Columns columns) {
        if (row instanceof ObjectValue object) {
            return memberCells(object, columns);
        }
        if (row instanceof ArrayValue array) {
            @Nullable String[] cells = new String[array.size()];
            path.enter();
            for (int i = 0; i < cells.length; i++) {
                path.at(i);
                cells[i] = texts.of(array.get(i));
            }
            path.leave();
            return cells;
        }
        if (row.isNull()) {
            return new String[columns.size()];
        }
        columns.place(SCALAR_ROW);
        return new @Nullable String[] {texts.of(row)};
    }

    private @Nullable String[] memberCells(ObjectValue row, Columns columns) {
        int[] places = columns.place(row.shape());
        @Nullable String[] cells = new String[columns.size()];
        path.enter();
        for (int i = 0; i < places.length; i++) {
            if (places[i] != Columns.NONE) {
                path.at(row.key(i));
                cells[places[i]] = texts.of(row.value(i));
            }
        }
        path.leave();
        return cells;
    }

    private void writeHeader(List<String> names, RowPrinter printer) throws IOException {
        if (style.headers() && !names.isEmpty()) {
            print(texts.ofHeader(names), printer);
        }
    }

    /** The names of the rows' columns or, without rows, the header that the table remembers. */
    private static List<String> header(Columns columns, ArrayValue table, long rows) {
        return rows == 0 && table.provenance() instanceof Heading heading ? heading.written() : columns.names();
    }

    private void print(@Nullable String[] cells, RowPrinter printer) throws IOException {
        budget.tick(cells.length);
        printer.print(cells);
    }
}
