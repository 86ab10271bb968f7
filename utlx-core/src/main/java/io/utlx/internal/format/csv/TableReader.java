package io.utlx.internal.format.csv;

import io.utlx.error.InputException;
import io.utlx.internal.base.Shape;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads CSV. */
final class TableReader implements DocumentReader {
    /** A name, with its place in the key tables, takes several times the memory of a cell. */
    private static final int VALUES_PER_NAME = 10;
    /** So many names take too little memory to count for more. */
    private static final int FEW_NAMES = 1000;

    private static final int REMEMBERED_CHARACTERS = 8192;

    private final @Nullable Charset encoding;
    private final @Nullable String delimiter;
    private final boolean headers;
    private final OptionalInt skipRows;
    private final CellTypes types;
    private final Projection projection;
    /** The messages of one route mostly have the same columns, and member accesses remember a shape. */
    private volatile Shape lastShape = Shape.EMPTY;

    TableReader(Options options, Projection projection) {
        this.encoding = options.inputEncoding();
        this.delimiter = CsvOptions.delimiter(options).orElse(null);
        this.headers = options.flag("headers", true);
        this.skipRows = options.count("skipRows", Integer.MAX_VALUE);
        this.types = CellTypes.of(options);
        this.projection = projection;
    }

    @Override
    public Value read(Source source) throws IOException {
        Records.Cursor cursor = open(source, () -> {});
        List<Value> rows = new ArrayList<>();
        for (Value row; (row = cursor.next()) != null; ) {
            rows.add(row);
        }
        return ArrayValue.copyOf(rows);
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        // What is read ahead is many records, and must not count as one.
        return Records.streamed(source, open(source, source.meter()::nextRecord));
    }

    private Records.Cursor open(Source source, Runnable afterReadingAhead) throws IOException {
        Lookahead text = new Lookahead(Decoded.of(source, encoding, false).reader(), afterReadingAhead);
        String declared = text.dropSeparatorLine();
        text.dropRows(skipRows.orElse(0));
        String head = text.head();
        if (skipRows.isEmpty() && head.startsWith("```")) {
            // Its first line would pass for a title, and its last for a row.
            throw source.error(1, 0, "the text is inside a Markdown code fence; remove the lines with ```");
        }
        boolean titled = headers && skipRows.isEmpty();
        Layout layout = Layout.of(head, text.endsWith(head), delimiter != null ? delimiter : declared, titled, source);
        RowScanner scanner = new RowScanner(text, layout.delimiter(), text.linesDropped(), source);
        if (!headers) {
            return arrays(scanner, source);
        }
        long maxValues = source.budget().limits().maxInputValues();
        scanner.limitCells(Math.max(FEW_NAMES, maxValues / VALUES_PER_NAME));
        for (int row = 0; row <= layout.titles().count(); row++) {
            if (!advance(scanner, source, "; the option skipRows skips lines above the header")) {
                return () -> null;
            }
        }
        if (!layout.titles().certain()) {
            throw unclearHeader(layout, scanner, source);
        }
        scanner.limitCells(maxValues);
        source.meter().countValues(scanner.size() * (scanner.size() > FEW_NAMES ? VALUES_PER_NAME : 1L));
        return objects(scanner, layout.delimiter(), source);
    }

    private Shape shapeOf(String[] names) {
        Shape last = lastShape;
        if (last.keys().equals(Arrays.asList(names))) {
            return last;
        }
        Shape shape = Shape.shared(names);
        if (Arrays.stream(names).mapToLong(String::length).sum() <= REMEMBERED_CHARACTERS) {
            lastShape = shape;
        }
        return shape;
    }

    private Records.Cursor arrays(RowScanner scanner, Source source) {
        InputMeter meter = source.meter();
        scanner.readCellsWith((column, text, offset, length, quoted) -> types.read(text, offset, length, meter));
        return () -> {
            if (!advance(scanner, source, "")) {
                return null;
            }
            meter.checkDepth(2);
            meter.countValues(scanner.size() + 1L);
            Value[] cells = new Value[scanner.size()];
            Arrays.setAll(cells, i -> Objects.requireNonNullElse(scanner.cell(i), types.empty()));
            return ArrayValue.wrap(cells);
        };
    }

    private Records.Cursor objects(RowScanner scanner, String usedDelimiter, Source source) {
        InputMeter meter = source.meter();
        Header header = new Header(scanner.texts(), this::shapeOf);
        long headerLine = scanner.line();
        boolean[] reached = header.reached(projection);
        Value empty = types.empty();
        scanner.readCellsWith((column, text, offset, length, quoted) ->
                column < reached.length && reached[column] ? types.read(text, offset, length, meter) : Value.NULL);
        return () -> {
            if (!advance(scanner, source, "")) {
                return null;
            }
            if (scanner.extent() > header.size()) {
                throw source.error(
                        scanner.line(),
                        0,
                        "this row has " + scanner.extent() + " cells, but the header on line " + headerLine + " has "
                                + header.size() + ". Put quotes around a cell that holds " + shown(usedDelimiter)
                                + ", or name the real delimiter with the option delimiter, or skip a title above the"
                                + " header with the option skipRows");
            }
            meter.checkDepth(2);
            return header.object(scanner, empty, meter);
        };
    }

    private static boolean advance(RowScanner scanner, Source source, String advice) throws IOException {
        try {
            return scanner.next();
        } catch (RowScanner.BadQuote e) {
            throw source.error(scanner.line(), 0, "malformed CSV: " + e.getMessage() + advice);
        }
    }

    private static InputException unclearHeader(Layout layout, RowScanner scanner, Source source) {
        return source.error(
                scanner.line(),
                0,
                "this row, split at " + shown(layout.delimiter()) + ", fills more cells than "
                        + Wording.quote(layout.rows().get(0).first()) + " above it, so either may be the header. The"
                        + " option skipRows settles it: " + layout.header().number() + " for this row, 0 for the"
                        + " first");
    }

    private static String shown(String delimiter) {
        return delimiter.equals("\t") ? "a tab" : Wording.quote(delimiter);
    }
}
