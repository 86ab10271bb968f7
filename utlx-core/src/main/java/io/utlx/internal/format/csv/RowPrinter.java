package io.utlx.internal.format.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.OutputPath;
import java.io.IOException;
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

    void flush() throws IOException {
        quoting.flush();
    }
}
