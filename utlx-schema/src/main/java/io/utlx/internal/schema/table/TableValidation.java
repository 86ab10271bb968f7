package io.utlx.internal.schema.table;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.csv.TableWatcher;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.schema.common.Rules;
import io.utlx.internal.schema.table.CellReader.Cell;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the cells of one table their types, and validates them. */
final class TableValidation implements TableWatcher {
    /** A remembered key takes the memory of this many values. */
    private static final int WEIGHT = 3;

    private final TableSchema schema;
    private final Violations violations;
    private final Budget budget;
    private final Map<String, Column> byName = new HashMap<>();
    private final List<Set<String>> seenKeys = new ArrayList<>();
    private final Map<Column, Cell> cellsOfRow = new HashMap<>();
    private @Nullable Heading heading;
    private long rows;
    private long remembered;

    TableValidation(TableSchema schema, Violations violations, Budget budget) {
        this.schema = schema;
        this.violations = violations;
        this.budget = budget;
        schema.columns.forEach(column -> byName.put(column.name, column));
        schema.keys.forEach(key -> seenKeys.add(new HashSet<>()));
    }

    @Override
    public void start(Heading header, long line) {
        heading = header;
        Set<String> absent = new LinkedHashSet<>();
        for (Column column : schema.columns) {
            int position = header.find(column.name);
            if (position >= 0) {
                byName.putIfAbsent(header.keys().key(position), column);
            } else {
                absent.add(column.name);
            }
            if (position < 0 && (column.required || schema.needsAll)) {
                violations.add("$", line, 0, "lacks the column " + Wording.clip(column.name), null);
            }
        }
        for (int i = 0; i < header.keys().size() && !schema.allowsOthers; i++) {
            String name = header.keys().key(i);
            if (!byName.containsKey(name) && !header.isUnnamed(i)) {
                violations.add(
                        "$",
                        line,
                        0,
                        "must not have the column " + Wording.clip(name) + Rules.suggestion(name, absent),
                        null);
            }
        }
    }

    @Override
    public boolean wantsText(int position) {
        Column column = heading == null
                ? at(position)
                : position < heading.keys().size() ? byName.get(heading.keys().key(position)) : null;
        return column != null && !column.reader.takesInferred();
    }

    private @Nullable Column at(int position) {
        return position < schema.columns.size() ? schema.columns.get(position) : null;
    }

    @Override
    public @Nullable Value row(Value row, long line) {
        cellsOfRow.clear();
        Value typed = row;
        if (row instanceof ObjectValue members) {
            Value[] cells = new Value[members.size()];
            Arrays.setAll(cells, i -> cell(byName.get(members.key(i)), members.value(i), line));
            typed = ObjectInternals.wrap(members.shape(), cells, members.origin());
        } else if (row instanceof ArrayValue elements) {
            Value[] cells = new Value[elements.size()];
            Arrays.setAll(cells, i -> cell(at(i), elements.get(i), line));
            typed = ArrayInternals.wrap(cells);
        }
        if (heading == null) {
            checkColumns(row, line);
        }
        for (int i = 0; i < seenKeys.size() && violations.areWanted(); i++) {
            checkKey(schema.keys.get(i), seenKeys.get(i), line);
        }
        rows++;
        if (!violations.areWanted()) {
            violations.settle();
        }
        return violations.areFatal() ? null : typed;
    }

    /** What a header would show, for a row that has none. */
    private void checkColumns(Value row, long line) {
        for (int i = 0; i < schema.columns.size(); i++) {
            Column column = schema.columns.get(i);
            boolean there = row instanceof ArrayValue cells
                    ? i < cells.size()
                    : row instanceof ObjectValue members && members.has(column.name);
            if (column.required && !there) {
                violations.add(path(""), line, 0, "lacks the column " + Wording.clip(column.name), null);
            }
        }
        boolean hasOthers = row instanceof ArrayValue cells
                ? cells.size() > schema.columns.size()
                : row instanceof ObjectValue members && !byName.keySet().containsAll(members.keys());
        if (hasOthers && !schema.allowsOthers) {
            violations.add(path(""), line, 0, "has a column that the schema lacks", null);
        }
    }

    private Value cell(@Nullable Column column, Value written, long line) {
        if (column == null) {
            return written;
        }
        if (column.isMissing(written)) {
            if (column.required) {
                violations.add(path(Projection.step(column.name)), line, 0, "must not be empty", null);
            }
            return Value.NULL;
        }
        Cell cell = column.reader.read(written, budget);
        try {
            String rule = violations.areWanted() ? column.brokenBy(cell, budget) : null;
            if (rule != null) {
                violations.add(
                        path(Projection.step(column.name)), line, 0, rule, written.isScalar() ? written.text() : null);
            }
        } catch (LimitException e) {
            violations.abandon(e);
        }
        if (cell == null) {
            return written.isScalar() ? StringInternals.untyped(written.text()) : written;
        }
        if (!seenKeys.isEmpty()) {
            cellsOfRow.put(column, cell);
        }
        return cell.value();
    }

    private void checkKey(List<Column> key, Set<String> seen, long line) {
        List<Cell> cells =
                key.stream().map(cellsOfRow::get).filter(Objects::nonNull).toList();
        if (cells.size() < key.size()
                || !cells.stream().allMatch(cell -> cell.value().isScalar())) {
            return;
        }
        if (!seen.add(cells.stream().map(Cell::identity).collect(Collectors.joining("\0")))) {
            violations.add(
                    path(key.size() == 1 ? Projection.step(key.get(0).name) : ""),
                    line,
                    0,
                    "must differ from all earlier rows"
                            + (key.size() == 1
                                    ? ""
                                    : " in "
                                            + Wording.list(key.stream()
                                                    .map(column -> column.name)
                                                    .toList())),
                    cells.stream().map(cell -> cell.value().text()).collect(Collectors.joining(", ")));
        } else if (++remembered * WEIGHT > budget.limits().maxInputValues()) {
            violations.abandon(Limit.INPUT_VALUES.exceeded(
                    "The number of unique keys, counted " + WEIGHT + " times,", budget.limits()));
        }
    }

    private String path(String step) {
        return "$[" + rows + "]" + step;
    }

    @Override
    public void end() {
        violations.settle();
    }
}
