package io.utlx.internal.stdlib.format;

import io.utlx.internal.format.csv.CsvText;
import io.utlx.internal.limit.Budget;
import java.util.List;

/** Delimited text for people to read. */
final class CsvTable {
    private static final String BETWEEN = " | ";

    private CsvTable() {}

    /** Padded columns, with a rule under the first line. */
    static String aligned(String csv, String delimiter, Budget budget) {
        List<List<String>> rows = CsvText.rows(csv, delimiter, budget);
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i).strip()));
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            boolean first = table.isEmpty();
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i).strip();
                budget.reserveText((long) table.length() + widths[i]);
                budget.tick(1 + (widths[i] >> 4));
                table.append(i == 0 ? "" : BETWEEN).append(cell).append(" ".repeat(widths[i] - width(cell)));
            }
            if (first) {
                String rule = "-".repeat(width(table.toString()));
                table.append('\n').append(rule);
            }
            table.append('\n');
        }
        return table.toString().stripTrailing();
    }

    /** The text with nothing but the white space around its lines removed. */
    static String trimmed(String csv) {
        StringBuilder text = new StringBuilder();
        csv.strip().lines().forEach(line -> text.append(line.strip()).append('\n'));
        return Rendering.withoutFinalLineFeed(text.toString());
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
