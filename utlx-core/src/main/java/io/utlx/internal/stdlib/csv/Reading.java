package io.utlx.internal.stdlib.csv;

import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.csv.CsvText;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.syntax.Operator;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The built-ins that take values out of CSV text. */
final class Reading implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "csvRows",
                        "An object for each line under the header of comma-separated text. Every cell stays a"
                                + " string; `parseCsv` gives numbers and takes options.\n\n"
                                + "Every `csv…` function reads text like this. Quotes follow RFC 4180, blank lines do"
                                + " not count, and cells without quotes are trimmed. Cells past the last column are"
                                + " dropped. A cell that a short row lacks is absent from its object, and `\"\"`"
                                + " elsewhere. A repeated name is reached as `a_2`, and a blank one as `column3`.\n\n"
                                + "Given `{headers, rows}`, it returns `rows` as they are.")
                .example("csvRows('id,qty\\nA7,2')", "[{id: 'A7', qty: '2'}]")
                .takes(Sheet.TYPE.as("csv"))
                .computes(LIST, (run, sheet) -> sheet.rows(run.budget()));
        catalog.define(
                        "csvColumns",
                        "The names in the header of CSV text, or the `headers` of `{headers, rows}`. Blank text has"
                                + " none.")
                .example("csvColumns('id,qty\\nA7,2')", "['id', 'qty']")
                .takes(Sheet.TYPE.as("csv"))
                .returns(LIST, Sheet::headers);
        catalog.define(
                        "csvColumn",
                        "Each row's cell in one column, as a string. `csv` is text, or `{headers, rows}` with objects"
                                + " for rows. It fails if there is no such column.")
                .example("csvColumn('id,qty\\nA7,2\\nB1,5', 'qty')", "['2', '5']")
                .takes(Sheet.TYPE.as("csv"), STRING.as("column"))
                .computes(
                        LIST,
                        (run, sheet, column) -> IntStream.range(0, sheet.rowCount())
                                .mapToObj(sheet.column(column, run.budget()))
                                .<Value>map(StringValue::of)
                                .toList());
        catalog.define(
                        "csvRow",
                        "One row as an object of strings; 0 is the first under the header. It fails if there is no"
                                + " such row.")
                .example("csvRow('id,qty\\nA7,2\\nB1,5', 1)", "{id: 'B1', qty: '5'}")
                .takes(Sheet.TYPE.as("csv"), LONG.as("index"))
                .computes(OBJECT, (run, sheet, index) -> sheet.row(existing(index, sheet), run.budget()));
        catalog.define(
                        "csvCell",
                        "The string in one row, counted from 0 under the header, and one column. It fails if either"
                                + " does not exist.")
                .example("csvCell('id,qty\\nA7,2\\nB1,5', 0, 'qty')", "'2'")
                .takes(Sheet.TYPE.as("csv"), LONG.as("index"), STRING.as("column"))
                .computes(
                        STRING,
                        (run, sheet, index, column) ->
                                sheet.column(column, run.budget()).apply(existing(index, sheet)));
        catalog.define(
                        "csvSummarize",
                        "`{count, sum, avg, min, max}` of the numbers in each column, by column name. Other cells are"
                                + " passed over, and a column without numbers is left out. Without `columns`, or with"
                                + " `[]`, it covers all; an unknown name fails.")
                .example("csvSummarize('id,qty\\nA7,2\\nB1,5')", "{qty: {count: 2, sum: 7, avg: 3.5, min: 2, max: 5}}")
                .takes(Table.TEXT.as("csv"), LIST.optional("columns", List.of()))
                .computes(OBJECT, Reading::summarize);
    }

    private static int existing(long index, Sheet sheet) {
        if (index < 0 || index >= sheet.rowCount()) {
            throw new Fault("There is no row " + index + " among " + Wording.count(sheet.rowCount(), "data row"));
        }
        return (int) index;
    }

    private static ObjectValue summarize(Run run, Table table, List<Value> names) {
        List<List<String>> rows = table.rows();
        if (run.follows(Rule.REFUSES_TOTAL_ROWS) && !rows.isEmpty() && CsvText.isTotalRow(rows.get(rows.size() - 1))) {
            throw new Fault(
                    "The last row looks like a total, which a sum would count twice",
                    "read the text with parseCsv(text, {footerRows: 1}), or leave the row out with csvFilter()");
        }
        ObjectValue.Builder summaries = ObjectValue.builder();
        for (int column : names.isEmpty() ? table.allColumns() : table.columns(names, run)) {
            run.budget().tick(table.rows().size());
            List<NumberValue> numbers = new ArrayList<>();
            for (List<String> row : table.rows()) {
                String cell = Table.cell(row, column).strip();
                NumberValue number = Numbers.isWithinLimits(cell, run.budget()) ? Numbers.parse(cell, run) : null;
                if (number != null) {
                    numbers.add(number);
                }
            }
            if (!numbers.isEmpty()) {
                summaries.put(table.keys().key(column), run.budget().charge(summary(numbers, run)));
            }
        }
        return summaries.build();
    }

    private static ObjectValue summary(List<NumberValue> numbers, Run run) {
        NumberValue count = NumberValue.of(numbers.size());
        NumberValue sum = NumberValue.of(0);
        for (NumberValue number : numbers) {
            sum = Arithmetic.apply(Operator.PLUS, sum, number, run);
        }
        return ObjectValue.builder()
                .put("count", count)
                .put("sum", sum)
                .put("avg", Arithmetic.apply(Operator.DIVIDE, sum, count, run))
                .put("min", Collections.min(numbers))
                .put("max", Collections.max(numbers))
                .build();
    }
}
