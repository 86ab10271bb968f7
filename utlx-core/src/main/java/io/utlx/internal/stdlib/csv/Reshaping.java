package io.utlx.internal.stdlib.csv;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.csv.CsvText;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The built-ins that give CSV text. */
final class Reshaping implements Topic {
    @Override
    public void declare(Catalog catalog) {
        declareColumns(catalog);
        declareRows(catalog);
        catalog.define(
                        "compactCSV",
                        "Strips the white space around each cell, and ends lines with a line feed. Quoted cells,"
                                + " blank lines and a final line end stay. `delimiter` is a comma by default.")
                .example("compactCSV('id ; qty \\r\\nA7 ; 2', ';')", "'id;qty\\nA7;2'")
                .takes(STRING.as("csv"), STRING.optional("delimiter", ","))
                .computes(STRING, (run, text, delimiter) -> CsvText.compact(text, delimiter, run.budget()));
        catalog.define(
                        "renderCsv",
                        "The value as `output csv` writes it with the default options, so each line ends in a line"
                                + " feed and formulas are escaped. `headers: false` drops the header.")
                .example("renderCsv([{id: 'A7', note: 'red, big'}])", "'id,note\\nA7,\"red, big\"\\n'")
                .takes(ANY.as("value"), BOOLEAN.optional("headers", true))
                .computes(STRING, (run, value, headers) -> {
                    ObjectValue options = ObjectValue.builder()
                            .put("headers", BooleanValue.of(headers))
                            .build();
                    return Documents.render(Format.CSV, options, value, run);
                });
    }

    private static void declareColumns(Catalog catalog) {
        catalog.define(
                        "csvSelectColumns",
                        "Keeps the named columns, in the order of `columns`. An unknown name fails.\n\n"
                                + "Every `csv…` function writes text like this: the header comes first, line feeds"
                                + " stand between the lines but not after the last, and a cell gets quotes only for a"
                                + " comma, a quote, a line end or white space at one of its ends.")
                .example("csvSelectColumns('id,qty,bin\\nA7,2,X', ['bin', 'id'])", "'bin,id\\nX,A7'")
                .takes(Table.TEXT.as("csv"), LIST.as("columns"))
                .computes(
                        STRING,
                        (run, table, names) -> table.write(table.rows(), table.columns(names, run), run.budget()));
        catalog.define(
                        "csvRemoveColumns",
                        "Drops the named columns. Names that the header lacks do no harm, but it fails if no column"
                                + " would be left.")
                .example("csvRemoveColumns('id,qty\\nA7,2', ['qty'])", "'id\\nA7'")
                .takes(Table.TEXT.as("csv"), LIST.as("columns"))
                .computes(STRING, Reshaping::removeColumns);
        catalog.define(
                        "csvAddColumn",
                        "Appends a column with the same value in each row; for null its cells are empty. It fails if"
                                + " the name is taken.")
                .example("csvAddColumn('id\\nA7', 'qty', 0)", "'id,qty\\nA7,0'")
                .takes(
                        Table.TEXT.as("csv"),
                        STRING.as("column"),
                        SCALAR.named("string | number | boolean | null").as("value"))
                .computes(STRING, Reshaping::addColumn);
    }

    private static void declareRows(Catalog catalog) {
        catalog.define(
                        "csvFilter",
                        "Keeps the header and the rows whose cell in `column` passes a test.\n\n"
                                + "- Text, case-sensitive: `eq` (`equals`, `=`), `ne` (`not_equals`, `!=`),"
                                + " `contains`, `startswith`, `endswith`.\n"
                                + "- Numbers: `gt` (`>`), `lt` (`<`), `gte` (`>=`), `lte` (`<=`). A cell that is no"
                                + " number never passes, and a `value` that is none counts as 0.\n\n"
                                + "The operator's letter case is free. An unknown operator or column fails.")
                .example("csvFilter('id,qty\\nA7,2\\nB1,10', 'qty', '>', 5)", "'id,qty\\nB1,10'")
                .takes(
                        Table.TEXT.as("csv"),
                        STRING.as("column"),
                        STRING.as("operator"),
                        SCALAR.named("string | number").as("value"))
                .computes(STRING, Reshaping::filter);
        catalog.define(
                        "csvSort",
                        "Orders the rows by the text in one column, upwards unless `ascending` is false. Text is"
                                + " compared by UTF-16 code units, which puts `10` before `9`. Rows with the same"
                                + " cell stay in their order. An unknown column fails.")
                .example("csvSort('id\\nB1\\nA7', 'id')", "'id\\nA7\\nB1'")
                .takes(Table.TEXT.as("csv"), STRING.as("column"), BOOLEAN.optional("ascending", true))
                .computes(STRING, Reshaping::sort);
        catalog.define(
                        "csvTranspose",
                        "Turns each column into a row that starts with its name. The new header is `field` and the"
                                + " numbers of the old rows, from 0.")
                .example("csvTranspose('id,qty\\nA7,2')", "'field,0\\nid,A7\\nqty,2'")
                .takes(Table.TEXT.as("csv"))
                .computes(STRING, Reshaping::transpose);
    }

    private static String removeColumns(Run run, Table table, List<Value> names) {
        Set<String> dropped =
                names.stream().map(name -> SCALAR.convert(name, run)).collect(Collectors.toSet());
        int[] kept = Arrays.stream(table.allColumns())
                .filter(column -> !dropped.contains(table.header().get(column))
                        && !dropped.contains(table.keys().key(column)))
                .toArray();
        if (kept.length == 0) {
            throw new Fault("No column would be left");
        }
        return table.write(table.rows(), kept, run.budget());
    }

    private static String addColumn(Run run, Table table, String name, String value) {
        if (table.header().contains(name)) {
            throw new Fault("There is a column " + Wording.quote(name) + " already");
        }
        int[] columns = table.allColumns();
        BiFunction<List<String>, String, List<String>> extended = (row, last) -> {
            List<String> cells = Table.cells(row, columns);
            cells.add(last);
            return cells;
        };
        return CsvText.write(
                extended.apply(table.header(), name),
                table.rows().stream().map(row -> extended.apply(row, value)),
                run.budget());
    }

    private static String filter(Run run, Table table, String name, String operator, String value) {
        int column = table.column(name);
        Predicate<String> test = CellTest.of(operator, value, run.budget());
        run.budget().tick(table.rows().size());
        List<List<String>> kept = table.rows().stream()
                .filter(row -> test.test(Table.cell(row, column)))
                .toList();
        return table.write(kept, table.allColumns(), run.budget());
    }

    private static String sort(Run run, Table table, String name, boolean ascending) {
        int column = table.column(name);
        Comparator<List<String>> upwards = (a, b) -> {
            run.budget().tick();
            return Table.cell(a, column).compareTo(Table.cell(b, column));
        };
        List<List<String>> sorted = new ArrayList<>(table.rows());
        sorted.sort(ascending ? upwards : upwards.reversed());
        return table.write(sorted, table.allColumns(), run.budget());
    }

    private static String transpose(Run run, Table table) {
        run.budget().reserveElements(table.rows().size());
        Stream<String> numbers = IntStream.range(0, table.rows().size()).mapToObj(Integer::toString);
        Stream<List<String>> rows = Arrays.stream(table.allColumns())
                .mapToObj(column -> Stream.concat(Stream.of(table.header()), table.rows().stream())
                        .map(row -> Table.cell(row, column))
                        .toList());
        return CsvText.write(Stream.concat(Stream.of("field"), numbers).toList(), rows, run.budget());
    }
}
