package io.utlx.internal.schema.table;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.base.Fault;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.csv.TableWatcher;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.SchemaDocument;
import io.utlx.internal.schema.common.TableValidator;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.Validator;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Frictionless Table Schema. Its fields are matched with a table's columns by name, in any order. */
public final class TableSchema implements Schema {
    final List<Column> columns = new ArrayList<>();

    /** The sets of columns whose cells together differ from row to row. */
    final List<List<Column>> keys = new ArrayList<>();

    final boolean allowsOthers;
    final boolean needsAll;
    private final String name;
    private final ValueType type;

    /** Reads the document; an invalid one is a {@link Fault}. */
    public TableSchema(SchemaDocument document, @Nullable String root, Limits limits) {
        this.name = document.file().name();
        if (root != null) {
            throw new Fault(name + " is a Table Schema, which has no definitions to pick with #");
        }
        ObjectValue table = (ObjectValue) document.root();
        String match = CellReader.text(table, "fieldsMatch", "exact");
        this.allowsOthers = match.equals("subset") || match.equals("partial");
        this.needsAll = !match.equals("superset") && !match.equals("partial");
        List<String> key = CellReader.texts(
                table.get("primaryKey"),
                table.get("primaryKey") instanceof StringValue one ? List.of(one.text()) : List.of());
        List<String> missing = CellReader.texts(table.get("missingValues"), List.of(""));
        Origin origin = Origin.schema(name);
        Map<String, Member> members = new LinkedHashMap<>();
        for (Value each : (ArrayValue) table.get("fields")) {
            ObjectValue field = each instanceof ObjectValue object ? object : ObjectValue.EMPTY;
            try {
                Column column = new Column(
                        field, key.contains(CellReader.text(field, "name", "")), missing, new Budget(limits));
                columns.add(column);
                members.put(column.name, column.asMember(origin, needsAll));
            } catch (IllegalArgumentException e) {
                throw document.fault(List.of("fields", columns.size()), String.valueOf(e.getMessage()));
            }
        }
        if (!members.keySet().containsAll(key)) {
            throw document.fault(List.of("primaryKey"), "primaryKey names a field that the table lacks");
        }
        if (!key.isEmpty()) {
            keys.add(
                    columns.stream().filter(column -> key.contains(column.name)).toList());
        }
        columns.stream()
                .filter(column -> column.unique && !keys.contains(List.of(column)))
                .forEach(column -> keys.add(List.of(column)));
        this.type = new ValueType.ArrayOf(new ObjectType(
                members,
                allowsOthers ? ObjectType.Others.ALLOWED : ObjectType.Others.NONE,
                ValueType.Basic.ANY,
                true,
                origin));
    }

    /** Whether the document is a Table Schema. Avro's also have fields, and a type. */
    public static boolean isIn(SchemaDocument document) {
        return document.root() instanceof ObjectValue object
                && object.get("fields") instanceof ArrayValue
                && !object.has("type");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String language() {
        return "Table Schema";
    }

    @Override
    public List<Format> formats() {
        return List.of(Format.CSV);
    }

    @Override
    public ValueType type(Format format) {
        return type;
    }

    @Override
    public Validator validator(Format format, Options options) {
        return new TableValidator(options) {
            @Override
            protected TableWatcher watcher(Violations violations, Budget budget) {
                return new TableValidation(TableSchema.this, violations, budget);
            }
        };
    }
}
