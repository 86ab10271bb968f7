package io.utlx.internal.format.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import io.utlx.config.Limits;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.format.LongTokens;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the rows of a text with FastCSV, and makes each cell's value straight from the parser's buffer. */
final class RowScanner {
    /** Makes the value of a cell that is not empty. */
    interface Cells {
        Value read(int column, char[] text, int offset, int length, boolean quoted);
    }

    /** A quote that is out of place. */
    static final class BadQuote extends Exception {
        private static final long serialVersionUID = 1L;

        BadQuote(String reason) {
            super(reason, null, false, false);
        }
    }

    static final Cells AS_TEXT =
            (column, text, offset, length, quoted) -> StringValue.of(new String(text, offset, length));

    /** More than can have been read, and counted, before a row starts. */
    private static final int READ_AHEAD = 2 << 20;

    private final Limits limits;
    private final LongTokens longCells;
    private final TerminatedReader text;
    private final Iterator<Boolean> rows;
    private final long linesBefore;
    private final InputMeter meter;
    private long maxCells;
    private Cells cellReader = AS_TEXT;
    private @Nullable Value[] cells = new Value[16];
    private final BitSet quotedEmpty = new BitSet();
    private long line;
    private int size;
    private int extent;
    private boolean spaced;
    private boolean quotes;
    private boolean unclosed;

    /** Scans a part of an input, whose rows are held to the limit on values. */
    RowScanner(Reader reader, String delimiter, Syntax syntax, long linesBefore, Source source) {
        String comment = syntax.comment();
        this.limits = source.budget().limits();
        this.longCells = new LongTokens(
                comment == null ? reader : new Uncommented(reader, comment, syntax.quote(), delimiter.charAt(0)),
                delimiter + syntax.quote(),
                "A cell of CSV (is a quote never closed?)",
                limits);
        this.text = new TerminatedReader(longCells);
        this.linesBefore = linesBefore;
        this.meter = source.meter();
        this.maxCells = source.budget().limits().maxInputValues();
        this.rows = FastCsv.raggedRows()
                .fieldSeparator(delimiter)
                .quoteCharacter(syntax.quote())
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(largestBuffer(Limit.longestToken(limits)))
                .build(new Handler(), text)
                .iterator();
        source.linesFrom(this::line);
    }

    /** The buffer doubles, but need not grow far beyond the limit, which is reported as the text is read. */
    private static int largestBuffer(long longestCell) {
        return (int) Math.min(longestCell, Integer.MAX_VALUE - READ_AHEAD) + READ_AHEAD;
    }

    /** Whether the character is trimmed from the ends of an unquoted cell. */
    static boolean isPadding(char c) {
        return (c <= ' ' || c >= '\u00A0') && WhiteSpace.is(c);
    }

    /** Lowers or raises the number of cells at which a row exceeds the limit on values. */
    void limitCells(long limit) {
        maxCells = limit;
    }

    void readCellsWith(Cells reader) {
        cellReader = reader;
    }

    /** Moves to the next row that has content. */
    boolean next() throws IOException, BadQuote {
        while (nextOrEmpty()) {
            if (extent > 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next row. After a final line end there is one more, which is empty. */
    boolean nextOrEmpty() throws IOException, BadQuote {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            rows.next();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            // FastCSV wraps whatever is thrown while it reads, our own errors too.
            if (e.getCause() instanceof OutOfMemoryError) {
                // The limit has been raised beyond what the heap holds.
                throw Limit.noRoomForRow();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
                throw cause;
            }
            throw new BadQuote("cell " + (size + 1) + " goes on after its closing quote; a quote inside a quoted cell"
                    + " must be written twice");
        }
        if (unclosed) {
            throw new BadQuote("the quote that opens cell " + size + " is never closed");
        }
        return true;
    }

    /** Whether the last {@link BadQuote} is one that more text could have closed. */
    boolean endsInQuotes() {
        return unclosed;
    }

    /** The line on which the row starts. */
    long line() {
        return linesBefore + line;
    }

    /** The number of cells, empty ones included. */
    int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    int extent() {
        return extent;
    }

    /** Whether a space follows a delimiter, as it does after a comma in prose. */
    boolean isSpaced() {
        return spaced;
    }

    boolean hasQuotedCell() {
        return quotes;
    }

    /** The value of a cell; null if it is empty or beyond the end of the row. */
    @Nullable
    Value cell(int column) {
        return column < size ? cells[column] : null;
    }

    boolean isQuotedEmpty(int column) {
        return quotedEmpty.get(column);
    }

    /** The texts of all cells. */
    List<String> texts() {
        String[] texts = new String[size];
        for (int i = 0; i < size; i++) {
            Value cell = cells[i];
            texts[i] = cell == null ? "" : cell.text();
        }
        return Arrays.asList(texts);
    }

    private final class Handler extends CsvCallbackHandler<Boolean> {
        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            size = 0;
            extent = 0;
            spaced = false;
            quotes = false;
            quotedEmpty.clear();
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            int start = offset;
            int end = offset + length;
            if (quoted) {
                // FastCSV closes a quote at the end of the text. Any closed cell is followed by a line end at least.
                unclosed = text.hasEnded();
                quotes = true;
            } else {
                while (start < end && isPadding(buffer[start])) {
                    start++;
                }
                while (start < end && isPadding(buffer[end - 1])) {
                    end--;
                }
                spaced |= start > offset && size > 0;
            }
            if (size >= maxCells) {
                throw meter.exceeded(Limit.INPUT_VALUES);
            }
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, size * 2);
            }
            if (start < end && !unclosed) {
                Value cell = cellReader.read(size, buffer, start, end - start, quoted);
                cells[size] = longCells.hasStandIns() ? restored(cell) : cell;
                extent = size + 1;
            } else {
                cells[size] = null;
                if (quoted) {
                    quotedEmpty.set(size);
                }
            }
            size++;
            longCells.nextToken();
        }

        private Value restored(Value cell) {
            if (!(cell instanceof StringValue)) {
                return cell;
            }
            String whole = longCells.restore(cell.text());
            if (cellReader.equals(AS_TEXT) && whole.length() > Limit.longestToken(limits)) {
                throw Limit.tokenTooLong("The name of a column", limits);
            }
            return cell.isUntyped() ? StringInternals.untyped(whole) : StringValue.of(whole);
        }

        @Override
        protected Boolean buildRecord() {
            return true;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return size;
        }

        @Override
        protected void setEmpty() {
            // An empty line is a row without cells.
            longCells.nextToken();
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are not enabled");
        }
    }
}
