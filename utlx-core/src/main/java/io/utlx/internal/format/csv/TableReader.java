package io.utlx.internal.format.csv;

import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads CSV. */
final class TableReader implements DocumentReader {
    /** A name, with its place in the key tables, takes several times the memory of a cell. */
    private static final int VALUES_PER_NAME = 10;
    /** So many names take too little memory to count for more. */
    private static final int FEW_NAMES = 1000;

    private static final int REMEMBERED_CHARACTERS = 8192;
    private static final int MOST_FOOTER_ROWS = 1000;

    /** The rows of one input, and the heading that their array is to remember. */
    private record Table(Records.Cursor rows, @Nullable Heading heading) {
        ArrayValue of(ArrayValue array) {
            return heading == null ? array : ArrayInternals.with(array, heading);
        }
    }

    private final @Nullable Charset encoding;
    private final @Nullable String delimiter;
    private final Syntax syntax;
    private final boolean headers;
    private final boolean headersWritten;
    private final OptionalInt skipRows;
    private final int footerRows;
    private final boolean refusesTotal;
    private final boolean refusesUnknownColumns;
    private final boolean keepsHeader;
    private final CellTypes types;
    private final Projection projection;
    /** The messages of one route mostly have the same columns, and member accesses remember a shape. */
    private volatile @Nullable Header lastHeader;

    TableReader(Options options, Projection projection) {
        this.encoding = options.inputEncoding();
        this.delimiter = CsvOptions.delimiter(options).orElse(null);
        this.syntax = Syntax.of(options);
        this.headers = options.flag("headers", true);
        this.headersWritten = options.value("headers").isPresent();
        this.skipRows = options.count("skipRows", Integer.MAX_VALUE);
        OptionalInt footer = options.count("footerRows", MOST_FOOTER_ROWS);
        this.footerRows = footer.orElse(0);
        this.refusesTotal = footer.isEmpty() && options.follows(Rule.REFUSES_TOTAL_ROWS);
        this.refusesUnknownColumns = options.follows(Rule.REFUSES_UNKNOWN_COLUMNS);
        this.keepsHeader = options.follows(Rule.EMPTY_TABLES_KEEP_THEIR_HEADER);
        this.types = CellTypes.of(options);
        this.projection = projection;
        if (!headers && !types.stringColumns().stream().allMatch(name -> name.matches("column[1-9]\\d{0,5}"))) {
            throw options.invalid("types", "the names column1, column2 and so on where there are no headers");
        }
    }

    @Override
    public Value read(Source source) throws IOException {
        Table table = open(source, source.spooling() == null ? () -> {} : source.meter()::nextRecord);
        return table.of(Records.all(source, projection, table.rows));
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        // What is read ahead is many records, and must not count as one.
        Table table = open(source, source.meter()::nextRecord);
        return table.of(Records.streamed(source, table.rows));
    }

    void scan(Source source) throws IOException {
        Table table = open(source, source.meter()::nextRecord);
        while (table.rows.next() != null) {
            source.meter().nextRecord();
        }
    }

    private Table open(Source source, Runnable afterReadingAhead) throws IOException {
        Lookahead text = new Lookahead(Decoded.of(source, encoding, false).reader(), afterReadingAhead);
        String declared = text.dropSeparatorLine();
        text.dropRows(skipRows.orElse(0), syntax.quote());
        String comment = syntax.comment();
        int comments = comment == null ? 0 : text.dropComments(comment, syntax.quote());
        String head = text.head();
        if (skipRows.isEmpty() && head.startsWith("```")) {
            // Its first line would pass for a title, and its last for a row.
            throw source.error(1, 0, "the text is inside a Markdown code fence; remove the lines with ```");
        }
        boolean titled = headers && skipRows.isEmpty();
        Sampler.Sample sample = new Sampler(
                        delimiter != null ? delimiter : declared, syntax, titled, footerRows, source)
                .of(head, text.endsWith(head));
        Layout layout = sample.layout();
        text.dropRows(sample.remarks(), syntax.quote());
        RowScanner scanner = new RowScanner(text, layout.delimiter(), syntax, text.linesDropped(), source);
        if (!headers) {
            return new Table(arrays(scanner, source), null);
        }
        long maxValues = source.budget().limits().maxInputValues();
        scanner.limitCells(Math.max(FEW_NAMES, maxValues / VALUES_PER_NAME));
        for (int row = 0; row <= layout.titles().count(); row++) {
            if (!Body.advance(scanner, source, "; the option skipRows skips lines above the header")) {
                if (source.watcher() instanceof TableWatcher watcher) {
                    watcher.end();
                }
                return new Table(() -> null, null);
            }
        }
        String doubt = doubt(sample, comments + sample.remarks());
        if (doubt != null) {
            throw source.error(scanner.line(), 0, doubt);
        }
        scanner.limitCells(maxValues);
        source.meter().countValues(scanner.size() * (scanner.size() > FEW_NAMES ? VALUES_PER_NAME : 1L));
        Header header = headerOf(scanner.texts());
        return new Table(objects(header, scanner, layout.delimiter(), source), keepsHeader ? header.heading() : null);
    }

    /** Why the sample's header may be none, if so; that many rows stand above the sample. */
    private @Nullable String doubt(Sampler.Sample sample, int above) {
        Layout layout = sample.layout();
        SampleRow rival = sample.rival();
        if (rival != null) {
            return "the line above, which starts with " + Wording.quote(rival.first()) + ", has cells for all of this"
                    + " row's, so either may be the header. The option skipRows settles it: " + above
                    + " for this row, " + (above - 1) + " for that line";
        }
        if (!headersWritten && layout.startsWithData()) {
            return "this row has a date and an amount, and so looks like data and not like a header. The option"
                    + " headers settles it: false reads every row as an array, true takes this one for the header";
        }
        if (layout.titles().certain()) {
            return null;
        }
        String first = Wording.quote(layout.rows().get(0).first());
        if (layout.titles().count() == 0) {
            return first + " looks like the label of a title and not like the name of a column. The option skipRows"
                    + " settles it: the number of rows above the header, or " + above + " if this is the header";
        }
        return "this row, split at " + shown(layout.delimiter()) + ", fills more cells than " + first
                + " above it, so either may be the header. The option skipRows settles it: "
                + (above + layout.header().number()) + " for this row, " + above + " for the first";
    }

    private Header headerOf(List<String> cells) {
        Header last = lastHeader;
        if (last != null && last.heading().written().equals(cells)) {
            return last;
        }
        Header header = new Header(cells, refusesUnknownColumns);
        if (cells.stream().mapToLong(name -> name.length() + 1L).sum() <= REMEMBERED_CHARACTERS) {
            lastHeader = header;
        }
        return header;
    }

    private Records.Cursor arrays(RowScanner scanner, Source source) {
        InputMeter meter = source.meter();
        BitSet strings = new BitSet();
        types.stringColumns().forEach(name -> strings.set(Integer.parseInt(name.substring("column".length())) - 1));
        TableWatcher watcher = source.watcher() instanceof TableWatcher given ? given : null;
        RowScanner.Cells reader = (column, text, offset, length, quoted) ->
                strings.get(column) || (watcher != null && watcher.wantsText(column))
                        ? types.readString(text, offset, length, meter)
                        : types.read(text, offset, length, meter);
        Supplier<Value> row = () -> {
            meter.checkDepth(2);
            meter.countValues(scanner.size() + 1L);
            Value[] cells = new Value[scanner.size()];
            Arrays.setAll(cells, i -> Objects.requireNonNullElse(scanner.cell(i), types.empty()));
            return ArrayInternals.wrap(cells);
        };
        return new Body(scanner, reader, row, footerRows, refusesTotal, source);
    }

    private Records.Cursor objects(Header header, RowScanner scanner, String usedDelimiter, Source source) {
        InputMeter meter = source.meter();
        long headerLine = scanner.line();
        boolean[] reached = header.reached(projection);
        boolean[] strings = stringColumns(header.heading(), headerLine, source);
        if (source.watcher() instanceof TableWatcher watcher) {
            watcher.start(header.heading(), headerLine);
            Arrays.fill(reached, true);
            for (int i = 0; i < strings.length; i++) {
                strings[i] |= watcher.wantsText(i);
            }
        }
        Value empty = types.empty();
        Map<BitSet, Shape> unusualShapes = new HashMap<>();
        RowScanner.Cells reader = (column, text, offset, length, quoted) -> {
            if (column >= reached.length || !reached[column]) {
                return Value.NULL;
            }
            return strings[column]
                    ? types.readString(text, offset, length, meter)
                    : types.read(text, offset, length, meter);
        };
        Supplier<Value> row = () -> {
            if (scanner.extent() > header.size()) {
                throw tooLong(scanner, header, headerLine, usedDelimiter, source);
            }
            meter.checkDepth(2);
            return header.object(scanner, empty, unusualShapes, meter);
        };
        return new Body(scanner, reader, row, footerRows, refusesTotal, source);
    }

    private boolean[] stringColumns(Heading heading, long line, Source source) {
        boolean[] strings = new boolean[heading.keys().size()];
        for (String name : types.stringColumns()) {
            int column = heading.find(name);
            if (column < 0) {
                throw source.error(
                        line,
                        0,
                        "the option types names the column " + Wording.quote(name) + ", which this header lacks; "
                                + heading.nearest(name));
            }
            strings[column] = true;
        }
        return strings;
    }

    private static InputException tooLong(
            RowScanner row, Header header, long headerLine, String delimiter, Source source) {
        return source.error(
                row.line(),
                0,
                "this row has " + row.extent() + " cells, but the header on line " + headerLine + " has "
                        + header.size() + ". Put quotes around a cell that holds " + shown(delimiter)
                        + ", or name the real delimiter with the option delimiter, or skip a title above the"
                        + " header with the option skipRows");
    }

    private static String shown(String delimiter) {
        return delimiter.equals("\t") ? "a tab" : Wording.quote(delimiter);
    }
}
