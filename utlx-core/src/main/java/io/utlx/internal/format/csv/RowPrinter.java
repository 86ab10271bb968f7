package io.utlx.internal.format.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.OutputPath;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Prints rows of texts with the quotes that the style asks for. */
final class RowPrinter {
    private static final int BUFFER = 2048;
    private static final QuoteStrategy ALL_BUT_NULL = new QuoteStrategy() {
        @Override
        public boolean quoteEmpty(int line, int column) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return true;
        }
    };

    private final CsvStyle style;
    private final Writer out;
    private final CsvWriter quoting;
    private final OutputPath path;

    RowPrinter(CsvStyle style, Writer out, OutputPath path) {
        CsvWriter.CsvWriterBuilder builder = CsvText.printer(style.delimiter(), style.lineEnd());
        if (style.quoting() == CsvStyle.Quoting.ALL) {
            builder.quoteStrategy(ALL_BUT_NULL);
        }
        this.style = style;
        this.out = out;
        this.quoting = builder.bufferSize(BUFFER).build(out);
        this.path = path;
    }

    void print(@Nullable String[] cells) throws IOException {
        if (style.quoting() != CsvStyle.Quoting.NONE) {
            quoting.writeRecord(cells);
            return;
        }
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            if (i > 0) {
                line.append(style.delimiter());
            }
            line.append(cell == null ? "" : bare(cell));
        }
        out.append(line.append(style.lineEnd()));
    }

    private String bare(String cell) {
        if (cell.indexOf(style.delimiter()) >= 0 || cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
            throw path.error(
                    CellTexts.FORMAT,
                    "the cell " + Wording.quote(cell) + " holds the delimiter or a line end, which needs quotes, but"
                            + " the option quote is \"none\"");
        }
        return cell;
    }

    /**
     * Copies rows that a printer of this style has printed before all columns were known. Each cell stays as it is;
     * short rows are filled up, and the columns that stayed unused are left out.
     */
    void reprint(Reader printed, Columns columns) throws IOException {
        flush();
        boolean quotes = style.quoting() != CsvStyle.Quoting.NONE;
        char lineEnd = style.lineEnd().charAt(style.lineEnd().length() - 1);
        char[] chunk = new char[BUFFER];
        StringBuilder text = new StringBuilder();
        boolean inQuotes = false;
        int column = 0;
        for (int count; (count = printed.read(chunk)) >= 0; text.setLength(0)) {
            for (int i = 0; i < count; i++) {
                char c = chunk[i];
                inQuotes ^= quotes && c == '"';
                if (inQuotes || (c != style.delimiter() && c != '\r' && c != '\n')) {
                    text.append(c);
                } else if (c == style.delimiter()) {
                    startCell(++column, columns, text);
                } else if (c == lineEnd) {
                    while (++column < columns.size()) {
                        startCell(column, columns, text);
                    }
                    out.append(text.append(style.lineEnd()));
                    text.setLength(0);
                    column = 0;
                }
            }
            out.append(text);
        }
    }

    private void startCell(int column, Columns columns, StringBuilder text) {
        if (columns.followsAnother(column)) {
            text.append(style.delimiter());
        }
    }

    void flush() throws IOException {
        quoting.flush();
    }
}
