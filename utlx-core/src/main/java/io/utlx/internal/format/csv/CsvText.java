package io.utlx.internal.format.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.StringValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** CSV as rows of plain strings, with nothing detected or converted, for built-ins. Failures are {@link Fault}s. */
public final class CsvText {
    private static final char BOM = '\uFEFF';
    private static final int LONGEST_DELIMITER = 16;
    private static final QuoteStrategy OUTER_SPACES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return RowScanner.isPadding(cell.charAt(0)) || RowScanner.isPadding(cell.charAt(cell.length() - 1));
        }
    };

    private CsvText() {}

    /** The rows, with unquoted cells trimmed and blank lines left out. They are charged to the budget. */
    public static List<List<String>> rows(String text, String delimiter, Budget budget) {
        List<List<String>> rows = new ArrayList<>();
        scan(text, delimiter, budget, RowScanner.AS_TEXT, row -> {
            if (row.size() > 1 || row.extent() > 0 || row.isQuotedEmpty(0)) {
                budget.charge(Sizes.ofContainer(row.size()));
                rows.add(row.texts());
            }
        });
        return rows;
    }

    /** The text without white space around its cells, and with a line feed for each line end. */
    public static String compact(String text, String delimiter, Budget budget) {
        budget.reserveText(text.length());
        StringJoiner lines = new StringJoiner("\n");
        RowScanner.Cells asWritten = (column, chars, offset, length, quoted) -> {
            String cell = new String(chars, offset, length);
            return StringValue.of(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        };
        scan(text, delimiter, budget, asWritten, row -> {
            List<String> cells = row.texts();
            for (int i = 0; i < cells.size(); i++) {
                cells.set(i, row.isQuotedEmpty(i) ? "\"\"" : cells.get(i));
            }
            budget.charge(Sizes.ofText(0));
            lines.add(String.join(delimiter, cells));
        });
        return lines.toString();
    }

    /** The header and rows with commas, quotes where they are needed, and line feeds between them. */
    public static String write(List<String> header, Stream<List<String>> rows, Budget budget) {
        StringWriter text = new StringWriter();
        CsvWriter printer = printer(',', "\n").bufferSize(0).build(text);
        Stream.concat(Stream.of(header), rows).forEachOrdered(row -> {
            long length = 0;
            for (String cell : row) {
                length += cell.length() + 1;
            }
            budget.tick(row.size() + (length >> 4));
            budget.reserveText(text.getBuffer().length() + length);
            printer.writeRecord(row);
        });
        return text.getBuffer().substring(0, Math.max(0, text.getBuffer().length() - 1));
    }

    /** The keys for a header: {@code a_2} for a second {@code a}, and {@code column3} for a blank third cell. */
    public static List<String> uniqueNames(List<String> header) {
        // A name that is written out is never taken by one that is made up.
        Set<String> taken = new HashSet<>(header);
        Set<String> seen = new HashSet<>();
        Map<String, Integer> suffixes = new HashMap<>();
        List<String> names = new ArrayList<>(header.size());
        for (String cell : header) {
            String base = cell.isBlank() ? "column" + (names.size() + 1) : cell;
            String name = base;
            boolean free = cell.isBlank() ? taken.add(base) : seen.add(base);
            while (!free) {
                name = base + "_" + suffixes.merge(base, 2, (last, first) -> last + 1);
                free = taken.add(name);
            }
            names.add(name);
        }
        return names;
    }

    /** Whether the only text among the cells is a word such as "Total". */
    public static boolean isTotalRow(List<String> cells) {
        TotalRow row = new TotalRow();
        cells.forEach(cell -> row.see(cell.toCharArray(), 0, cell.length()));
        return row.word() != null;
    }

    static boolean canDelimit(String delimiter) {
        return !delimiter.isEmpty()
                && delimiter.length() <= LONGEST_DELIMITER
                && delimiter.chars().noneMatch(c -> c == '"' || c == '\r' || c == '\n' || c == BOM);
    }

    static CsvWriter.CsvWriterBuilder printer(char delimiter, String lineEnd) {
        return CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.of(lineEnd))
                .quoteStrategy(OUTER_SPACES)
                // FastCSV quotes a first cell that starts with this: needless for "#", but it keeps a BOM in its cell.
                .commentCharacter(BOM);
    }

    private static void scan(
            String text, String delimiter, Budget budget, RowScanner.Cells cells, Consumer<RowScanner> eachRow) {
        if (!canDelimit(delimiter)) {
            throw new Fault("A delimiter has 1 to " + LONGEST_DELIMITER + " characters and no quote or line end, but"
                    + " this is " + Wording.quote(delimiter));
        }
        String content = text.indexOf(BOM) == 0 ? text.substring(1) : text;
        Source source = new Source("text", content, null, null, budget);
        RowScanner scanner = new RowScanner(new StringReader(content), delimiter, Syntax.USUAL, 0, source);
        scanner.readCellsWith((column, chars, offset, length, quoted) -> {
            budget.charge(Sizes.ofText(length));
            return cells.read(column, chars, offset, length, quoted);
        });
        try {
            while (scanner.nextOrEmpty()) {
                budget.tick(1L + scanner.size());
                eachRow.accept(scanner);
            }
        } catch (RowScanner.BadQuote e) {
            throw new Fault("The text is not valid CSV: line " + scanner.line() + ": " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
