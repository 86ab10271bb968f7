package io.utlx.internal.stdlib.csv;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.csv.CsvText;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * CSV text as a header and rows of strings.
 *
 * @param header the names as written
 * @param keys the names without repeats or blanks, which remember their heading
 * @param rows the data rows, which may be shorter or longer than the header
 */
record Table(List<String> header, Shape keys, List<List<String>> rows) {
    /** A parameter that takes CSV text. */
    static final Type<Table> TEXT =
            Type.parameter("string", (value, run) -> parse(Types.STRING.convert(value, run), run));

    static Table parse(String text, Run run) {
        Budget budget = run.budget();
        List<List<String>> lines = CsvText.rows(text, ",", budget);
        List<String> header = lines.isEmpty() ? List.of() : lines.get(0);
        budget.reserveElements(4L * header.size());
        Shape keys = Shape.of(CsvText.uniqueNames(header).toArray(new String[0]));
        Heading heading = new Heading(header, keys, run.follows(Rule.REFUSES_UNKNOWN_COLUMNS));
        return new Table(header, keys.with(heading), lines.subList(Math.min(1, lines.size()), lines.size()));
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    static Fault unknownColumn(String name, List<String> names) {
        return new Fault(
                "There is no column " + Wording.quote(name),
                Wording.closest(name, names)
                        .map(near -> "did you mean " + Wording.quote(near) + "?")
                        .orElse(names.isEmpty() ? "there is no header" : "the columns are " + Wording.list(names)));
    }

    int column(String name) {
        int column = keys.indexOf(name);
        if (column < 0) {
            throw unknownColumn(name, keys.keys());
        }
        return column;
    }

    /** The positions of the named columns, in the order of the names. */
    int[] columns(List<Value> names, Run run) {
        return names.stream()
                .mapToInt(name -> column(Types.SCALAR.convert(name, run)))
                .toArray();
    }

    int[] allColumns() {
        return IntStream.range(0, header.size()).toArray();
    }

    /** The row's cells in these columns. */
    static List<String> cells(List<String> row, int[] columns) {
        List<String> cells = new ArrayList<>(columns.length + 1);
        for (int column : columns) {
            cells.add(cell(row, column));
        }
        return cells;
    }

    /** CSV text with these columns of the header and of the given rows. */
    String write(List<List<String>> chosenRows, int[] columns, Budget budget) {
        return CsvText.write(cells(header, columns), chosenRows.stream().map(row -> cells(row, columns)), budget);
    }

    /** The row as an object of strings, without the cells that it lacks. */
    ObjectValue object(List<String> row, Budget budget) {
        Value[] values = new Value[Math.min(row.size(), keys.size())];
        Arrays.setAll(values, i -> StringValue.of(row.get(i)));
        Shape shape = values.length == keys.size()
                ? keys
                : Shape.of(keys.keys().subList(0, values.length).toArray(new String[0]))
                        .with(Objects.requireNonNull(keys.provenance()));
        return budget.charge(ObjectInternals.wrap(shape, values, ObjectValue.Origin.COPIED));
    }
}
