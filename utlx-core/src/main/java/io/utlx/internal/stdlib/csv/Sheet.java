package io.utlx.internal.stdlib.csv;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.IntFunction;

/** What the reading functions take: CSV text, or an object {@code {headers, rows}}. */
sealed interface Sheet {
    Type<Sheet> TYPE = Type.parameter("string | object", Sheet::of);

    List<Value> headers();

    int rowCount();

    List<Value> rows(Budget budget);

    /** The row as an object of strings. */
    ObjectValue row(int index, Budget budget);

    /** Gives the text of the named column in each row. */
    IntFunction<String> column(String name, Budget budget);

    private static Sheet of(Value value, Run run) {
        if (value.isScalar()) {
            return new Parsed(Table.TEXT.convert(value, run));
        }
        ObjectValue object = Views.isObjectLike(value) ? Views.members(value) : ObjectValue.EMPTY;
        if (!object.has("headers") || !object.has("rows")) {
            throw Type.mismatch("CSV text or an object {headers, rows}", value);
        }
        return new Given(
                Views.array(object.get("headers")).asList(),
                Views.array(object.get("rows")).asList());
    }

    /** CSV text. */
    record Parsed(Table table) implements Sheet {
        @Override
        public List<Value> headers() {
            return table.header().stream().<Value>map(StringValue::of).toList();
        }

        @Override
        public int rowCount() {
            return table.rows().size();
        }

        @Override
        public List<Value> rows(Budget budget) {
            return table.rows().stream()
                    .<Value>map(row -> table.object(row, budget))
                    .toList();
        }

        @Override
        public ObjectValue row(int index, Budget budget) {
            return table.object(table.rows().get(index), budget);
        }

        @Override
        public IntFunction<String> column(String name, Budget budget) {
            int column = table.column(name);
            return index -> Table.cell(table.rows().get(index), column);
        }
    }

    /** An object {@code {headers, rows}}. */
    record Given(List<Value> headers, List<Value> records) implements Sheet {
        @Override
        public int rowCount() {
            return records.size();
        }

        @Override
        public List<Value> rows(Budget budget) {
            return records;
        }

        @Override
        public ObjectValue row(int index, Budget budget) {
            ObjectValue record = Views.members(records.get(index));
            ObjectValue.Builder texts = ObjectValue.builder();
            for (int i = 0; i < record.size(); i++) {
                texts.put(record.key(i), text(record.value(i), budget));
            }
            return texts.build();
        }

        @Override
        public IntFunction<String> column(String name, Budget budget) {
            List<String> names =
                    headers.stream().map(cell -> text(cell, budget)).toList();
            if (!names.contains(name)) {
                throw Table.unknownColumn(name, names);
            }
            return index -> text(Views.members(records.get(index)).get(name), budget);
        }

        private static String text(Value cell, Budget budget) {
            String text = Texts.of(cell, budget);
            budget.charge(Sizes.ofText(text.length()));
            return text;
        }
    }
}
